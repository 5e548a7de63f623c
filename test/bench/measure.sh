# Times queries, and records figures.  Sourced.
#
# A line of the results is: invocation, part, run, side, corpus, item, figure, and for a query that was
# not stopped, its count of nodes and their total length.  The figure is in milliseconds, bytes or rows;
# for an INSERT, in microseconds.  Each time_* function prints the last three.
# shellcheck shell=bash disable=SC2154

# A first execution that takes so long is not repeated.
SLOW_MS=3000

invocation=${EPOCHREALTIME/[.,]/}
run=1

# record PART SIDE CORPUS ITEM FIGURE [NODES [LENGTH]]
record() {
	printf '%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n' "$invocation" "$1" "$run" "$2" "$3" "$4" "$5" "${6:-}" "${7:-}" \
		>>"$sandbox/unsaved.tsv"
}

# The figures of a step that is interrupted never replace earlier ones.
save_results() {
	cat "$sandbox/unsaved.tsv" >>"$sandbox/results.tsv"
	: >"$sandbox/unsaved.tsv"
}

# time_sql CLUSTER STATEMENT.  The built-in functions do not heed statement_timeout, so a restart ends a
# statement that overruns.
time_sql() {
	local status=0

	PGHOST=$sandbox/$1 "$programs/time_sql" "$SLOW_MS" "$CAP" "$2" || status=$?
	if ((status == 3)); then
		control_cluster "$1" --mode=immediate restart >&2
		echo $((CAP * 1000))
	elif ((status != 0)); then
		fail "this statement failed: $2"
	fi
}

# measure PART SIDE CORPUS ITEM COMMAND...: records what the command prints.
measure() {
	local figures

	figures=$("${@:5}")
	# shellcheck disable=SC2086 # The figures are separate words.
	record "${@:1:4}" $figures
	show_progress "${@:2:3}" "$figures"
}

# show_progress SIDE CORPUS ITEM FIGURES
show_progress() {
	printf '%s %-13s %-9s %12s  %s\n' "$run" "$1" "$2" "${4%% *}" "$3" >&2
}

# A timer is a process that stays, and answers each line of its input with one of figures.
declare -A timer_input timer_output

# start_timer NAME COMMAND...
start_timer() {
	local input output

	rm -f "$sandbox/$1".{in,out}
	mkfifo "$sandbox/$1".{in,out}
	"${@:2}" <"$sandbox/$1.in" >"$sandbox/$1.out" &
	exec {input}>"$sandbox/$1.in" {output}<"$sandbox/$1.out"
	timer_input[$1]=$input
	timer_output[$1]=$output
}

# ask_timer NAME FIELD...
ask_timer() {
	local IFS=$'\t' reply

	printf '%s\n' "${*:2}" >&"${timer_input[$1]}"
	read -r -u "${timer_output[$1]}" reply || fail "$1 failed on: ${*: -1}"
	echo "${reply/capped/$((CAP * 1000))}"
}

# Runs a command, and prints the milliseconds that it took.
elapsed_ms() {
	local start=${EPOCHREALTIME/[.,]/}

	"$@" >/dev/null || exit 1
	echo $(((${EPOCHREALTIME/[.,]/} - start) / 1000))
}

process_kb() {
	echo "substring(pg_read_file('/proc/self/status') FROM '$1:\\s*(\\d+)')::bigint"
}

# Runs statements in a new backend, and prints its peak memory in bytes.  Its resident memory would count
# the shared buffers that it touches.  So the peak is taken to be the private memory at the start, and all
# that its address space grew by.
peak_memory() {
	sql -At <<-EOF | tail -n 1
		LOAD 'xpra';
		SELECT $(process_kb RssAnon) - $(process_kb VmSize) AS offset_kb \\gset
		$1;
		SELECT ($(process_kb VmPeak) + :offset_kb) * 1024;
	EOF
}
