-- Poses the cases.  Every text that may hold a line break leaves as hexadecimal UTF-8.
SET client_min_messages = error;
SET statement_timeout = '20s';

CREATE FUNCTION pg_temp.hex(text) RETURNS text
	RETURN encode(convert_to(coalesce($1, ''), 'UTF8'), 'hex');

CREATE FUNCTION pg_temp.unhex(text) RETURNS text
	RETURN convert_from(decode($1, 'hex'), 'UTF8');

-- Makes a collection of one document, and returns "nodes" with the ids of its nodes in order.
CREATE FUNCTION pg_temp.prepare(collection text, document text, content bytea) RETURNS text
LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.create_collection(collection);
	PERFORM xpra.load(collection, document, content);
	RETURN 'nodes ' || (SELECT string_agg(id::text, ' ' ORDER BY id)
						FROM xpath_rel(collection, '/ | //node() | //@*'));
EXCEPTION WHEN OTHERS THEN
	RETURN format('error %s %s', SQLSTATE, pg_temp.hex(SQLERRM));
END $$;

-- Returns "rows" with kind,id,name,value for each, or "error" with the SQLSTATE and the message.
CREATE FUNCTION pg_temp.try(collection text, path text, vars jsonb, namespaces jsonb) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
	call constant text := 'SELECT * FROM xpath_rel(%L, %L, %L, namespaces => %L)';
	item record;
	items text[] := '{}';
	detail text;
BEGIN
	FOR item IN EXECUTE format(call, collection, path, vars, namespaces) LOOP
		items := items || format('%s,%s,%s,%s', item.kind, item.id, pg_temp.hex(item.name),
								 pg_temp.hex(item.value));
	END LOOP;

	-- The column "value" shows negative zero as 0.  A division tells them apart.
	IF items = '{"number,,,30"}' THEN
		EXECUTE format(call, collection, format('1e0 div number((%s))', path), vars, namespaces) INTO item;
		IF item.value = '-Infinity' THEN
			items := ARRAY['number,,,' || pg_temp.hex('-0')];
		END IF;
	END IF;
	RETURN array_to_string('rows'::text || items, ' ');
EXCEPTION WHEN OTHERS OR query_canceled THEN
	GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
	RETURN format('error %s %s', SQLSTATE, pg_temp.hex(SQLERRM || ' ' || split_part(detail, E'\n', 1)));
END $$;
