# What xpra.upgrade makes of a collection that its users have added to, changed or damaged.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use StoreTest;
use XpraTest;

my $node = start_node('additions');
my $upgrade = q{SELECT FROM xpra.upgrade('The press')};

restore_in_use($node, 'old', '1.1');
sql($node, 'SET allow_in_place_tablespaces = on; CREATE TABLESPACE far LOCATION \'\'; CREATE ROLE other');

# Runs statements in the collection's schema, and undoes them.
sub trial
{
	my $statements = join ";\n", 'BEGIN', 'SET search_path = "The press", public', 'SET client_min_messages = warning', @_, 'ROLLBACK';

	return messages($node, $statements, 'old') =~ s/^ERROR:  current transaction is aborted.*\n?//mgr;
}

my $same_nodes = q{SELECT count(*) = count(o.id), count(*) = count(n.id)
	FROM old_nodes AS o FULL JOIN xpath_rel('The press', '//node() | //@* | //namespace::*', document => 'odd') AS n ON o::text = n::text};

is(trial("SET xpra.window_nodes = $_", $upgrade, $same_nodes), 't|t', "windows of $_ nodes") foreach 2, 3, 7;
is(trial('ALTER TABLE _xpra_nodes DROP CONSTRAINT _xpra_nodes_pkey', 'ALTER INDEX _xpra_nodes_label RENAME TO mine', $upgrade, $same_nodes),
	't|t', 'structural indexes may be missing or renamed');

# The same documents, loaded under the same numbers into a new collection.  The first document changes
# several bindings at one id, which a window may list in any order.
my $fresh = q{
	SELECT FROM xpra.register_dtd('fresh', (SELECT dtd FROM _xpra_collection), 'book');
	SELECT count(xpra.create_index('fresh', path, kind)) FROM _xpra_indexes \gset
	SELECT count(setval('fresh._xpra_document_numbers', id >> 32, false) + xpra.load('fresh', name, xpra.document('The press', name)))
	FROM _xpra_documents \gset
	CREATE FUNCTION pg_temp.parts(schema text) RETURNS SETOF text LANGUAGE sql SET search_path = pg_catalog AS $$
		SELECT replace(concat_ws(' ', relname, relkind, reloptions, part), quote_ident(schema), '')
		FROM pg_class AS c, LATERAL (
			SELECT concat(obj_description(c.oid), pg_get_indexdef(c.oid), pg_get_viewdef(c.oid))
			UNION ALL
			SELECT concat_ws(' ', attname, attnum, atttypid::regtype, attnotnull, atthasdef, attstorage, col_description(c.oid, attnum))
			FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0
			UNION ALL
			SELECT query_to_xml(format('SELECT t::text FROM %s AS t WHERE %s ORDER BY 1', c.oid::regclass,
				CASE relname WHEN '_xpra_runs' THEN 'id >> 32 > 1' ELSE 'true' END), true, true, '')::text
			WHERE relkind = 'r' AND relname ~ '^_xpra' AND relname <> '_xpra_documents') AS p (part)
		WHERE relnamespace = quote_ident(schema)::regnamespace $$};
my $difference = q{SELECT string_agg(DISTINCT split_part(p, ' ', 1), ' ') FROM (SELECT pg_temp.parts('%s') EXCEPT SELECT pg_temp.parts('%s')) AS d (p)};

is(trial($upgrade, $fresh, sprintf($difference, 'fresh', 'The press'), sprintf($difference, 'The press', 'fresh')),
	"em\n_xpra_documents by_rating em rated sec",
	"relations, metadata and windows are a new collection's, but for the owner's comment, columns, index and view");

sub kept
{
	my ($what, $change, $query, $expected) = @_;

	local $Test::Builder::Level = $Test::Builder::Level + 1;
	return is(trial($change, $upgrade, $query), $expected, "kept: $what");
}

my $runs = q{FROM pg_class WHERE oid = '_xpra_runs'::regclass};

kept('columns of the other tables', '', 'SELECT max(rating), max(remark) FROM sec, _xpra_documents', '5|checked');
kept('owner and privileges, whatever the default ones',
	'ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO PUBLIC; ALTER TABLE _xpra_nodes OWNER TO other;
	GRANT DELETE ON _xpra_nodes TO reader WITH GRANT OPTION; REVOKE ALL ON _xpra_nodes FROM other',
	q{SELECT relowner::regrole, relacl, count(*) FROM pg_class
	WHERE oid IN ('_xpra_runs'::regclass, '_xpra_names'::regclass, '_xpra_bindings'::regclass) GROUP BY 1, 2},
	'other|{reader=rd*/other}|3');
kept('a schema and a view of other owners',
	'ALTER SCHEMA "The press" OWNER TO admin; GRANT USAGE ON SCHEMA "The press" TO "The owner"; ALTER VIEW em OWNER TO other',
	q{SELECT relowner::regrole FROM pg_class WHERE oid IN ('em'::regclass, '_xpra_runs'::regclass) ORDER BY relname},
	qq{"The owner"\nother});
