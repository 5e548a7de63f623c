# Merges the tables of a report into a page, and prints the page.  A table belongs under the heading of
# the same title.  Titles that the page has are appended to the file "placed".
#
# Usage: awk -v placed=FILE -v skip=PATTERN -f merge_tables.awk REPORT PAGE
#
# A row is known by its cells before the first column of numbers.  A row that the report lacks stays,
# and so does a cell that it leaves empty.  A table whose columns have changed is replaced.

# An escaped bar is part of a cell.
function split_row(row, cells) {
	gsub(/\\\|/, "\001", row)
	return split(row, cells, "|") - 1
}

# Rows whose keys are equal are told apart by their order.
function row_key(row, rule, seen,    cells, rules, count, i, key) {
	count = split_row(row, cells)
	split_row(rule, rules)
	for (i = 2; i <= count && rules[i] !~ /:/; i++)
		key = key "|" cells[i]
	return key SUBSEP (++seen[key])
}

function merged_row(old, new,    old_cells, new_cells, count, i, row) {
	split_row(old, old_cells)
	count = split_row(new, new_cells)
	for (i = 2; i <= count; i++)
		row = row "|" (new_cells[i] ~ /[^ ]/ ? new_cells[i] : old_cells[i])
	gsub(/\001/, "\\|", row)
	return row "|"
}

function print_table(    rule, rows, count, position, old_seen, new_seen, i, key) {
	rule = report[title, 2]
	print report[title, 1] "\n" rule
	for (i = 3; i <= old_count && old[1] == report[title, 1]; i++) {
		rows[++count] = old[i]
		position[row_key(old[i], rule, old_seen)] = count
	}
	for (i = 3; i <= report_count[title]; i++) {
		key = row_key(report[title, i], rule, new_seen)
		if (key in position)
			rows[position[key]] = merged_row(rows[position[key]], report[title, i])
		else
			rows[++count] = report[title, i]
	}
	for (i = 1; i <= count; i++)
		print rows[i]
	print title >>placed
	old_count = 0
}

old_count && !/^\|/ { print_table() }
/^#+ / { title = $0; sub(/^#+ /, "", title) }
NR == FNR { if (/^\|/) report[title, ++report_count[title]] = $0; next }
/^\|/ && title in report_count {
	if (title !~ skip) {
		old[++old_count] = $0
		next
	}
	print title >>placed
}
{ print }
END { if (old_count) print_table() }
