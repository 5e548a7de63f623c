# The part "tables": XPath over ordinary tables, beside recursive queries written by hand and beside
# SQLGen-R's flat recursion.  Sourced.
#
# All of them end on data with cycles, and count each row once.  Each hand-written query comes in several
# forms, and the report takes the fastest.
# shellcheck shell=bash disable=SC2154

# Fan's three shapes and an upward query, on each schema.
own_paths=(
	'/dept/course//professor/@pno'
	'/dept/course[.//professor]//student/@sname'
	'/dept/course[not(.//professor)]/@cno'
	"//student[@sname = 'N5']/ancestor::course/@cno"
	'/part/part//part[@kind = 7]/part/@name'
	'/part/part[.//part[@kind = 7]]//part[@kind = 8]/@name'
	'/part/part[not(.//part[@kind = 7])]/@name'
	"//part[@name = 'N5']/ancestor::part/@name"
)

# Each finds as many rows at any scale.  N stands for the first course that has 40 professors below it.
own_lookups=(
	'//course[@id = N]//professor/@pno'
	'//part[@id = 5001]//part/@name'
)

# The ways to write the step from the courses "r" to the next ones below them, and above them.
course_edges='SELECT prereq_of AS above, id AS below FROM course WHERE prereq_of IS NOT NULL
	UNION ALL SELECT s.course, c.id FROM student s JOIN course c ON c.student = s.id
	UNION ALL SELECT p.course, c.id FROM professor p JOIN course c ON c.professor = p.id'
declare -A course_down=(
	[probes]='SELECT n.id FROM r, LATERAL (SELECT id FROM course WHERE prereq_of = r.id
		UNION ALL SELECT c.id FROM student s JOIN course c ON c.student = s.id WHERE s.course = r.id
		UNION ALL SELECT c.id FROM professor p JOIN course c ON c.professor = p.id WHERE p.course = r.id) n'
	[edges]='SELECT below FROM r JOIN edges ON above = r.id'
	[rounds]='(WITH r AS (TABLE r) SELECT c.id FROM r JOIN course c ON c.prereq_of = r.id
		UNION ALL SELECT c.id FROM r JOIN student s ON s.course = r.id JOIN course c ON c.student = s.id
		UNION ALL SELECT c.id FROM r JOIN professor p ON p.course = r.id JOIN course c ON c.professor = p.id)'
)
course_up='SELECT c.id, c.prereq_of, c.student, c.professor, c.cno FROM r, LATERAL (SELECT r.prereq_of
	UNION ALL SELECT course FROM student WHERE id = r.student
	UNION ALL SELECT course FROM professor WHERE id = r.professor) n (id), LATERAL (SELECT * FROM course WHERE id = n.id OFFSET 0) c'

# counted COLUMN: the select list that all sides share.
counted() {
	echo "SELECT count(*), coalesce(sum(length($1)), 0)"
}

# course_queries INDEX: prints the forms of own_paths[INDEX], each ended by a null byte.
course_queries() {
	local edges="WITH RECURSIVE edges AS MATERIALIZED ($course_edges)" top='course top WHERE dept IS NOT NULL' down
	local walks="EXISTS (WITH RECURSIVE r (id) AS (SELECT top.id UNION ${course_down[probes]})
		SELECT FROM r, LATERAL (SELECT FROM professor WHERE course = r.id LIMIT 1) p)"
	local above="taught (id) AS (SELECT course FROM professor UNION SELECT above FROM taught JOIN edges ON below = taught.id)"
	local tests=("$walks" "(EXISTS (SELECT FROM professor WHERE course = top.id) OR $walks)" 'id IN (TABLE taught)') test

	case $1 in
		0) for down in "${course_down[@]}"; do
			printf '%s\0' "$edges, r (id) AS (SELECT id FROM $top UNION $down)
				$(counted pno) FROM r JOIN professor ON course = r.id"
		done ;;
		1) for test in "${tests[@]}"; do for down in "${course_down[@]}"; do
			printf '%s\0' "$edges, $above, r (id) AS (SELECT id FROM $top AND $test UNION $down)
				$(counted sname) FROM r JOIN student ON course = r.id"
		done; done ;;
		2) for test in "${tests[@]}"; do
			printf '%s\0' "$edges, $above $(counted cno) FROM $top AND NOT $test"
		done ;;
		3) printf '%s\0' "WITH RECURSIVE r AS (SELECT c.id, c.prereq_of, c.student, c.professor, c.cno
			FROM student s JOIN course c ON c.id = s.course WHERE sname = 'N5' UNION $course_up) $(counted cno) FROM r" ;;
	esac
}

