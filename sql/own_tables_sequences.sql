-- XPath 3.1 over users' tables: all that needs no order of rows.
\set ECHO none
\i test/data/query/invoices.sql
\set ECHO all
SET DateStyle = ISO;
CREATE SCHEMA sales;
CREATE TABLE sales.invoice (id int PRIMARY KEY, customer text, day date, note text);
CREATE TABLE sales.line (id int PRIMARY KEY, invoice int REFERENCES sales.invoice, price numeric);
INSERT INTO sales.invoice VALUES (1, 'x', '2020-01-05', 'late paid'), (2, 'y', NULL, 'soon'), (3, 'x', '2021-03-01', '12');
INSERT INTO sales.line VALUES (1, 1, 0.1), (2, 1, 0.2), (3, 3, 5);
SELECT xpra.register_tables('books', '{sales.invoice, sales.line}');
\set values 'SELECT value FROM xpath_rel(@C, %L, ''{"ids": [1, 2]}'') ORDER BY 1'

SELECT pg_temp.check_outcomes(:'values', $$
	//invoice[@customer = ('y', 'z')] => (2)
	//invoice[@id = $ids]/@customer => (x) (y)
	//invoice[@customer eq 'x'] => (1) (3)
	//invoice[@day > xs:date('2021-01-01')] => (3)
	//invoice/year-from-date(@day) => (2020) (2021)
	sum(//invoice[@id = 1]/line/xs:decimal(@price)) => (0.3)
	(min(//@price), max(//@price), avg(//line/xs:integer(@id))) => (0.1) (2) (5)
	distinct-values(//@customer) => (x) (y)
	for $i in //invoice return $i/@id || ':' || count($i/line) => (1:2) (2:0) (3:1)
	let $top := max(//@price) return //invoice[line/@price = $top] => (3)
	//invoice[every $l in line satisfies $l/@price < 1] => (1) (2)
	//invoice[some $l in line satisfies $l/.. is .] => (1) (3)
	//invoice except //line/.. => (2)
	//invoice intersect //line[@price > 1]/.. => (3)
	//invoice[empty(line)]/(if (@day) then 'dated' else 'open') => (open)
	//invoice[contains-token(@note, 'paid')] => (1)
	//invoice[@id = 3]/map {'lines': array {line/xs:decimal(@price)}} => ("{""lines"":[5]}")
	innermost(//*) ! name() => (invoice) (line) (line) (line)
	//invoice[@note castable as xs:integer][xs:integer(@note) gt 1] => (3)
	//invoice[xs:integer(@note) gt 1] => 22P02 [FORG0001] ...

	-- A sequence that does not come from rows has its order.
	//invoice[@id = 1]/tokenize(@note)[2] => (paid)
	//invoice/string-join((@id, @customer), '-') => (1-x) (2-y) (3-x)
	//invoice[@id = 2]/[xs:integer(@id), @day] => ("[2,null]")

	(//invoice ! string(@id))[1] => 0A000 ...
	//invoice/position() => 0A000 ...
	head(//invoice) => 0A000 ...
	tail(//invoice) => 0A000 ...
	reverse(//invoice) => 0A000 ...
	subsequence(//invoice, 2) => 0A000 ...
	index-of(//@customer, 'x') => 0A000 ...
	string-join(//@customer) => 0A000 ...
	//invoice[. << ../invoice] => 0A000 ...
	//invoice/path() => 0A000 ...
	//invoice/generate-id() => 0A000 ...
	//invoice[deep-equal(., .)] => 0A000 ...
$$, '{books}');

SELECT pg_temp.check_outcomes('SELECT * FROM xpra.match(@C, %L) AS t(a text, b text) ORDER BY 1, 2', $$
	for $i in //invoice, $l allowing empty in $i/line return $i/@id, $l/@price => (1,0.1) (1,0.2) (2,) (3,5)
	for $i in //invoice let $sum := sum($i/line/xs:decimal(@price)) where $sum gt 0 return $i, $sum => (1,0.3) (3,5)
$$, '{books}');
SELECT * FROM xpath_rel('books', 'string-join(//@customer)');

SELECT xpra.drop_collection('books');
SET client_min_messages = warning;
DROP SCHEMA sales CASCADE;
SELECT xpra.drop_collection('o'), xpra.drop_collection('t');
