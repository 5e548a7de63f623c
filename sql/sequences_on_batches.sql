-- Loops and aggregates that read their paths from batches give what they give row by row.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

-- Records inside records, over several windows.  Some lack "v", and one has a "v" that is no number.
SELECT pg_temp.open_collection('nested', '<r>' || string_agg(format(
	'<a k="%1$s" n="%2$s">%3$s<a k="%2$s"><v>%2$s</v><w><v>7</v><v>é%1$s</v></w></a><v>%1$s</v></a>',
	i % 7, i, repeat(format('<v>%s</v>', i % 5), i % 3)), '') || '<a k="bad"><v>x</v></a><a k="none"/></r>')
FROM generate_series(1, 1500) AS i;
ANALYZE nested._xpra_runs, nested._xpra_documents;

CREATE FUNCTION pg_temp.items(question text, batches boolean) RETURNS text LANGUAGE plpgsql
SET xpra.enable_batches = on AS $$
BEGIN
	PERFORM set_config('xpra.enable_batches', batches::text, true);
	RETURN (SELECT count(*) || ' ' || md5(string_agg(value, '|')) FROM xpath_rel('nested', question));
EXCEPTION WHEN data_exception OR datatype_mismatch THEN
	RETURN left(sqlerrm, 10);
END
$$;

SELECT question, split_part(batched, ' ', 1) AS items, batched = pg_temp.items(question, false) AS is_same,
	EXISTS (SELECT FROM xpra.explain('nested', question) AS line WHERE line ~ 'by parent') AS is_lifted
FROM string_to_table($$//a/string-join(v, '-')
//a/string-join(a/w/v)
//a/string-join(v[last()], '-')
//a/array { a/map { 'k': @k, 'v': array { w/v/string() } } }
//a/reverse(v/string())
//a[@n]/sum(v/xs:decimal(.))
//a[@n]/min(v)
//a/max(v)
//a/(if (@k = 'bad') then 0 else max(v))
//a[@k != 'bad' and v = max(v)]/@k
//a[@n]/v[. = max(../v)]
//a[v < number(@k)]/@k
//a[not(@n)][v = 3]/xs:integer(v)
//a/xs:string(v)
(for $k in distinct-values(//@k) return count(//a[v = $k]))
(for $a in //a[@n < 4], $b in //a[v = $a/v] return $b/@k)
(for $a in //a[@n < 4], $b in //a[v = $a/@n + 1] return string($b/@k))$$, E'\n') AS question,
	pg_temp.items(question, true) AS batched;

SELECT xpra.drop_collection('nested');
