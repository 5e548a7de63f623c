# Loads the corpora into each side, and records their sizes and what the loads cost.  Sourced.
# shellcheck shell=bash disable=SC2154

# Of the orders, one in so many is inserted in a transaction of its own.
SINGLE_INSERTS=20

# record_size CORPUS KIND
record_size() {
	record loads size "$@" "$(sql -At -c "SELECT sum(pg_total_relation_size(oid)) FROM pg_class
		WHERE relkind = 'r' AND relnamespace = '$(collection_name "$@")'::regnamespace")"
}

save_peak_memory() {
	peak_memory "$1" >"$sandbox/peak"
}

load_files() {
	local kind ms

	ms=$(elapsed_ms with_files "$1" xmllint --noout --nonet --stream)
	record loads load "$1" xmllint "$ms"
	if [[ $1 == mame ]]; then
		cp "$(corpus_dtd mame)" "$data"
		ms=$(elapsed_ms with_files mame xmllint --noout --stream --valid --path "$data")
		record loads load mame validating "$ms"
	fi
	for kind in $(corpus_kinds "$1"); do
		sql -c CHECKPOINT
		ms=$(elapsed_ms save_peak_memory "$(load_sql "$1" "$kind")")
		record loads load "$1" "$kind" "$ms"
		record loads memory "$1" "$kind" "$(<"$sandbox/peak")"
		record_size "$1" "$kind"
	done
}

# measure_inserts SIDE TABLE: records microseconds for each row.
measure_inserts() {
	local ms total singles

	total=$(wc -l <"$data/orders.tsv")
	singles=$(((total + SINGLE_INSERTS - 1) / SINGLE_INSERTS))
	sql -At -c "SELECT format('INSERT INTO $2 VALUES (%s, %L);', id, doc) FROM orders_source
		WHERE id <= $singles ORDER BY id" -c CHECKPOINT >"$sandbox/inserts"
	ms=$(elapsed_ms sql -f "$sandbox/inserts")
	record loads "$1" orders 'single' $((ms * 1000 / singles))
	sql -c CHECKPOINT
	ms=$(elapsed_ms sql -c "INSERT INTO $2 SELECT id, doc::xml FROM orders_source WHERE id > $singles")
	record loads "$1" orders 'bulk' $((ms * 1000 / (total - singles)))
}

# The orders arrive as an application's rows, in a plain table and in an attached one.
load_orders() {
	sql >/dev/null <<-EOF
		CREATE TABLE orders_source (id integer, doc text);
		\\copy orders_source FROM '$data/orders.tsv'
		VACUUM (ANALYZE) orders_source;
		CREATE TABLE orders_column (id integer PRIMARY KEY, doc xml);
		CREATE TABLE orders_attached (LIKE orders_column INCLUDING ALL);
		SELECT xpra.create_collection('orders_open');
		SELECT xpra.attach('orders_open', 'orders_attached', 'id', 'doc');
	EOF
	measure_inserts plain orders_column
	measure_inserts attached orders_attached
	record loads size orders column "$(sql -At -c "SELECT pg_table_size('orders_column')")"
	record_size orders open
}

# Does what autovacuum and the checkpointer would otherwise do in the middle of a measurement.
settle() {
	sql -At -c "SELECT format('VACUUM (ANALYZE) %s;', oid::regclass) FROM pg_class
		WHERE relkind = 'r' AND relnamespace <> 'information_schema'::regnamespace
			AND pg_stat_get_vacuum_count(oid) = 0" | sql -f - -c CHECKPOINT
}

# load_xpra CORPUS WORKLOAD: as CORPUS with its DTD, if it has one, and as CORPUS_open.
load_xpra() {
	local kind

	[[ $1 == dept10 ]] || forget defaults
	[[ $1 != orders ]] || sql -c 'DROP TABLE IF EXISTS orders_source, orders_column, orders_attached CASCADE'
	sql -c "DROP SCHEMA IF EXISTS $1, $1_open CASCADE"
	record loads size "$1" xml "$(with_files "$1" cat | wc -c)"
	if [[ $1 == orders ]]; then
		load_orders
	else
		load_files "$1"
	fi
	for kind in $(corpus_kinds "$1"); do
		index_sql "$(collection_name "$1" "$kind")" "$2" | sql >/dev/null
	done
	settle
}

load_previous() {
	sql -c "DROP SCHEMA IF EXISTS $1 CASCADE" -c "$(load_sql "$1" dtd)" -c "$(index_sql "$1" "$1")" >/dev/null
	settle
}

# Without its default namespace, a corpus takes the same paths as on the other sides.
load_xml_column() {
	sql --set=directory="$data/$1/" --set=uri="$(corpus_namespaces "$1" | sed -n 's/^=//p')" <<-EOF
		CREATE TABLE IF NOT EXISTS $1_column AS
		SELECT xmlparse(DOCUMENT replace(pg_read_file(:'directory' || file),
			'xmlns="' || :'uri' || '"', '')) AS doc
		FROM pg_ls_dir(:'directory') file;
	EOF
	settle
}

load_peers() {
	if has_part basex || { has_part correlated && [[ $1 == mame ]]; } ||
		{ has_part language && [[ " $LANGUAGE_CORPORA " == *" $1 "* ]]; }; then
		once "basex-$1" basex_load "$1"
	fi
	if has_part builtin || { has_part correlated language && [[ $1 == mame ]]; }; then
		use_cluster column
		once "column-$1" load_xml_column "$1"
	fi
	if has_part previous && has_dtd "$1"; then
		once xpra-1.0 build_previous
		use_cluster previous
		once "previous-$1" load_previous "$1"
	fi
}

# Loads what the selected parts need and a kept directory lacks, and starts their servers.
load_all_sides() {
	local corpus

	for corpus in "${corpora[@]}"; do
		once "files-$corpus" stage_corpus "$corpus"
		! has_part loads || forget "tuned-$corpus"
		use_cluster tuned
		once "tuned-$corpus" load_xpra "$corpus" "$corpus"
		load_peers "$corpus"
	done
	if has_part scale && has_corpus dept; then
		once files-dept10 stage_corpus dept10
		! has_part loads || forget large
		use_cluster large
		once large-dept10 load_xpra dept10 dept
	fi
	if has_part defaults; then
		once defaults copy_to_defaults
		use_cluster defaults
	fi
	use_cluster tuned
}
