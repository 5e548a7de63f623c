-- An SVG chart of BaseX's time over xpra's, on a logarithmic scale.  Each query has a bar for the open
-- collection, and a dot for the one with a DTD.

WITH bars AS (
	SELECT corpus, speedup, with_dtd, 50 + 16 * row_number() OVER (ORDER BY line) AS y,
		CASE WHEN length(item) > 68 THEN left(item, 67) || '…' ELSE item END AS label,
		corpus IS DISTINCT FROM lag(corpus) OVER (ORDER BY line) AS starts_corpus
	FROM (SELECT line, corpus, item, max(ratio) FILTER (WHERE kind = 'open') AS speedup,
			max(ratio) FILTER (WHERE kind = 'dtd') AS with_dtd
		FROM query_ratios WHERE part = 'basex' GROUP BY line, corpus, item) AS queries
	WHERE speedup IS NOT NULL
), decades AS (
	SELECT least(floor(log(min(least(speedup, with_dtd)))), 0) AS low,
		greatest(ceil(log(max(greatest(speedup, with_dtd)))), 1) AS high,
		coalesce(max(y), 50) + 14 AS bottom
	FROM bars
), frame AS (
	-- The plot runs from x = 570 to 940; "origin" is where the ratio is 1.
	SELECT *, 370 / (high - low) AS decade, 570 - low * 370 / (high - low) AS origin FROM decades
)
SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="980" height="%s" font-family="sans-serif" '
		'font-size="11" fill="#222">', bottom + 10)
	|| E'\n<rect width="100%" height="100%" fill="#fff"/>'
	|| E'\n<text x="10" y="22" font-size="15" font-weight="bold">How many times as fast as BaseX xpra is</text>'
	|| E'\n<rect x="570" y="13" width="22" height="11" fill="#7fa8cc"/><text x="597" y="22">Open collection</text>'
	|| E'\n<circle cx="720" cy="18.5" r="3"/><text x="728" y="22">With a DTD</text>'
	|| (SELECT string_agg(format(E'\n<path d="M%1$s 52V%2$s" stroke="%3$s"/>'
			'<text x="%1$s" y="46" text-anchor="middle">%4$s×</text>',
			round(origin + power * decade), bottom, CASE power WHEN 0 THEN '#222' ELSE '#ddd' END,
			trim_scale(10 ^ power)), '')
		FROM generate_series(low, high) power)
	|| coalesce((SELECT string_agg(
			CASE WHEN starts_corpus THEN format(E'\n<path d="M10 %sH970" stroke="#ddd"/>'
				'<text x="10" y="%s" font-weight="bold">%s</text>', y - 12, y, corpus) ELSE '' END
			|| format(E'\n<text x="76" y="%1$s" font-family="monospace">%2$s</text>'
				'<rect x="%3$s" y="%4$s" width="%5$s" height="11" fill="%6$s"/>'
				'<text x="975" y="%1$s" text-anchor="end">%7$s</text>',
				y, replace(replace(label, '&', '&amp;'), '<', '&lt;'),
				round(origin + least(log(speedup), 0) * decade), y - 9, round(abs(log(speedup)) * decade),
				CASE WHEN speedup >= 1 THEN '#7fa8cc' ELSE '#d55e00' END,
				shown(speedup))
			|| CASE WHEN with_dtd IS NULL THEN ''
				ELSE format('<circle cx="%s" cy="%s" r="3"/>', round(origin + log(with_dtd) * decade), y - 3.5) END,
			'' ORDER BY y)
		FROM bars), '')
	|| E'\n</svg>'
FROM frame;
