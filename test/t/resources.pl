# Memory and locks do not grow with the number of queries or documents, and every long operation can
# be stopped.
use strict;
use warnings;

use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('resources');
my $count = full_size() ? 100_000 : 2000;

sql($node, add_dept('dept') . add_tangle() . q{
	SELECT xpra.load('tangle', 'd', tangle_document(1, 20));
	SELECT xpra.register_dtd('small', '<!ELEMENT r (a*, p)> <!ELEMENT a (#PCDATA)>
		<!ATTLIST a key ID #IMPLIED> <!ELEMENT p (#PCDATA | p)*>');
	CREATE VIEW held AS
	SELECT (SELECT sum(used_bytes) FROM pg_backend_memory_contexts) AS bytes,
		(SELECT count(*) FROM pg_locks WHERE pid = pg_backend_pid()) AS locks;

	-- Runs a statement, with a counter for %s, and measures after each half.
	CREATE FUNCTION growth(statement text, times int, OUT bytes numeric, OUT locks bigint)
	LANGUAGE plpgsql AS $$
	DECLARE
		half held;
		latest held;
	BEGIN
		FOR i IN 1 .. times LOOP
			EXECUTE format(statement, 1000000 + i);
			IF i IN (1, times / 2, times) THEN
				half = latest;
				SELECT * INTO latest FROM held;
			END IF;
		END LOOP;
		bytes = latest.bytes - half.bytes;
		locks = latest.locks - half.locks;
	END $$;
	CREATE FUNCTION attempt(path text) RETURNS void LANGUAGE plpgsql AS $$
	BEGIN
		PERFORM FROM xpath_rel('dept', path);
	EXCEPTION WHEN undefined_parameter THEN
	END $$;
	CREATE FUNCTION measure() RETURNS held LANGUAGE sql AS 'TABLE held';});

# In CI, the allowance is 32 bytes for each repetition.
sub check_growth
{
	my ($name, $query, $allowance) = @_;
	my ($bytes, $locks) = split /\|/, sql($node, $query);

	note "$name: $bytes bytes, $locks locks";
	cmp_ok($bytes, '<', $allowance // 32_000, "$name: memory");
	is($locks, 0, "$name: locks");
	return;
}

my %statements = (
	'the same query' => q{SELECT * FROM xpath_rel('dept', '//course[time = 2019]//pname')},
	'the same query through SPI' => q{SELECT xpath_rel('dept', '//professor')},
	'different queries' => q{SELECT * FROM xpath_rel('dept', '//course[time = %s]//pname')},
	'different queries through SPI' => q{SELECT xpath_rel('tangle', '//m4[@n = %s]/m5')},
	'different variables' => q{SELECT * FROM xpath_rel('dept', '//cno[. = $v]', '{"v": "%s"}')},
	'different patterns' => q{SELECT xpra.matches('a', '(a|b)+%s')},
	'failing queries' => q{SELECT attempt('//course[time = $v%s]')});
check_growth($_, "SELECT * FROM growth(\$\$$statements{$_}\$\$, $count)") for sort keys %statements;

# The first measurement is left out: it parses and plans the function that measures, and so changes
# what the next one finds.
check_growth('calls in one statement', qq{
	WITH measurements AS MATERIALIZED (
		SELECT i, measure() AS held FROM generate_series(1, $count) AS i,
			xpath_rel('dept', 'concat(//pno, "' || 1000000 + i || '")') AS x
		WHERE right(x.value, 7)::int - 1000000 IN (1, $count / 2, $count))
	SELECT (latest.held).bytes - (half.held).bytes, (latest.held).locks - (half.held).locks
	FROM measurements AS half, measurements AS latest WHERE half.i = $count / 2 AND latest.i = $count});

# Each ANALYZE, as the tables double, leaves a copy of the mapping until the transaction ends.
check_growth('documents in one transaction', qq{SELECT * FROM growth(
	\$\$SELECT xpra.load('small', '%s', '<r><a key="k">1</a><p>x<p>y</p></p></r>')\$\$, $count)}, 200_000);
is(sql($node, q{SELECT count(*) FROM xpath_rel('small', '//p/p')}), $count, 'all of them are there');

# Each statement is repeated until it is stopped.
sql($node, q{
	SELECT xpra.register_dtd('deep', '<!ELEMENT p (#PCDATA | p)*>', 'p');
	SELECT xpra.load('deep', 'd', repeat('<p>some text', 5000) || repeat('</p>', 5000));
	CREATE FUNCTION seconds_until_stopped(statement text) RETURNS numeric LANGUAGE plpgsql AS $$
	BEGIN
		LOOP
			EXECUTE statement;
		END LOOP;
	EXCEPTION WHEN query_canceled THEN
		RETURN extract(epoch FROM clock_timestamp() - statement_timestamp());
	END $$;});
my $steps = q{repeat('//*[*/*]/..', 95)};
my $branches = q{(SELECT string_agg(format('//m%s[.//m%s]//*', i, i + 1), '|') FROM generate_series(1, 70) AS i)};
my $query = q{format('SELECT * FROM xpath_rel(''tangle'', %L)', PATH)};
my %operations = (
	'a long path' => $query =~ s/PATH/$steps/r,
	'a wide union' => $query =~ s/PATH/$branches/r,
	'a long path through SPI' => qq{\$\$SELECT xpath_rel('tangle', $steps)\$\$},
	'compilation' => qq{\$\$SELECT xpra.to_sql('tangle', $steps)\$\$},
	'many columns' => q{format('SELECT * FROM xpra.xpath_table(''tangle'', ''//*'', %L) AS t(%s)',
		array_fill('.//*[*]/*'::text, '{1000}'),
		(SELECT string_agg(format('c%s text[]', i), ',') FROM generate_series(1, 1000) AS i))},
	'a join' => q{$$SELECT count(*) FROM xpra.match('deep',
		'for $a in //p, $b in $a//p, $c in $b//p return $c') AS t(c text)$$},
	'string-values' => q{$$SELECT xpath_rel('deep', '//p[.//p[contains(., concat(.., "!"))]]')$$},
	'a regular expression' => q{$$SELECT xpath_rel('deep', '//p[matches(., "(.*e.*t){9}.*[0-9]")]')$$},
	'rebuilding' => q{$$SELECT sum(length(x::text)) FROM xpra.xpath_table('deep', '//p', '{.}') AS t(x xml)$$},
	'loading' => q{$$SELECT xpra.load('small', 'big', '<r>' || repeat('<a>1</a>', 5000000) || '<p/></r>', true)$$});

# A second is the promise; a busy machine gets more.
my $limit = full_size() ? 1 : 5;
foreach my $name (sort keys %operations)
{
	foreach my $timeout (full_size() ? (0.05, 0.3, 1, 2, 4) : (0.2))
	{
		my $stopped = sql($node, "SET statement_timeout = '${timeout}s'; SELECT seconds_until_stopped($operations{$name})");

		note "$name, $timeout s: $stopped";
		cmp_ok($stopped, '<', $timeout + $limit, "$name stops at $timeout s");
	}
}

# The cancellations fall at different points of a compilation, and leave the caches sound.
my $cancelled = join '', map {
	"SET statement_timeout = $_; SELECT xpath_rel('tangle', repeat('//*[*]', 20 + $_));\n"
} 1 .. 25;
my $check = q{SELECT count(*) FROM xpath_rel('tangle', '//*[@key]'); SELECT current_schema();};
like(outcome($node, "$cancelled RESET statement_timeout; $check"), qr/^20\npublic\n(ERROR: .*timeout\n?)+$/,
	'the connection works after timeouts');
is(outcome($node, qq{SELECT count(*) FROM xpath_rel('deep', '//p') AS x WHERE pg_cancel_backend(pg_backend_pid() + length(x.kind) - 7); $check}),
	"20\npublic\nERROR:  canceling statement due to user request", 'and after a cancel');

$node->stop;
done_testing();
