# Runs the workloads.  Sourced.
#
# The machine's speed drifts, so all sides take a query in turn before the next one starts.  A part
# records xpra's time beside its own side's, so its ratios hold when another part is measured again.
# shellcheck shell=bash disable=SC2154

SLOW_PUGIXML_MS=500

# The figures of a slow peer's one execution, which stand for it in later runs.
declare -A slow_figures

xpra_sql() {
	echo "SELECT count(*), coalesce(sum(length(value)), 0) FROM xpath_rel('$1', $(literal "$2"))"
}

builtin_sql() {
	local bindings

	bindings=$(corpus_namespaces "$1" | sed -En 's/^([^=]+)=(.*)/{\1,\2}/p' | paste -sd,)
	echo "SELECT count(*) FROM $1_column, unnest(xpath($(literal "$(peer_path "$2")"), doc, '{$bindings}'))"
}

# for_each_query COMMAND...: appends the corpus and the path of each query to the command.
for_each_query() {
	local corpus path

	for corpus in "${corpora[@]}"; do
		while IFS= read -r -u 3 path; do
			[[ ! $path =~ ${QUERIES:-.} ]] || "$@" "$corpus" "$path"
		done 3< <(workload_queries "$corpus")
	done
}

# time_xpra CLUSTER KIND CORPUS PATH
time_xpra() {
	time_sql "$1" "$(xpra_sql "$(collection_name "$3" "$2")" "$4")"
}

# measure_peer SIDE CORPUS PATH SLOW_MS COMMAND...
measure_peer() {
	local key="$1 $2 $3" figures

	figures=${slow_figures[$key]:-$(SLOW_MS=$4 "${@:5}")}
	((${figures%%[. ]*} < $4)) || slow_figures[$key]=$figures
	measure "$1" "$1" "$2" "$3" echo "$figures"
}

# compares PART KIND CORPUS: is the part selected, and does it use that collection?
compares() {
	has_part "$1" && [[ $1 != previous || $2 == dtd ]] && [[ $1 != scale || $3 == dept ]]
}

# measure_kind KIND CORPUS PATH
measure_kind() {
	local part figures

	figures=$(time_xpra tuned "$@")
	show_progress "$@" "$figures"
	for part in queries basex pugixml previous builtin defaults scale; do
		# shellcheck disable=SC2086 # The figures are separate words.
		! compares "$part" "$1" "$2" || record "$part" "$@" $figures
	done
	! compares previous "$1" "$2" || measure_peer previous "$2" "$3" "$SLOW_MS" time_xpra previous "$@"
	! compares defaults "$1" "$2" || measure defaults "$1 defaults" "$2" "$3" time_xpra defaults "$@"
	! compares scale "$1" "$2" || measure scale "$1 large" "$2" "$3" time_xpra large "$1" dept10 "$3"
}

# measure_query CORPUS PATH
measure_query() {
	local kind

	! has_part basex || measure basex basex "$@" time_basex "$1" "$(basex_query "$@")"
	for kind in $(corpus_kinds "$1"); do
		measure_kind "$kind" "$@"
	done
	! has_part pugixml ||
		measure_peer pugixml "$@" "$SLOW_PUGIXML_MS" ask_timer pugixml "$data/$1" "$(chops_whitespace "$1")" "$2"
	! has_part builtin || measure_peer builtin "$@" 0 time_sql column "$(builtin_sql "$@")"
}

# One process does all the work, and work_mem is small enough for the smaller size to reach it.
measure_memory() {
	local kind PGOPTIONS='-c work_mem=4MB -c max_parallel_workers_per_gather=0 -c jit=off'

	[[ $1 == dept ]] || return 0
	export PGOPTIONS
	for kind in open dtd; do
		PGHOST=$sandbox/tuned measure memory "$kind" "$@" \
			peak_memory "$(xpra_sql "$(collection_name dept "$kind")" "$2")"
		PGHOST=$sandbox/large measure memory "$kind large" "$@" \
			peak_memory "$(xpra_sql "$(collection_name dept10 "$kind")" "$2")"
	done
}

run_workloads() {
	local run

	! has_part basex || for_each_query warm_basex
	for ((run = 1; run <= RUNS; run++)); do
		for_each_query measure_query
	done
	run=1
	! has_part scale || for_each_query measure_memory
}
