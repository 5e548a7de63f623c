# BaseX's side of the benchmark.  Sourced after corpora.sh.
# shellcheck shell=bash disable=SC2154

run_basex() {
	JAVA_ARGS="-Dorg.basex.path=$data/basex -Dfile.encoding=UTF-8" basex "$@" 2> >(grep -v '^\[warning\]' >&2)
}

# Prints the milliseconds that CREATE DB reports, which leave out the JVM's start.
basex_load() {
	local chop=true

	[[ $1 != xhtml && $1 != orders ]] || chop=false
	run_basex -V -c "SET CHOP $chop" -c "SET CREATEFILTER *.*ml,*.gir" -c "CREATE DB $1 $data/$1" |
		sed -n 's/^Database .* created in \([0-9.]*\) ms.*/\1/p' | grep .
}

# Prints the bytes of the database's files, which include its default indexes.
basex_size() {
	cat "$data/basex/data/$1"/* | wc -c
}

# Prints the corpus's workload as lines for time.xq.
basex_workload() {
	local path query prolog

	prolog=$(corpus_namespaces "$1" | sed -E 's/^=(.*)/declare default element namespace "\1";/; t
		s/^([^=]*)=(.*)/declare namespace \1 = "\2";/' | tr '\n' ' ')
	workload_queries "$1" | while IFS= read -r path; do
		query=$(peer_path "$path")
		printf '%s\t%s\t%s\n' "$1" "$path" \
			"${prolog}let \$r := db:open('$1')$query return (count(\$r), sum(\$r ! string-length(.)))"
	done
}

# Times the lines on standard input.
basex_time() {
	cat >"$data/basex-queries"
	run_basex -b "queries=$data/basex-queries" "$bench/time.xq"
	echo
}
