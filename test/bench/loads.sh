# Loads the collections, and records their sizes and what the loads cost.  Sourced after measure.sh.
# shellcheck shell=bash disable=SC2154

# Of the orders, one in so many is inserted in a transaction of its own.
SINGLE_INSERTS=20

# The backend's resident memory would count the shared buffers that it touches.  So its peak is taken
# to be the private memory before the load, and all that its address space grew by.
process_kb() {
	echo "substring(pg_read_file('/proc/self/status') FROM '$1:\\s*(\\d+)')::bigint"
}

record_size() {
	record size "$1" "$2" "$(sql -At -c "SELECT sum(pg_total_relation_size(oid)) FROM pg_class
		WHERE relkind = 'r' AND relnamespace = '$3'::regnamespace")"
}

# load_collection CORPUS SIDE COLLECTION STATEMENTS
load_collection() {
	local ms

	sql -c CHECKPOINT
	ms=$(elapsed_ms sql -At <<-EOF
		LOAD 'xpra';
		SELECT $(process_kb RssAnon) - $(process_kb VmSize) AS offset_kb \\gset
		$4;
		SELECT ($(process_kb VmPeak) + :offset_kb) * 1024 \\g $sandbox/peak
	EOF
	)
	record load "$1" "$2" "$ms"
	record memory "$1" "$2" "$(cat "$sandbox/peak")"
	record_size "$1" "$2" "$3"
}

# load_files CORPUS
load_files() {
	local ms

	ms=$(elapsed_ms with_files "$1" xmllint --noout --nonet --stream)
	record load "$1" xmllint "$ms"
	! has_dtd "$1" || load_collection "$1" xpra "$1" "$(load_sql "$1")"
	load_collection "$1" open "$1_open" "$(open_load_sql "$1")"
}

# measure_inserts SIDE TABLE: records microseconds for each row.
measure_inserts() {
	local ms total singles

	total=$(wc -l <"$data/orders.tsv")
	singles=$(((total + SINGLE_INSERTS - 1) / SINGLE_INSERTS))
	sql -At -c "SELECT format('INSERT INTO $2 VALUES (%s, %L);', id, doc) FROM orders_source
		WHERE id <= $singles ORDER BY id" -c CHECKPOINT >"$sandbox/inserts"
	ms=$(elapsed_ms sql -f "$sandbox/inserts")
	record "$1" orders 'single' $((ms * 1000 / singles))
	sql -c CHECKPOINT
	ms=$(elapsed_ms sql -c "INSERT INTO $2 SELECT id, doc::xml FROM orders_source WHERE id > $singles")
	record "$1" orders 'bulk' $((ms * 1000 / (total - singles)))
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
	record size orders column "$(sql -At -c "SELECT pg_table_size('orders_column')")"
	record_size orders open orders_open
}

# load_corpus CORPUS WORKLOAD: as CORPUS with its DTD, if it has one, and as CORPUS_open.
load_corpus() {
	record size "$1" xml "$(with_files "$1" cat | wc -c)"
	if [[ $1 == orders ]]; then
		load_orders
	else
		load_files "$1"
	fi
	! has_dtd "$1" || index_sql "$1" "$2" | sql >/dev/null
	index_sql "$1_open" "$2" | sql >/dev/null
}
