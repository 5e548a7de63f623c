-- Each rule that xpra.explain names: it applies where it should, changes the SQL, and keeps the answer.
-- match.sql has the rules of the pattern graph.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT r (a*)> <!ELEMENT a (t, b*)> <!ELEMENT t (#PCDATA)> <!ELEMENT b (#PCDATA)>
	<!ATTLIST a n CDATA #REQUIRED xml:lang CDATA #IMPLIED>', 'r',
	'<r><a n="1" xml:lang="en"><t>one</t><b>x</b><b>yyy</b></a><a n="2"><t>two</t><b>yyy</b><?p?></a><a n="3"><t>three</t></a></r>');
CREATE EXTENSION pg_trgm;
SELECT xpra.create_index('c', '//t'), xpra.create_index('c', '//b', 'substring');

-- The answer is the attribute n of each node.
CREATE TEMP TABLE rules (rule, optional, path, answer) AS VALUES
	('join-axes', false, '//a', '(1) (2) (3)'),
	('drop-self', false, '/r/a/self::node()[b]', '(1) (2)'),
	('push-selection', false, '/r/a[b = "x"]', '(1)'),
	('test-to-predicate', false, '/r/a[processing-instruction("p")]', '(2)'),
	('lang-to-path', false, '/r/a[lang("en")]', '(1)'),
	('unsatisfiable', false, '/r/a[t/b]', 'none'),
	('merge-parent', true, '/r/a/b/..', '(1) (2)'),
	('count-to-position', true, '/r/a[count(b) > 1]', '(1)'),
	('count-to-position', true, '/r/a[count(b) = 0]', '(3)'),
	('factor-or', true, '/r[a/t = "none" or a/b = "x"]/a[1]', '(1)'),
	('drop-implied', true, '/r/a[b][b = "yyy"]', '(1) (2)'),
	('use-stored-position', true, '/r/a[last()]', '(3)'),
	('select-only-node', true, '/r/a[contains(t, "o")]', '(1) (2)'),
	('add-implied', true, '/r/a[t/text() = "two"]', '(2)'),
	('add-implied', true, '/r/a[contains(b, "yyy")]', '(2)');

CREATE FUNCTION pg_temp.sql_with(rewrites text, path text) RETURNS text LANGUAGE sql AS $$
	SELECT pg_temp.use_settings(1), set_config('xpra.enable_rewrites', rewrites, true);
	SELECT xpra.to_sql('c', path) $$;
SELECT rule, path, rule = ANY (string_to_array(pg_temp.rewrites('c', path), ' ')) AS applies FROM rules;
SELECT rule, path FROM rules WHERE optional AND pg_temp.sql_with('on', path) = pg_temp.sql_with('off', path);
SELECT rule, path, actual
FROM rules, pg_temp.rows_of(format($$SELECT value FROM xpath_rel('c', %L)$$, path || '/@n')) AS actual
WHERE actual <> answer;

-- The setting turns the optional rules off, and no others.
SET xpra.enable_rewrites = off;
SELECT rule, path FROM rules WHERE optional = (rule = ANY (string_to_array(pg_temp.rewrites('c', path), ' ')));
RESET xpra.enable_rewrites;

-- Where a rule would be wrong.
SELECT pg_temp.check_paths('c', $$
	-- descendant::b[1] is the first b of the document, and //b[1] the first of each parent.
	/descendant::b[1]/.. => a1
	//b[1]/.. => a1 a2

	-- Each a has fewer than three b, but r has three below it.
	/r[count(a/b) > 2] => r

	-- The first predicate decides which a is last.
	/r/a[b][last()]/b => b3

	-- A position after a predicate, or among several types, is not the stored one.
	/r/a[b][last()] => a2
	/r/a[1]/*[2] => b1

	-- Only the first b counts, and the empty string is in no node too.
	/r/a[contains(b, 'y')] => a2
	/r/a[contains(t[. = 'one'], '')] => a1 a2 a3
$$);

SELECT xpra.drop_dtd('c');
DROP EXTENSION pg_trgm;
