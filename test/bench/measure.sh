# Times statements, and records figures.  Sourced.
#
# A line of the file $results is: side, corpus, item, figure, and for a query its count of nodes and
# their total length.  The figure is in milliseconds, bytes or rows; for an INSERT, in microseconds.
# shellcheck shell=bash disable=SC2154

TIMEOUT_MS=30000
REPEAT_FOR_MS=600
SLOW_MS=1500

record() {
	printf '%s\t%s\t%s\t%s\t%s\t%s\n' "$1" "$2" "$3" "$4" "${5:-}" "${6:-}" >>"$results"
	printf '%-12s %-9s %12s %8s  %s\n' "$1" "$2" "$4" "${5:-}" "$3" >&2
}

# Runs a statement so many times in one session.  Prints "MILLISECONDS COUNT LENGTH" for each.
timed_runs() {
	local run

	{
		printf '%s\n' '\timing on'
		for ((run = 0; run < $2; run++)); do
			printf '%s\n' "$1;"
		done
	} | sql --no-align --tuples-only --field-separator=' ' |
		awk '/^Time: / { print $2, row; next } { row = $0 }'
}

# The built-in functions do not heed statement_timeout, so a restart ends a statement that overruns.
first_run() {
	local status=0

	timeout $((TIMEOUT_MS / 1000)) psql --no-psqlrc --quiet --no-align --tuples-only --field-separator=' ' \
		--command='\timing on' --command="$1" >"$sandbox/first-run" || status=$?
	if ((status == 124)); then
		restart_cluster immediate
		echo "$TIMEOUT_MS"
		return
	fi
	((status == 0)) || fail "this statement failed: $1"
	awk '/^Time: / { print $2, row; next } { row = $0 }' "$sandbox/first-run"
}

# measure SIDE CORPUS ITEM STATEMENT: records the median of warm runs, or a slow statement's one run.
measure() {
	local ms count length runs

	read -r ms count length <<<"$(first_run "$4")"
	[[ -n $ms ]] || exit 1
	if ((${ms%.*} < SLOW_MS)); then
		runs=$((REPEAT_FOR_MS / (${ms%.*} + 1) | 1))
		((runs >= 3)) || runs=3
		ms=$(timed_runs "$4" $((runs + 1)) | tail -n "$runs" | sort -n | sed -n "$((runs / 2 + 1))s/ .*//p")
	fi
	record "$1" "$2" "$3" "$ms" "$count" "$length"
}

# Runs a command, and prints the milliseconds that it took.
elapsed_ms() {
	local start=${EPOCHREALTIME/[.,]/}

	"$@" >/dev/null || exit 1
	echo $(((${EPOCHREALTIME/[.,]/} - start) / 1000))
}

restart_cluster() {
	as_server_user pg_ctl --silent --wait --mode="$1" --pgdata="$PGHOST" --log="$PGHOST/server.log" restart
}
