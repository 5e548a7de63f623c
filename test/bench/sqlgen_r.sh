# The baseline for closures: SQLGen-R's translation of Fan's three query shapes, over the tables of
# the dept DTD.  One recursion has an arm for each edge of the component {course, student, professor},
# and tags each row with its table.  Sourced.
# shellcheck shell=bash

# shellcheck disable=SC2034
fan_paths=(
	'/dept/course//professor/pno'
	'/dept/course[.//professor]//student'
	'/dept/course[not(.//professor)]'
)

# The rows below each top-level course, as (origin, id, tag).
sqlgen_recursion() {
	local edge arms=''

	for edge in course:course course:student student:course course:professor professor:course; do
		arms+="${arms:+ UNION ALL }SELECT p.origin, t.id, '${edge#*:}' FROM previous p"
		arms+=" JOIN $1.${edge#*:} t ON t.parent = p.id WHERE p.tag = '${edge%:*}'"
	done
	echo "WITH RECURSIVE r(origin, id, tag) AS (" \
		"SELECT c.id, c.id, 'course' FROM $1.dept d JOIN $1.course c ON c.parent = d.id" \
		"UNION ALL (WITH previous AS (TABLE r) $arms))"
}

# sqlgen_sql COLLECTION INDEX: counts the nodes of fan_paths[INDEX].  A predicate is one grouping by
# origin; written as EXISTS, it may be planned as a nested loop over the recursion's rows.
sqlgen_sql() {
	local origins="(SELECT count(*) FILTER (WHERE tag = 'student') AS students,
		bool_or(tag = 'professor') AS has_professor FROM r GROUP BY origin) origins"
	local selects=(
		"count(*) FROM r WHERE tag = 'professor'"
		"coalesce(sum(students), 0) FROM $origins WHERE has_professor"
		"count(*) FROM $origins WHERE NOT has_professor"
	)

	echo "$(sqlgen_recursion "$1") SELECT ${selects[$2]}"
}
