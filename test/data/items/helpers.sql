-- An item is written as its type and its string, and an error as its code.
CREATE FUNCTION pg_temp.item(written text) RETURNS bytea STRICT LANGUAGE sql
RETURN CASE split_part(written, ' ', 1)
	WHEN 'untyped' THEN xpra.untyped_item(substr(written, 9))
	WHEN 'node' THEN xpra.node_item(1, 'element', 'a', substr(written, 6))
	WHEN 'error' THEN xpra.error_item(substr(written, 7), 'given')
	ELSE xpra.cast_item(xpra.string_item(substr(written, strpos(written, ' ') + 1)),
						replace(split_part(written, ' ', 1), 'duration', 'dayTimeDuration')) END;
CREATE FUNCTION pg_temp.written(item bytea) RETURNS text STRICT LANGUAGE plpgsql AS $$
BEGIN
	RETURN ('{string,boolean,integer,decimal,double,date,dateTime,duration,untyped,node}'::text[])
		[get_byte(item, 0) + 1] || ' ' || xpra.string_of(xpra.cast_item(item, 'string'));
EXCEPTION WHEN OTHERS THEN
	RETURN 'error ' || substring(SQLERRM FROM '^\[(\w+)\]');
END $$;
