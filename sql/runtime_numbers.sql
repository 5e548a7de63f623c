-- XPath's numbers.  Each query lists the cases whose result is not the one written beside them.
\pset null NaN

-- The recommendation's grammar has no plus sign and no word for infinity.  Exponents are xs:double's.
SELECT input, xpra.number(input) FROM (VALUES
	('12', 12::float8), (E' \t\r\n12\n', 12), ('-12', -12), ('007', 7), ('1.5', 1.5), ('.5', 0.5),
	('5.', 5), ('-.5', -0.5), ('0.1', 0.1), ('123456789012345', 123456789012345),
	('9007199254740993', 9007199254740992), ('9007199254740993.0000001', 9007199254740994),
	('1' || repeat('0', 400), 'Infinity'), ('-1' || repeat('0', 400), '-Infinity'),
	('0.' || repeat('0', 400) || '1', 0),
	('1e3', 1000), ('1E3', 1000), (' 4.0e-05 ', 0.00004), ('-.5e+1', -5), ('5.e1', 50), ('1e999', 'Infinity'),
	('1e-999', 0), ('1e99999999999999999999', 'Infinity'), ('0e99999999999999999999', 0),
	('1e', NULL), ('1e+', NULL), ('e3', NULL), ('.e3', NULL), ('1e3.0', NULL), ('1e 3', NULL), ('1e3e3', NULL),
	('', NULL), (' ', NULL), ('.', NULL), ('-', NULL), ('-.', NULL), ('+1', NULL), ('- 1', NULL),
	('--1', NULL), ('1.2.3', NULL), ('1 2', NULL), ('1,5', NULL),
	('0x10', NULL), ('NaN', NULL), ('Infinity', NULL), (E'\f1', NULL), (U&'\00A01', NULL)
) AS t(input, wanted) WHERE xpra.number(input) IS DISTINCT FROM wanted;

SELECT input, xpra.string(input) FROM (VALUES
	(NULL::float8, 'NaN'), ('NaN', 'NaN'), ('Infinity', 'Infinity'), ('-Infinity', '-Infinity'),
	(0, '0'), ('-0', '0'), (-7, '-7'), (100, '100'), (0.1, '0.1'), (-1.5, '-1.5'),
	(1e-7, '0.0000001'), (-1.25e-5, '-0.0000125'), (0.1::float8 + 0.2, '0.30000000000000004'),
	(1e15, '1000000000000000'), (1234567890123456.5, '1234567890123456.5'),
	(1e21, '1000000000000000000000'), (1e23, '100000000000000000000000'),
	(2::float8 ^ 63, '9223372036854776000'),
	(1.7976931348623157e308, '17976931348623157' || repeat('0', 292)),
	('5e-324', '0.' || repeat('0', 323) || '5')
) AS t(input, wanted) WHERE xpra.string(input) IS DISTINCT FROM wanted;

-- Every number reads back as itself, and short decimals read as the server reads them.
SELECT setseed(0.25);
SELECT count(*) AS cases, count(*) FILTER (WHERE xpra.number(xpra.string(x)) = x) AS same
FROM (SELECT (random() - 0.5) * 10 ^ (random() * 600 - 300) FROM generate_series(1, 5000)) AS t(x);
SELECT count(*) AS cases, count(*) FILTER (WHERE xpra.number(s) = s::float8) AS same
FROM (SELECT round((random() * 10 ^ (i % 12))::numeric, i % 13)::text
	  FROM generate_series(1, 5000) AS i) AS t(s);

-- Arithmetic never raises an error.  Results are compared as text, to tell the zeros apart.
SELECT * FROM (VALUES
	(xpra.add(1, 2), '3'), (xpra.add(1e308, 1e308), 'Infinity'),
	(xpra.add('Infinity', '-Infinity'), NULL), (xpra.add(NULL, 1), NULL),
	(xpra.subtract(1, 3), '-2'), (xpra.subtract('Infinity', 'Infinity'), NULL),
	(xpra.multiply(1e-300, 1e-300), '0'), (xpra.multiply(-1, 0), '-0'),
	(xpra.multiply(0, 'Infinity'), NULL), (xpra.multiply(-1e300, 1e300), '-Infinity'),
	(xpra.divide(1, 4), '0.25'), (xpra.divide(1, 0), 'Infinity'),
	(xpra.divide(1, '-0'), '-Infinity'), (xpra.divide(0, 0), NULL),
	(xpra.modulo(5, 2), '1'), (xpra.modulo(5, -2), '1'), (xpra.modulo(-5, 2), '-1'),
	(xpra.modulo(-5, -2), '-1'), (xpra.modulo(5.5, 2), '1.5'), (xpra.modulo(-4, 2), '-0'),
	(xpra.modulo(1, 0), NULL), (xpra.modulo('Infinity', 2), NULL),
	(xpra.modulo(3, 'Infinity'), '3'),
	(xpra.round(2.5), '3'), (xpra.round(-2.5), '-2'), (xpra.round(-2.6), '-3'),
	(xpra.round(-0.5), '-0'), (xpra.round('-0'), '-0'), (xpra.round(0.49999999999999994), '0'),
	(xpra.round(4503599627370497), '4.503599627370497e+15'),
	(xpra.round('-Infinity'), '-Infinity'), (xpra.round('NaN'), NULL)
) AS t(found, wanted) WHERE found::text IS DISTINCT FROM wanted;

-- A sum is 0 for no rows, NaN if any term is, and adds in order: 1e16 + 1 is 1e16.
SELECT terms, (SELECT xpra.sum(x) FROM unnest(terms) AS x) FROM (VALUES
	('{}'::float8[]), ('{1,2,3}'), ('{1,NULL,3}'), ('{Infinity,-Infinity,1}'), ('{1e308,1e308}'),
	('{1e16,1,-1e16}'), ('{1e16,-1e16,1}')
) AS t(terms);