kept('tablespaces', 'ALTER TABLE _xpra_nodes SET TABLESPACE far; ALTER INDEX ALL IN TABLESPACE pg_default OWNED BY "The owner" SET TABLESPACE far',
	q{SELECT count(*), bool_and(reltablespace <> 0) FROM pg_class
	WHERE '_xpra_runs'::regclass IN (oid, (SELECT indrelid FROM pg_index WHERE indexrelid = oid))}, '7|t');
kept('the default tablespace', 'SET default_tablespace = far', "SELECT reltablespace $runs", '0');
kept('options and comment',
	q{ALTER TABLE _xpra_nodes SET UNLOGGED, SET (fillfactor = 70, toast.autovacuum_enabled = off); COMMENT ON TABLE _xpra_nodes IS 'Mine'},
	"SELECT relpersistence, reloptions, (SELECT reloptions FROM pg_class AS t WHERE t.oid = pg_class.reltoastrelid), obj_description(oid) $runs",
	'u|{toast_tuple_target=4080,fillfactor=70}|{autovacuum_enabled=off}|Mine');
kept('row-level security, which hides no row from the upgrade',
	'ALTER TABLE _xpra_nodes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY; SET ROLE "The owner"',
	"RESET ROLE; SELECT relrowsecurity, relforcerowsecurity $runs; $same_nodes", "t|t\nt|t");
kept("replica identity $$_[0]", "ALTER TABLE _xpra_nodes REPLICA IDENTITY $$_[0]", "SELECT relreplident $runs", $$_[1])
  foreach [ FULL => 'f' ], [ NOTHING => 'n' ], [ 'USING INDEX _xpra_nodes_pkey' => 'i' ];
kept("a view's options and comments", q{ALTER VIEW em SET (security_barrier); COMMENT ON COLUMN em.key IS 'Mine'},
	q{SELECT array(SELECT unnest(reloptions) ORDER BY 1), obj_description(oid), col_description(oid, 4) FROM pg_class WHERE oid = 'em'::regclass},
	'{security_barrier=true,security_invoker=true}|Emphasis|Mine');
kept('the absence of a view', 'DROP VIEW item', q{SELECT to_regclass('item') IS NULL}, 't');
kept("the owner's view under the name of a type", 'DROP VIEW item; CREATE VIEW item AS SELECT 7', 'TABLE item', '7');
kept('a renamed structural index', 'ALTER INDEX title_parent RENAME TO mine', q{SELECT to_regclass('title_parent') IS NULL}, 't');
like(trial('ALTER VIEW item RESET (security_invoker)', $upgrade), qr/^WARNING:  view "The press".item now needs its reader's privileges/,
	'a view that ran as its owner gets a warning');

foreach my $case (
	[ 'ALTER TABLE _xpra_nodes ADD mine int', 'column mine of table "The press"._xpra_nodes' ],
	[ 'ALTER TABLE _xpra_namespaces ADD mine int', 'column mine of table "The press"._xpra_namespaces' ],
	[ 'CREATE VIEW mine AS SELECT uri FROM _xpra_namespaces', 'view "The press".mine' ],
	[ 'CREATE MATERIALIZED VIEW mine AS SELECT id FROM _xpra_nodes', 'materialized view "The press".mine' ],
	[ 'ALTER VIEW item RENAME TO mine', 'view "The press".mine' ],
	[ 'CREATE OR REPLACE VIEW item AS SELECT id, parent, upper(value) AS value FROM _xpra_nodes WHERE _label = 8', 'view "The press".item' ],
	[ q{CREATE OR REPLACE VIEW item AS SELECT id, parent, value FROM _xpra_nodes WHERE _label = 8 AND value <> ''}, 'view "The press".item' ],
	[ 'CREATE RULE mine AS ON DELETE TO item DO INSTEAD SELECT FROM _xpra_nodes', 'rule mine on view "The press".item' ],
	[ 'CREATE INDEX mine ON _xpra_nodes (value)', 'index "The press".mine' ],
	[ 'CREATE INDEX mine ON _xpra_nodes (parent) WHERE value IS NULL', 'index "The press".mine' ],
	[ 'CREATE INDEX mine ON _xpra_namespaces (prefix)', 'index "The press".mine' ],
	[ 'CREATE STATISTICS mine ON parent, _label FROM _xpra_nodes', 'statistics object "The press".mine' ],
	[ 'CREATE POLICY mine ON _xpra_nodes USING (_label > 0)', 'policy mine on table "The press"._xpra_nodes' ],
	[ 'ALTER TABLE _xpra_nodes ADD CONSTRAINT mine CHECK (id > 0)', 'constraint mine on table "The press"._xpra_nodes' ],
	[ 'CREATE TABLE mine (node bigint CONSTRAINT fk REFERENCES _xpra_nodes)', 'constraint fk on table "The press".mine' ],
	[ 'CREATE TABLE mine (nodes _xpra_nodes[])', 'table "The press".mine' ],
	[ 'CREATE TABLE mine () INHERITS (_xpra_nodes)', 'table "The press".mine' ],
	[ 'CREATE TABLE mine (); ALTER TABLE _xpra_nodes INHERIT mine', 'the inheritance of table "The press"._xpra_nodes from "The press".mine' ],
	[ 'CREATE TRIGGER mine BEFORE UPDATE ON _xpra_nodes FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()',
		'trigger mine on table "The press"._xpra_nodes' ],
	[ 'GRANT SELECT (value) ON _xpra_nodes TO other', 'the privileges on column value of table "The press"._xpra_nodes' ],
	[ 'GRANT SELECT ON _xpra_namespaces TO other', 'the privileges of other on table "The press"._xpra_namespaces' ],
	[ 'ALTER TABLE _xpra_namespaces ENABLE ROW LEVEL SECURITY', 'row-level security on table "The press"._xpra_namespaces' ],
	[ 'SET client_min_messages = error; CREATE PUBLICATION mine FOR TABLE _xpra_nodes WHERE (id > 0)',
		'publication of table "The press"._xpra_nodes in publication mine' ],
	[ 'SET client_min_messages = error; CREATE PUBLICATION mine FOR TABLE _xpra_namespaces',
		'publication of table "The press"._xpra_namespaces in publication mine' ])
{
	my ($change, $object) = @$case;

	like(trial($change, $upgrade), qr/^ERROR:  cannot upgrade collection "The press"\nDETAIL: .* would be lost:\n\Q$object\E\nHINT/, "refused: $change");
}