# The ways to join the rows "r" to their children "c".
part_joins=(
	'r, LATERAL (SELECT * FROM part WHERE parent = r.id OFFSET 0) c'
	'r JOIN (SELECT * FROM part OFFSET 0) c ON c.parent = r.id'
	'r JOIN part c ON c.parent = r.id'
)

part_up='LATERAL (SELECT * FROM part WHERE id = up.parent OFFSET 0) c'

# From the selective end: the rows of a kind, each with its ancestors.
ancestors_of_kind() {
	echo "pairs AS (SELECT id, name, parent FROM part WHERE kind = $1
		UNION SELECT up.id, up.name, c.parent FROM pairs up, $part_up)"
}

# part_queries INDEX: the same for the hierarchy.
part_queries() {
	local top='part top WHERE parent IN (SELECT id FROM part WHERE parent IS NULL)' join test
	local above="up AS (SELECT parent FROM part WHERE kind = 7 UNION SELECT c.parent FROM up, $part_up)"
	local tests=('id IN (SELECT parent FROM up WHERE parent IS NOT NULL)'
		"EXISTS (WITH RECURSIVE r AS (SELECT id, kind FROM part WHERE parent = top.id
			UNION SELECT c.id, c.kind FROM ${part_joins[0]}) SELECT FROM r WHERE kind = 7)")

	case $1 in
		4)
			for join in "${part_joins[@]}"; do
				printf '%s\0' "WITH RECURSIVE r AS (SELECT id, kind FROM part WHERE parent IN (SELECT id FROM $top)
					UNION SELECT c.id, c.kind FROM $join) $(counted c.name) FROM ${part_joins[0]} WHERE r.kind = 7"
			done
			printf '%s\0' "WITH RECURSIVE $(ancestors_of_kind 7),
				r AS (SELECT DISTINCT id FROM pairs WHERE parent IN (SELECT id FROM $top)) $(counted c.name) FROM ${part_joins[0]}"
			;;
		5) for test in "${tests[@]}"; do
			printf '%s\0' "WITH RECURSIVE $above, r AS (SELECT id, kind, name FROM part WHERE parent IN (SELECT id FROM $top AND $test)
				UNION SELECT c.id, c.kind, c.name FROM ${part_joins[1]}) $(counted name) FROM r WHERE kind = 8" \
				"WITH RECURSIVE $above, $(ancestors_of_kind 8) $(counted name)
				FROM (SELECT DISTINCT id, name FROM pairs WHERE parent IN (SELECT id FROM $top AND $test)) r"
		done ;;
		6) for test in "${tests[@]}"; do
			printf '%s\0' "WITH RECURSIVE $above $(counted name) FROM $top AND NOT $test"
		done ;;
		7) printf '%s\0' "WITH RECURSIVE up AS (SELECT c.id, c.parent, c.name FROM part up, $part_up WHERE up.name = 'N5'
			UNION SELECT c.id, c.parent, c.name FROM up, $part_up) $(counted name) FROM up" ;;
	esac
}

# flat_recursion SEED EDGE...: SQLGen-R's rows (origin, id, tag).  An edge is "parent:child:column".
flat_recursion() {
	local edge parent child column arms=''

	for edge in "${@:2}"; do
		IFS=: read -r parent child column <<<"$edge"
		arms+="${arms:+ UNION ALL }SELECT p.origin, t.id, '$child' FROM previous p"
		arms+=" JOIN $child t ON t.$column = p.id WHERE p.tag = '$parent'"
	done
	echo "WITH RECURSIVE r (origin, id, tag) AS ($1 UNION (WITH previous AS (TABLE r) $arms))"
}

