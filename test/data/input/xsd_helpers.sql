-- Functions for the tests of XML Schemas, beside those of helpers.sql.
\ir helpers.sql

CREATE FUNCTION pg_temp.xsd(content text, attributes text = '') RETURNS text LANGUAGE sql AS $$
	SELECT format('<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" %s>%s</xs:schema>',
				  attributes, content)
$$;

-- "valid" if the document loads, and else the error without the hint that all refusals have.
CREATE FUNCTION pg_temp.verdict(collection text, document text) RETURNS text LANGUAGE sql AS $$
	SELECT CASE WHEN starts_with(result, '<') THEN 'valid'
				ELSE regexp_replace(result, ' \| To take such documents.*', '') END
	FROM pg_temp.loaded(collection, document) result
$$;

CREATE FUNCTION pg_temp.register_xsd(xsd text, modules jsonb, documents text[]) RETURNS text
LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.register_xsd('trial', xsd, modules);
	RETURN (SELECT coalesce(string_agg(pg_temp.verdict('trial', document), E'\n'), 'registered')
			FROM unnest(documents) document);
END
$$;

-- Why the schema is refused, or else a line with the verdict on each document.
CREATE FUNCTION pg_temp.tried(xsd text, documents text[] = '{}', modules jsonb = '{}') RETURNS text
LANGUAGE sql AS $$
	SELECT pg_temp.outcome(format('SELECT pg_temp.register_xsd($1, %L, %L)', modules, documents), xsd)
$$;
