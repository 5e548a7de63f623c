-- XPath over users' tables: the data model, and what it refuses.
\pset tuples_only on
\pset format unaligned
\set VERBOSITY terse
CREATE SCHEMA own;
SET search_path = own, public;

-- Research has the subdepartment AI.  Cy works in Sales, but for Bob of AI.  Eve and Fay work for each other.
CREATE TABLE department (id int PRIMARY KEY, name text, parent int REFERENCES department);
CREATE TABLE employee (id int PRIMARY KEY, name varchar(20), salary numeric(8, 2), department int REFERENCES department,
	boss int REFERENCES employee);
CREATE TABLE project (year int, code text, lead int REFERENCES employee, deputy int REFERENCES employee, notes json,
	PRIMARY KEY (year, code));
INSERT INTO department VALUES (1, 'Research', NULL), (2, 'AI', 1), (3, 'Sales', NULL);
INSERT INTO employee VALUES (1, 'Ann', 150, 1, NULL), (2, 'Bob', 90, 2, 1), (3, 'Cy', 120, 3, 2), (4, 'Di', NULL, 3, NULL),
	(5, 'Eve', 70, NULL, 6), (6, 'Fay', 80, NULL, 5);
INSERT INTO project VALUES (2025, 'a b', 2, 2, '{"x": 1}'), (2026, 'c', NULL, NULL, NULL), (2026, 'd', 4, 5, NULL);
SELECT xpra.register_tables('org', '{department, employee, project}');

-- The values of a path.  It fails unless many plans agree on them.
CREATE FUNCTION answer(path text, vars jsonb = '{}') RETURNS text LANGUAGE plpgsql SET xpra.plan_seed = 0 AS $$
DECLARE
	answers text[];
BEGIN
	FOR seed IN 0..7 LOOP
		PERFORM set_config('xpra.plan_seed', seed::text, true);
		answers := answers || (SELECT coalesce(string_agg(value, ' ' ORDER BY value), '') FROM xpath_rel('org', path, vars));
	END LOOP;
	ASSERT answers[1] = ALL (answers), answers::text;
	RETURN answers[1];
END
$$;

SELECT path, answer(path) FROM unnest(ARRAY[
	'//department[@name = "Research"]//employee[@salary > 100]/@name',
	-- The root's children have no parent; its descendants are all rows.
	'/*', 'count(//*)', 'count(/(*)+)', '//employee[@name = "Eve"]/ancestor::node()[not(..)]/department/@name',
	-- A row is one node, however many parents it has.
	'//employee[@name = "Bob"]/project', '//employee[@name = "Cy"]/../@name', 'count(//*/*)', 'count(//project/ancestor::*)',
	'//employee[@name = "Cy"]/../employee/@name', '//department[@name = "Sales"]//employee/project/@code',
	-- On a cycle, a row is its own descendant.
	'//employee[@name = "Eve"]//employee/@name', '//employee[@name = "Eve"]/ancestor::employee/@name',
	'//employee[not(ancestor::department)]/@name', '//employee[not(.//project)]/@name',
	-- A null is no attribute.
	'//employee[not(@salary)]/@*', '//project/@notes', '//@*[. = "Bob"]/..', '//project/@notes/ancestor::department/@name',
	'//employee[@name = "Ann"]/(employee[@salary < 100])*/@name', '//employee[./(employee)+/@name = "Cy"]/@name',
	'//employee[@salary > parent::employee/@salary]/@name', '//employee[@id = //project/@deputy]/@name',
	'sum(//department[@id = 1]//employee/@salary)', 'string(//employee[@id = 2]/@name)',
	'count(//text() | //comment() | //namespace::* | id("1"))']) path;
SELECT answer('//employee[@id = $id]//*', '{"id": 2}');

SELECT doc, id, kind, name, value FROM xpath_rel('org', '/ | //project[@code = "a b"] | //project/@notes') ORDER BY kind;
SELECT * FROM xpath_rel('org', 'count(//employee)');
SELECT value FROM xpath_rel('org', '/*') WHERE doc = 'project';
SELECT id, salary, department, ARRAY(SELECT unnest(projects) ORDER BY 1), below
FROM xpra.xpath_table('org', '//employee', '{@id, @salary, parent::department/@name, .//project/@code, count(.//employee)}')
	AS t(id bigint, salary numeric, department text, projects text[], below int)
WHERE id <= 4 ORDER BY id;
SELECT * FROM xpra.match('org', 'for $d in //department, $e in $d//employee, $p in //project
	where $p/@lead = $e/@id return $d/@name, $e/@name, $p/@code') AS t(d text, e text, p text) ORDER BY 1, 2;
SELECT * FROM xpra.match('org', 'for $a in //employee, $b in $a//employee where $a is $b return $a/@name') AS t(name text) ORDER BY 1;
SELECT * FROM xpath_rel('org', '//employee/name');

-- Answers follow the tables, also in a prepared statement.
PREPARE under_sales AS SELECT string_agg(value, ' ' ORDER BY value) FROM xpath_rel('org', '//department[@id = 3]//employee/@name');
EXECUTE under_sales;
BEGIN;
UPDATE employee SET department = 3 WHERE name = 'Fay';
EXECUTE under_sales;
ALTER TABLE department ADD floor int DEFAULT 2;
SELECT answer('sum(//@floor)');
ROLLBACK;

CREATE FUNCTION outcome(query text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE query;
	RETURN 'no error';
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE || ' ' || SQLERRM;
END
$$;

-- Rows have no order, no ids and no documents.
SELECT outcome(format('SELECT * FROM xpath_rel(''org'', %L)', path)) FROM unnest(ARRAY[
	'//employee[1]', '(//employee)[last()]', '//nothing[position() < 3]', '//employee/following-sibling::*',
	'//employee[preceding::project]', '//employee/(following::*)*', 'string(//employee/@name)',
	'//department[contains(employee/@name, "y")]']) path;
SELECT outcome('SELECT * FROM ' || call) FROM unnest(ARRAY[
	$$xpra.match('org', 'for $a in //employee, $b in //project where $a << $b return $a') AS t(a text)$$,
	$$xpath_rel('org', '*', context => 1)$$, $$xpath_rel('org', '*', document => 'employee')$$,
	$$xpra.xpath_table('org', '//employee', '{.}') AS t(x xml)$$,
	$$xpra.xpath_table('org', '//employee[@id = 1]', '{@name}') AS t(x int)$$,
	$$xpra.xpath_table('org', '//department[@id = 3]', '{employee}') AS t(x int)$$,
	$$xpra.load('org', 'a', '<a/>')$$, $$xpra.create_index('org', '//@name')$$, $$xpra.describe('org')$$,
	$$xpra.alter_dtd('org', '<!ELEMENT a EMPTY>')$$, $$xpra.set_namespaces('org', '{}')$$, $$xpra.node_xml('org', 1)$$,
	$$xpra.attach('org', 'department', 'id', 'name')$$]) call;

DROP FUNCTION answer, outcome;
SELECT xpra.drop_collection('org');
SELECT count(*) FROM employee;
SET client_min_messages = warning;
DROP SCHEMA own CASCADE;