foreach my $case (
	[ 'SET ROLE reader', 'must be owner of collection "The press"' ],
	[ 'ALTER TABLE _xpra_nodes OWNER TO other; SET ROLE "The owner"', 'must be owner of table _xpra_nodes' ],
	[ 'SET TRANSACTION READ ONLY', 'in a read-only transaction' ],
	[ 'CREATE TABLE _xpra_names ()', 'needs the name "_xpra_names"' ],
	[ 'ALTER TABLE _xpra_collection ADD mine int', 'A column was added to table "_xpra_collection"' ],
	[ 'UPDATE _xpra_collection SET format_version = 3', 'has storage format 3' ],
	[ 'DROP TABLE _xpra_namespaces', '"_xpra_namespaces" is missing' ],
	[ 'ALTER TABLE _xpra_nodes DROP a1 CASCADE', 'of table "_xpra_nodes" was dropped or changed' ],
	[ q{UPDATE _xpra_types SET attribute_columns = '{1}' WHERE name = 'em'; DROP VIEW em CASCADE}, 'Column 1 of table "_xpra_nodes"' ],
	[ q{DELETE FROM _xpra_documents WHERE name = 'odd'}, 'of table "_xpra_nodes" does not fit' ],
	[ q{DELETE FROM _xpra_documents WHERE name = 'long'}, 'does not fit' ],
	[ q{DELETE FROM _xpra_nodes WHERE key = 'k'}, 'of table "_xpra_nodes" does not fit' ],
	[ 'UPDATE _xpra_namespaces SET prefix = 99 + prefix', 'of table "_xpra_namespaces" does not fit' ],
	[ q{UPDATE _xpra_nodes SET _text_before = 'x' WHERE _label < -4}, 'Two nodes overlap' ],
	[ q{UPDATE _xpra_nodes SET _target = NULL}, 'does not fit' ],
	map { [ "UPDATE _xpra_nodes SET $_ WHERE key = 'k'", 'does not fit' ] }
	'_label = 999', '_label = -1', '_label = -999', '_extent = -1', '_extent = 99999', '_parent_code = 999', 'parent = 1')
{
	my ($change, $message) = @$case;

	like(trial($change, $upgrade), qr/^ERROR: .*\Q$message\E/s, "refused: $change");
}

# The second of two upgrades waits, and then finds nothing to do.
my ($first, $second) = map { $node->background_psql('old') } 1, 2;

$first->query_safe("BEGIN; $upgrade");
$second->query_until(qr/started/, "BEGIN ISOLATION LEVEL REPEATABLE READ;\n\\echo started\n$upgrade;\n");
$node->poll_query_until('old', 'SELECT count(*) = 1 FROM pg_locks WHERE NOT granted') or die 'the second does not wait';
$first->query_safe('COMMIT');
is($second->query_safe("$same_nodes; COMMIT"), 't|t', 'two upgrades at once');
$_->quit foreach $first, $second;

$node->stop;
done_testing();
