# BaseX's side of the benchmark.  Sourced after corpora.sh.
# shellcheck shell=bash disable=SC2154

run_basex() {
	JAVA_ARGS="-Dorg.basex.path=$data/basex -Dfile.encoding=UTF-8" basex "$@" 2> >(grep -v '^\[warning\]' >&2)
}

# Prints the milliseconds that CREATE DB reports, which leave out the JVM's start.
basex_load() {
	local chop=true

	[[ $1 != xhtml ]] || chop=false
	run_basex -V -c "SET CHOP $chop" -c "SET CREATEFILTER *.*ml" -c "CREATE DB $1 $data/$1" |
		sed -n 's/^Database .* created in \([0-9.]*\) ms.*/\1/p' | grep .
}

# Prints the corpus's workload as lines for time.xq.
basex_workload() {
	local path prolog=

	[[ $1 != xhtml ]] || prolog='declare default element namespace "http://www.w3.org/1999/xhtml"; '
	workload_queries "$1" | while IFS= read -r path; do
		printf '%s\t%s\t%s\n' "$1" "$path" \
			"${prolog}let \$r := db:open('$1')$path return (count(\$r), sum(\$r ! string-length(.)))"
	done
}

# Times the lines on standard input.
basex_time() {
	cat >"$data/basex-queries"
	run_basex -b "queries=$data/basex-queries" "$bench/time.xq"
	echo
}
