# The parts that compare xpra's methods with each other and with those of the papers.  Each runs once,
# on collections that have a DTD.  Sourced.
# shellcheck shell=bash disable=SC2154

# shellcheck disable=SC2016 # These are the query's own variables.
VALUE_JOIN='for $a in //software[@cloneof], $b in //software where $a/@cloneof = $b/@name'
MAME_COLUMNS=(../@name @name @cloneof description year publisher 'part[1]/@interface' 'count(part)')

measure_strategies() {
	local strategy

	has_dtd "$1" || return 0
	for strategy in auto closure interval; do
		SLOW_MS=500 PGOPTIONS="-c xpra.descendant_strategy=$strategy" \
			measure strategies "$strategy" "$@" time_xpra tuned dtd "$@"
	done
}

part_strategies() {
	for_each_query measure_strategies
}

# For the queries that ask whether an element lies below another: the rows and index entries read.
count_visits() {
	local setting visited before count length after

	has_dtd "$1" || return 0
	[[ $2 =~ \[(not\()?\.//|\[not\([a-zA-Z]+\) ]] || return 0
	for setting in enable_summaries=off summary_levels=children summary_levels=all; do
		visited="SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class
			WHERE relnamespace = '$1'::regnamespace"
		PGOPTIONS="-c xpra.$setting -c xpra.descendant_strategy=closure -c max_parallel_workers_per_gather=0" \
			sql -At -F ' ' --single-transaction -c "$visited" -c "$(xpra_sql "$1" "$2")" -c "$visited" |
			xargs >"$sandbox/visits"
		read -r before count length after <"$sandbox/visits"
		record summaries "${setting#*=}" "$1" "$2" $((after - before)) "$count" "$length"
	done
}

part_summaries() {
	for_each_query count_visits
}

part_correlated() {
	local i paths='' definitions='' xmltable='' names='' flwor=${VALUE_JOIN//' //'/" db:open('mame')//"}

	has_corpus mame || return 0
	for i in "${!MAME_COLUMNS[@]}"; do
		paths+="${paths:+, }'${MAME_COLUMNS[i]}'"
		definitions+="${definitions:+, }c$i text"
		xmltable+="${xmltable:+, }c$i text PATH '${MAME_COLUMNS[i]}'"
		names+="${names:+, }c$i"
	done
	measure correlated dtd mame 'eight columns' time_sql tuned "SELECT count(*), sum(length(concat($names)))
		FROM xpra.xpath_table('mame', '//software', ARRAY[$paths]) AS t($definitions)"
	measure correlated builtin mame 'eight columns' time_sql column "SELECT count(*), sum(length(concat($names)))
		FROM mame_column, XMLTABLE('//software' PASSING doc COLUMNS $xmltable)"
	measure correlated dtd mame 'value join' time_sql tuned "SELECT count(*), sum(length(a) + length(b))
		FROM xpra.match('mame', '$VALUE_JOIN return \$a/description, \$b/description') AS t(a text, b text)"
	flwor+=" return string-length(\$a/description) + string-length(\$b/description)"
	flwor="let \$r := ($flwor) return (count(\$r), sum(\$r))"
	time_basex mame "$flwor" >/dev/null
	measure correlated basex mame 'value join' time_basex mame "$flwor"
}

# measure_closures DEPTH FANOUT.  JIT is off, which would otherwise cost the baseline most of its time.
measure_closures() {
	local i path statement shape="depth $1, fan-out $2"

	stage_dept dept_shape 0.03 "$1" "$2"
	sql -c 'DROP SCHEMA IF EXISTS dept_shape CASCADE' -c "$(load_sql dept_shape dtd)" \
		-c 'VACUUM (ANALYZE) dept_shape.course, dept_shape.student, dept_shape.professor, dept_shape.dept' >/dev/null
	for i in "${!fan_paths[@]}"; do
		path=${fan_paths[i]}
		statement="SELECT count(*) FROM xpath_rel('dept_shape', '$path')"
		PGOPTIONS='-c jit=off' measure closures sqlgen "$shape" "$path" time_sql tuned "$(sqlgen_sql dept_shape "$i")"
		PGOPTIONS='-c xpra.descendant_strategy=closure -c xpra.enable_summaries=off' \
			measure closures cst "$shape" "$path" time_sql tuned "$statement"
		measure closures auto "$shape" "$path" time_sql tuned "$statement"
	done
	sql -c "SELECT xpra.drop_dtd('dept_shape')" >/dev/null
}

part_closures() {
	local depth fanout

	for depth in 2 4 8 16; do
		measure_closures "$depth" 1
	done
	for fanout in 2 4 8; do
		measure_closures 4 "$fanout"
	done
}

part_papers() {
	make -s -C test/bench/papers run >"$sandbox/papers.new"
	mv "$sandbox/papers.new" "$sandbox/papers.md"
}