# flat_query INDEX.  SQLGen-R has no upward axes, so it answers only Fan's shapes.
flat_query() {
	local courses parts

	courses=$(flat_recursion "SELECT id, id, 'course' FROM course WHERE dept IS NOT NULL" course:course:prereq_of \
		course:student:course student:course:student course:professor:course professor:course:professor)
	parts=$(flat_recursion "SELECT parent, id, 'part' FROM part
		WHERE parent IN (SELECT id FROM part WHERE parent IN (SELECT id FROM part WHERE parent IS NULL))" part:part:parent)
	local taught="SELECT origin FROM r WHERE tag = 'professor'" of_kind='r JOIN part USING (id) WHERE kind ='

	case $1 in
		0) echo "$courses $(counted pno) FROM professor WHERE id IN (SELECT id FROM r WHERE tag = 'professor')" ;;
		1) echo "$courses $(counted sname) FROM student WHERE id IN (SELECT id FROM r
			JOIN (SELECT DISTINCT origin FROM ($taught) t) t USING (origin) WHERE tag = 'student')" ;;
		2) echo "$courses $(counted cno) FROM course WHERE id IN (SELECT origin FROM r EXCEPT $taught)" ;;
		4) echo "$parts $(counted name) FROM part WHERE parent IN (SELECT id FROM $of_kind 7)" ;;
		5) echo "$parts $(counted name) FROM part WHERE id IN (SELECT id FROM $of_kind 8
			AND origin IN (SELECT origin FROM $of_kind 7))" ;;
		6) echo "$parts $(counted name) FROM part WHERE id IN (SELECT id FROM part
			WHERE parent IN (SELECT id FROM part WHERE parent IS NULL) EXCEPT SELECT origin FROM $of_kind 7)" ;;
	esac
}

# create_own_tables SCHEMA SCALE.  The collection has the schema's name, with "_tables".
create_own_tables() {
	sql -c "DROP SCHEMA IF EXISTS $1, $1_tables CASCADE" --set=schema="$1" --set=scale="$2" -f "$bench/own_tables.sql" \
		-c "SELECT xpra.register_tables('$1_tables', '{dept, course, student, professor, part}')" >/dev/null
}

# time_own STATEMENT.  JIT is off, which would otherwise cost the other sides much of their time.
time_own() {
	PGOPTIONS='-c jit=off -c search_path=own,public' time_sql tuned "$1"
}

# fastest_form INDEX CORPUS: measures each hand-written form once, and sets "fastest".
fastest_form() {
	local form figures least='' number=0

	while IFS= read -r -d '' -u 3 form; do
		figures=$(SLOW_MS=500 time_own "$form")
		measure tables "form $((++number))" "$2" "${own_paths[$1]}" echo "$figures"
		if [[ -z $least ]] || awk "BEGIN { exit !(${figures%% *} < $least) }"; then
			least=${figures%% *} fastest=$form
		fi
	done 3< <(course_queries "$1" && part_queries "$1")
}

own_corpus() {
	if [[ $1 == *part* ]]; then echo hierarchy; else echo courses; fi
}

measure_own_path() {
	local path=${own_paths[$1]} corpus fastest flat run=1

	corpus=$(own_corpus "$path")
	flat=$(flat_query "$1")
	fastest_form "$1" "$corpus"
	for ((run = 1; run <= RUNS; run++)); do
		measure tables xpra "$corpus" "$path" time_own "$(xpra_sql own_tables "$path")"
		measure tables hand "$corpus" "$path" time_own "$fastest"
		[[ -z $flat ]] || SLOW_MS=500 measure tables flat "$corpus" "$path" time_own "$flat"
	done
}

# time_lookup SCHEMA PATH
time_lookup() {
	local course

	course=$(sql -At -c "SELECT min(id) FROM xpra.xpath_table('$1_tables', '//course[@id < 1000]', '{@id, count(.//professor)}')
		AS t(id int, professors int) WHERE professors = 40")
	time_own "$(xpra_sql "$1_tables" "${2/= N/= ${course:-1}}")"
}

part_tables() {
	local i path run

	use_cluster tuned
	create_own_tables own "$SCALE"
	for i in "${!own_paths[@]}"; do
		measure_own_path "$i"
	done
	create_own_tables own_large "$(awk "BEGIN { print $SCALE * 10 }")"
	for path in "${own_lookups[@]}"; do
		for ((run = 1; run <= RUNS; run++)); do
			measure lookups xpra "$(own_corpus "$path")" "$path" time_lookup own "$path"
			measure lookups 'xpra large' "$(own_corpus "$path")" "$path" time_lookup own_large "$path"
		done
	done
	sql -c 'DROP SCHEMA own, own_tables, own_large, own_large_tables CASCADE'
}
