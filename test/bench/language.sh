# The part that measures what XPath 3.1 adds, on open collections.  Sourced.
# shellcheck shell=bash disable=SC2154

# shellcheck disable=SC2034 # The loads read it.
LANGUAGE_CORPORA='mame dept orders'
NESTED_COLUMNS=(../@name @name @cloneof description year publisher 'count(part)')
NESTED_ARRAY="array { part/dataarea/rom/map { 'name': @name, 'size': @size } }"

# for_each_expression COMMAND...: appends the corpus and the expression of each query to the command.
for_each_expression() {
	local corpus expression

	while read -r -u 3 corpus expression; do
		! has_corpus "$corpus" || "$@" "$corpus" "$expression"
	done 3<"$bench/workloads/language.txt"
}

# basex_expression CORPUS EXPRESSION.  Like xpra, it evaluates the expression once for each document, and
# gives a map as JSON.  A path starts at the database, so that BaseX may use its indexes.
basex_expression() {
	local items="db:open('$1') ! ($2)"

	[[ $2 != /* ]] || items="db:open('$1')$2"
	[[ $2 != *'map {'* ]] || items+=" ! serialize(., map { 'method': 'json', 'indent': 'no' })"
	echo "let \$r := $items return (count(\$r), sum(\$r ! string-length(string(.))))"
}

load_dept_tenth() {
	stage_dept dept_tenth "$(awk "BEGIN { print $SCALE / 10 }")"
	sql -c 'DROP SCHEMA IF EXISTS dept_tenth_open CASCADE' -c "$(load_sql dept_tenth open)" \
		-c "$(index_sql dept_tenth_open dept)" >/dev/null
	settle
}

warm_expression() {
	ask_timer basex "$1" "$BASEX_FIRST_WARM_UP_MS" 0 "$(basex_expression "$@")" >/dev/null
}

measure_expression() {
	measure language basex "$@" time_basex "$1" "$(basex_expression "$@")"
	measure language xpra "$@" time_xpra tuned open "$@"
	[[ $1 != dept ]] || measure language xpra dept_tenth "$2" time_xpra tuned open dept_tenth "$2"
}

measure_nested_table() {
	local i paths='' definitions='' xmltable='' names=''

	for i in "${!NESTED_COLUMNS[@]}"; do
		paths+="'${NESTED_COLUMNS[i]}', "
		definitions+="c$i text, "
		xmltable+="c$i text PATH '${NESTED_COLUMNS[i]}', "
		names+="c$i, "
	done
	names="count(*), sum(length(concat(${names%, })) + jsonb_array_length(roms))"
	measure nested xpra mame 'nested array' time_sql tuned "SELECT $names
		FROM xpra.xpath_table('mame_open', '//software', ARRAY[$paths $(literal "$NESTED_ARRAY")])
			AS t($definitions roms jsonb)"
	CAP=$((CAP * 6)) measure_peer nested mame 'nested array' 0 time_sql column "SELECT $names
		FROM mame_column, XMLTABLE('//software' PASSING doc COLUMNS $xmltable node xml PATH '.'),
			LATERAL (SELECT coalesce(jsonb_agg(rom), '[]') AS roms FROM XMLTABLE('/software/part/dataarea/rom'
				PASSING node COLUMNS name text PATH '@name', size text PATH '@size') AS rom) AS nested"
}

part_language() {
	local run

	use_cluster tuned
	! has_corpus dept || once tuned-dept_tenth load_dept_tenth
	for_each_expression warm_expression
	for ((run = 1; run <= RUNS; run++)); do
		for_each_expression measure_expression
		! has_corpus mame || measure_nested_table
	done
}
