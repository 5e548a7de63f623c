-- The parser and the string functions in databases that are not UTF-8.
\set original :DBNAME
\set VERBOSITY terse
CREATE DATABASE regress_xpra_euc_jp TEMPLATE template0 ENCODING 'EUC_JP' LOCALE 'C';
CREATE DATABASE regress_xpra_win1252 TEMPLATE template0 ENCODING 'WIN1252' LOCALE 'C';
CREATE DATABASE regress_xpra_sql_ascii TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C';

\connect regress_xpra_euc_jp
SET client_encoding = 'UTF8';
CREATE EXTENSION xpra;
-- The bytes of "い", A4 A4, also occur across "イあ", A5 A4 A4 A2.
SELECT xpra.contains('イあ', 'い') AS no, xpra.contains('イあい', 'い') AS yes,
	   xpra.substring_before('イあい', 'い') AS before, xpra.substring_after('イいあ', 'い') AS after;
-- "é" is 8F AB B1, and ends in the bytes of another character.
SELECT xpra.ends_with('é', convert_from('\xabb1', 'EUC_JP')) AS no, xpra.ends_with('あé', 'é') AS yes;
SELECT xpra.substring('aéあ漢', 2, 2), xpra.string_length('aéあ漢'), xpra.translate('イあ', 'あい', 'éx'),
	   xpra.upper_case('éあａ'), xpra.matches('漢', '^\p{IsCJKUnifiedIdeographs}$');
SELECT xpra.string_of(xpra.replace('イあいé', '(い)(.)', '$2漢$1')) AS replaced,
	   ARRAY(SELECT xpra.string_of(xpra.tokenize('イあいé', 'い'))) AS tokens,
	   ARRAY(SELECT xpra.string_of(xpra.string_to_codepoints('éあ'))) AS codes;
SELECT '//漢字[@あ]'::xpra.xpath;
SELECT '//漢字[@a = “b”]'::xpra.xpath;

\connect regress_xpra_win1252
SET client_encoding = 'UTF8';
CREATE EXTENSION xpra;
-- Ranges follow Unicode: "€" is byte 80 here, but comes after "ÿ".
SELECT xpra.upper_case('ÿœ'), xpra.matches('€', '[a-ÿ]') AS no, xpra.matches('Œ', 'œ', 'i') AS yes;
SELECT xpra.string_of(xpra.compare_strings(xpra.string_item('€'), xpra.string_item('ÿ'))) AS one,
	   xpra.string_of(xpra.codepoints_to_string(xpra.integer_item(8364))) AS euro;
-- A character that the encoding lacks is an error only once the item is used.
CREATE TABLE lacking AS
	SELECT xpra.codepoints_to_string(xpra.integer_item(955)) AS lambda, xpra.normalize_unicode('é', 'NFD') AS accent;
SELECT xpra.string_of(lambda) FROM lacking;
SELECT xpra.string_of(accent) FROM lacking;
-- The capital of the micro sign is Greek.
SELECT xpra.upper_case('µ');
SELECT '//œuvre'::xpra.xpath;
SELECT '//a€×'::xpra.xpath;

\connect regress_xpra_sql_ascii
SET client_encoding = 'UTF8';
CREATE EXTENSION xpra;
SELECT xpra.string_length('aé😀'), xpra.substring('aé😀', 2, 1), xpra.upper_case('é'),
	   xpra.matches('é', '^.$');
SELECT xpra.string_of(xpra.replace('aé', '(.)(.)', '$2$1')) AS replaced,
	   xpra.string_of(xpra.codepoints_to_string(xpra.integer_item(955))) AS lambda;
SELECT xpra.matches(E'a\xf0', '.');
SELECT xpra.string_length(E'a\xf0') AS cut_short;
SELECT xpra.upper_case(E'a\xf0');

\connect :original
DROP DATABASE regress_xpra_euc_jp;
DROP DATABASE regress_xpra_win1252;
DROP DATABASE regress_xpra_sql_ascii;
