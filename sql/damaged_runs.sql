-- A damaged run gives an error or some answer, and never a crash or an endless query.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SET xpra.window_nodes = 12;
\set document '<r xmlns:n="u">' '<s k="1" xml:id="i"><p>é<n:i k="1">y</n:i>z</p><?t d?><s xmlns="v" k="2"><p>1</p><!--c--><p/></s></s>' '<s><p>text that is longer</p><p>2<n:i/></p></s></r>'
SELECT pg_temp.open_collection('open', :'document');
SELECT pg_temp.collection('typed', '<!ELEMENT r (s*)> <!ATTLIST r xmlns:n CDATA #IMPLIED> <!ELEMENT s (p | s)*>
	<!ATTLIST s k CDATA #IMPLIED xml:id ID #IMPLIED xmlns CDATA #IMPLIED> <!ELEMENT p (#PCDATA | n:i)*>
	<!ELEMENT n:i (#PCDATA)> <!ATTLIST n:i k CDATA #IMPLIED>', 'r', :'document');

-- Changes one byte, reads the collection in every way, and rolls back.  Returns the SQLSTATEs.
CREATE FUNCTION pg_temp.after(collection text, window_id bigint, part text, place int, byte int)
RETURNS SETOF text LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
	path text;
	states text[];
BEGIN
	EXECUTE format('UPDATE %I._xpra_runs SET %I = set_byte(%2$I, $1, $2) WHERE id = $3', collection, part)
	USING place, byte, window_id;
	FOREACH path IN ARRAY ARRAY['', '/ | //node() | //@* | //namespace::*', '//text()/ancestor::*/..',
		'//*/following-sibling::node()[1]/preceding::*', '//s[p = 1 or count(.//*) > 2]/p[last()]',
		'id("i")//*[namespace-uri() = "u"]', '/r/(* | ..)*'] LOOP
		BEGIN
			IF path = '' THEN
				PERFORM xpra.document(collection, 'd1');
			ELSE
				PERFORM count(t::text) FROM xpath_rel(collection, path) AS t;
			END IF;
			states := states || text 'works';
		EXCEPTION WHEN OTHERS THEN
			states := states || sqlstate;
		END;
	END LOOP;
	RAISE 'undo';
EXCEPTION WHEN raise_exception THEN
	RETURN QUERY SELECT unnest(states);
END $$;

SELECT setseed(0.5);
SELECT collection, array_agg(DISTINCT state)
FROM (SELECT 'open' AS collection, * FROM open._xpra_runs UNION ALL SELECT 'typed', * FROM typed._xpra_runs) AS w,
	LATERAL (VALUES ('directory', directory), ('body', body)) AS parts (part, bytes),
	generate_series(0, length(bytes) - 1) AS place,
	LATERAL (VALUES (get_byte(bytes, place) + 1), (get_byte(bytes, place) - 1), (random() * 255)) AS changes (byte),
	pg_temp.after(collection, id, part, place, byte::int) AS state
GROUP BY 1 ORDER BY 1;

SELECT xpra.drop_dtd('open'), xpra.drop_dtd('typed');
