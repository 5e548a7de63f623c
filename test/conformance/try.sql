\set VERBOSITY terse
SET client_min_messages = notice;

-- Registers the DTD of the document at "path", with further texts as modules.
CREATE PROCEDURE pg_temp.register_own(path text, entities jsonb) LANGUAGE plpgsql AS $$
DECLARE
	source record;
BEGIN
	PERFORM xpra.register_dtd_file('conformance', path);
	IF entities <> '{}' THEN
		SELECT dtd, roots, (SELECT jsonb_object_agg(identifier, text) FROM conformance._xpra_modules) AS modules
		INTO source FROM conformance._xpra_collection;
		PERFORM xpra.alter_dtd('conformance', source.dtd, source.roots,
							   coalesce(source.modules, '{}') || entities);
	END IF;
END
$$;

-- Loads a case under "dtd", or else under its own, gives the verdict as a notice, and undoes it all.
-- An error that does not blame the input is passed on.
CREATE PROCEDURE pg_temp.try(id text, path text, dtd text, entities jsonb) LANGUAGE plpgsql AS $$
BEGIN
	IF dtd IS NULL THEN
		CALL pg_temp.register_own(path, entities);
	ELSE
		PERFORM xpra.register_dtd('conformance', dtd);
	END IF;
	PERFORM xpra.load('conformance', id, pg_read_binary_file(path));
	RAISE NOTICE '% loaded as %', id, md5(xpra.document('conformance', id)::text);
	RAISE SQLSTATE 'UNDO0';
EXCEPTION
	WHEN SQLSTATE 'UNDO0' THEN
		NULL;
	WHEN data_exception OR feature_not_supported OR program_limit_exceeded OR undefined_object THEN
		RAISE NOTICE '% refused % %', id, SQLSTATE, translate(SQLERRM, E'\n\r', '  ');
END
$$;

-- The same for an open collection.  The notice has the rebuilt document.
CREATE PROCEDURE pg_temp.try_open(id text, path text) LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.create_collection('conformance');
	PERFORM xpra.load('conformance', id, pg_read_binary_file(path));
	RAISE NOTICE '% loaded as %', id, encode(convert_to(xpra.document('conformance', id)::text, 'UTF8'), 'hex');
	RAISE SQLSTATE 'UNDO0';
EXCEPTION
	WHEN SQLSTATE 'UNDO0' THEN
		NULL;
	WHEN data_exception OR feature_not_supported OR program_limit_exceeded THEN
		RAISE NOTICE '% refused % %', id, SQLSTATE, translate(SQLERRM, E'\n\r', '  ');
END
$$;
