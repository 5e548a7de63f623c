# Counts verdicts: lines that start with "ok", "not ok" or "skipped", and go on with a test's name.
# Sourced.
# shellcheck shell=bash

# count_verdicts VERDICT FILE
count_verdicts() {
	grep -ac "^$1 " "$2" || true
}

# Lists the tests of a file that did not pass, and prints the totals.  Succeeds if some passed and
# none failed.
summarize() {
	local passed failed skipped

	passed=$(count_verdicts ok "$1")
	failed=$(count_verdicts 'not ok' "$1")
	skipped=$(count_verdicts skipped "$1")
	((skipped == 0)) || printf '\nSkipped:\n%s\n' "$(sed -n 's/^skipped /  /p' "$1")"
	((failed == 0)) || printf '\nFailures:\n%s\n' "$(sed -n 's/^not ok /  /p' "$1")"
	echo "$passed passed, $failed failed"
	((failed == 0 && passed > 0))
}
