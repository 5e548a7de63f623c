/*
 * advice.c
 *	  The indexes on users' tables that xpra.explain recommends.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "utils/builtins.h"

#include "compile/access/tables/members.h"

static char *
index_statement(const Compiler *cc, List *columns)
{
	const UserTable *table = user_table(cc->source, ((UserColumn *) linitial(columns))->owner);
	StringInfoData sql;
	ListCell *cell;

	initStringInfo(&sql);
	appendStringInfo(&sql, "CREATE INDEX ON %s (",
					 quote_qualified_identifier(table->schema, table->name));
	foreach(cell, columns)
		appendStringInfo(&sql, "%s%s", quote_identifier(((UserColumn *) lfirst(cell))->name),
						 lnext(columns, cell) != NULL ? ", " : ");");
	return sql.data;
}

char *
column_index_advice(const Compiler *cc, int cls, IndexKind kind)
{
	const UserColumn *column = value_column(cc->source, cls);

	if (column == NULL || kind == INDEX_SUBSTRING || !type_serves(column, kind))
		return NULL;
	return index_statement(cc, list_make1(unconstify(UserColumn *, column)));
}

/* A line break in the name would end the comment. */
static char *
on_one_line(const char *name)
{
	char *copy = pstrdup(name);

	for (char *at = copy; (at = strpbrk(at, "\r\n")) != NULL;)
		*at = ' ';
	return copy;
}

List *
link_index_advice(const Compiler *cc, const Bitmapset *parents, const Bitmapset *children)
{
	List *lines = NIL;
	ListCell *cell;

	foreach(cell, registered_of(cc->source)->links)
	{
		const ForeignKey *link = lfirst(cell);
		List *columns = NIL;
		ListCell *pair;

		if (link->is_indexed || !bms_is_member(link->parent, parents) ||
			!bms_is_member(link->child, children))
			continue;
		foreach(pair, link->pairs)
			columns =
				lappend(columns, unconstify(UserColumn *, ((ColumnPair *) lfirst(pair))->child));
		lines = lappend(lines, psprintf("%s -- foreign key %s has no index",
										index_statement(cc, columns), on_one_line(link->name)));
	}
	return lines;
}
