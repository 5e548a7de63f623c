# BaseX's side of the benchmark.  Sourced.
# shellcheck shell=bash disable=SC2154

BASEX_FIRST_WARM_UP_MS=500
BASEX_WARM_UP_MS=100
SLOW_BASEX_MS=1000

run_basex() {
	JAVA_ARGS="-Dorg.basex.path=$data/basex -Dfile.encoding=UTF-8" basex "$@" 2> >(grep -v '^\[warning\]' >&2)
}

# Records the milliseconds that CREATE DB reports, which leave out the JVM's start, and the bytes of the
# database's files, which include its default indexes.
basex_load() {
	local ms

	ms=$(run_basex -V -c "SET CHOP $(chops_whitespace "$1")" -c "SET CREATEFILTER *.*ml,*.gir" \
		-c "CREATE DB $1 $data/$1" | sed -n 's/^Database .* created in \([0-9.]*\) ms.*/\1/p' | grep .)
	record loads load "$1" basex "$ms"
	record loads size "$1" basex "$(cat "$data/basex/data/$1"/* | wc -c)"
}

# basex_query CORPUS PATH
basex_query() {
	corpus_namespaces "$1" | sed -E 's/^=(.*)/declare default element namespace "\1";/; t
		s/^([^=]*)=(.*)/declare namespace \1 = "\2";/' | tr '\n' ' '
	echo "let \$r := db:open('$1')$(peer_path "$2") return (count(\$r), sum(\$r ! string-length(.)))"
}

# time_basex CORPUS QUERY
time_basex() {
	ask_timer basex "$1" "$BASEX_WARM_UP_MS" "$SLOW_BASEX_MS" "$2"
}

# warm_basex CORPUS PATH: has the JVM compile the code that the query needs.
warm_basex() {
	ask_timer basex "$1" "$BASEX_FIRST_WARM_UP_MS" 0 "$(basex_query "$@")" >/dev/null
}
