/*
 * to_sql.c
 *	  Prints the algebra as SQL, or as a tree of operators for xpra.explain.
 *
 * This is the one place where queries become SQL text, and so the one that quotes.  The text
 * means the same under any setting, provided that pg_catalog comes first in the search path.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_collation_d.h"
#include "catalog/pg_namespace_d.h"
#include "catalog/pg_operator_d.h"
#include "common/shortest_dec.h"
#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/formatting.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "algebra/correlation.h"
#include "compat/postgresql.h"

#define MAX_INDENT 60
#define MAX_ALIAS_WORD 24
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef struct Printer
{
	StringInfoData out;
	bool as_algebra;
	bool unqualified; /* columns stand without their range, as in an index */
	int depth;
	int naliases;
	const Rel *block;	  /* that the term being printed is sure to stay in, or NULL */
	const Rel *pulled_up; /* the subquery in FROM that comes next, if it may be pulled up */
} Printer;

static void print_term(Printer *p, const Term *term);
static void print_rel(Printer *p, Rel *rel);

static void
put(Printer *p, const char *text)
{
	appendStringInfoString(&p->out, text);
}

static void
start_line(Printer *p, const char *text)
{
	if (p->out.len > 0)
		put(p, "\n");
	appendStringInfoSpaces(&p->out, 2 * Min(p->depth, MAX_INDENT));
	put(p, text);
}

static const char *
new_alias(Printer *p, const char *word)
{
	size_t length = strlen(word);

	if (strncmp(word, "_xpra_", 6) == 0)
		return new_alias(p, word + 6);
	if (length > MAX_ALIAS_WORD || strspn(word, LETTERS "_") != length)
		word = "t";
	return psprintf("%s%d", asc_tolower(word, strlen(word)), ++p->naliases);
}

static const char *
range_alias(Printer *p, Range *range)
{
	if (range->alias == NULL)
		range->alias = new_alias(p, range->name);
	return range->alias;
}

static const char *
fixpoint_alias(Printer *p, Rel *rel)
{
	if (rel->alias == NULL)
		rel->alias = new_alias(p, "closure");
	return rel->alias;
}

static void
print_terms(Printer *p, List *terms, int first)
{
	for (int i = first; i < list_length(terms); i++)
	{
		put(p, i > first ? ", " : "");
		print_term(p, list_nth(terms, i));
	}
}

static void
print_sort_keys(Printer *p, List *keys)
{
	ListCell *cell;

	foreach(cell, keys)
	{
		SortKey *key = lfirst(cell);

		put(p, foreach_current_index(cell) > 0 ? ", " : "");
		print_term(p, key->term);
		put(p, key->descending ? " DESC" : "");
	}
}

static void
print_nested(Printer *p, Rel *rel)
{
	int indent = p->as_algebra ? 1 : 2;

	put(p, "(");
	p->depth += indent;
	print_rel(p, rel);
	p->depth -= indent;
	put(p, ")");
}

/* A term as the operand of something that binds tightly. */
static void
print_operand(Printer *p, const Term *term)
{
	bool loose = (term->kind >= TERM_OPERATOR && term->kind <= TERM_NOT_NULL) ||
				 (term->kind == TERM_INTEGER && term->integer < 0);

	put(p, loose ? "(" : "");
	print_term(p, term);
	put(p, loose ? ")" : "");
}

static void
print_condition(Printer *p, const Term *term)
{
	if (term->kind == TERM_AND || term->kind == TERM_OR)
		print_operand(p, term);
	else
		print_term(p, term);
}

static void
print_type(Printer *p, const Term *term)
{
	put(p, "::");
	put(p, format_type_extended(term->type, term->typmod,
								FORMAT_TYPE_TYPEMOD_GIVEN | FORMAT_TYPE_FORCE_QUALIFY));
}

static const char *
operator_name(Oid operator_oid)
{
	Oid schema =
		GetSysCacheOid1(OPEROID, Anum_pg_operator_oprnamespace, ObjectIdGetDatum(operator_oid));

	if (schema == PG_CATALOG_NAMESPACE)
		return get_opname(operator_oid);
	return psprintf("OPERATOR(%s.%s)", quote_identifier(get_namespace_name(schema)),
					get_opname(operator_oid));
}

static const char *
collation_name(Oid collation)
{
	Oid schema =
		GetSysCacheOid1(COLLOID, Anum_pg_collation_collnamespace, ObjectIdGetDatum(collation));

	return quote_qualified_identifier(schema != PG_CATALOG_NAMESPACE ? get_namespace_name(schema)
																	 : NULL,
									  get_collation_name(collation));
}

static void
print_number(Printer *p, double number)
{
	char digits[DOUBLE_SHORTEST_DECIMAL_LEN];

	double_to_shortest_decimal_buf(number, digits);
	appendStringInfo(&p->out, signbit(number) || isinf(number) ? "'%s'::float8" : "%s::float8",
					 digits);
}

static void
print_bytes(Printer *p, const bytea *bytes)
{
	const unsigned char *data = (const unsigned char *) VARDATA_ANY(bytes);

	put(p, "E'\\\\x");
	for (size_t i = 0; i < VARSIZE_ANY_EXHDR(bytes); i++)
		appendStringInfo(&p->out, "%02x", data[i]);
	put(p, "'::bytea");
}

static void
print_call(Printer *p, const Term *term)
{
	appendStringInfo(&p->out, "%s(", term->text);
	print_terms(p, term->args, 0);
	put(p, term->args == NIL && strcmp(term->text, "count") == 0 ? "*" : "");
	if (term->kind == TERM_WINDOW)
	{
		put(p, term->partition != NIL ? ") OVER (PARTITION BY " : ") OVER (");
		print_terms(p, term->partition, 0);
	}
	if (term->order != NIL)
	{
		put(p, term->kind == TERM_WINDOW && term->partition == NIL ? "ORDER BY " : " ORDER BY ");
		print_sort_keys(p, term->order);
	}
	put(p, term->earlier_rows ? " ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)" : ")");
}

/* A condition that always holds.  See correlation.h. */
static void
print_mention(Printer *p, List *columns)
{
	for (; columns != NIL; columns = list_copy_tail(columns, FUNC_MAX_ARGS))
	{
		put(p, "num_nulls(");
		print_terms(p, list_copy_head(columns, FUNC_MAX_ARGS), 0);
		put(p, list_length(columns) > FUNC_MAX_ARGS ? ") + " : ") IS NOT NULL");
	}
}

/* "prefix" is what SQL has before the parenthesis.  The planner can still make EXISTS a join. */
static void
print_subquery(Printer *p, const char *prefix, const Term *term)
{
	List *outer = p->as_algebra ? NIL : outer_columns(term->rel, p->block);

	if (outer != NIL)
	{
		put(p, term->kind == TERM_EXISTS ? "(" : "CASE WHEN ");
		print_mention(p, outer);
		put(p, term->kind == TERM_EXISTS ? " AND " : " THEN ");
	}
	put(p, prefix);
	print_nested(p, term->rel);
	if (outer != NIL)
		put(p, term->kind == TERM_EXISTS ? ")" : " END");
}

/* NOT EXISTS and IS NULL are the forms that the planner knows best. */
static void
print_not(Printer *p, const Term *operand)
{
	if (operand->kind == TERM_EXISTS)
		print_subquery(p, "NOT EXISTS ", operand);
	else if (operand->kind == TERM_NOT_NULL)
	{
		print_operand(p, linitial(operand->args));
		put(p, " IS NULL");
	}
	else
	{
		print_operand(p, operand);
		put(p, " IS NOT TRUE");
	}
}

static void
print_case(Printer *p, List *args)
{
	put(p, "CASE WHEN ");
	print_term(p, linitial(args));
	put(p, " THEN ");
	print_term(p, lsecond(args));
	if (list_length(args) > 2)
	{
		put(p, " ELSE ");
		print_term(p, lthird(args));
	}
	put(p, " END");
}

static void
print_term(Printer *p, const Term *term)
{
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	switch (term->kind)
	{
		case TERM_COLUMN:
			if (!p->unqualified)
				appendStringInfo(&p->out, "%s.", range_alias(p, term->range));
			put(p, quote_identifier(term->text));
			break;
		case TERM_INTEGER:
			appendStringInfo(&p->out, INT64_FORMAT, term->integer);
			break;
		case TERM_NUMBER:
			print_number(p, term->number);
			break;
		case TERM_TEXT:
			put(p, quote_literal_cstr(term->text));
			break;
		case TERM_BYTES:
			print_bytes(p, term->bytes);
			break;
		case TERM_BOOLEAN:
			put(p, term->integer ? "true" : "false");
			break;
		case TERM_NULL:
			put(p, "NULL");
			print_type(p, term);
			break;
		case TERM_PARAMETER:
			appendStringInfo(&p->out, "$" INT64_FORMAT, term->integer);
			break;
		case TERM_CALL:
		case TERM_WINDOW:
			print_call(p, term);
			break;
		case TERM_OPERATOR:
			print_operand(p, linitial(term->args));
			appendStringInfo(&p->out, " %s ",
							 term->text != NULL ? term->text : operator_name(term->type));
			print_operand(p, lsecond(term->args));
			break;
		case TERM_COLLATE:
			print_operand(p, linitial(term->args));
			appendStringInfo(&p->out, " COLLATE %s", collation_name(term->type));
			break;
		case TERM_IN:
			print_operand(p, linitial(term->args));
			put(p, " IN (");
			print_terms(p, term->args, 1);
			put(p, ")");
			break;
		case TERM_AND:
		case TERM_OR:
			foreach(cell, term->args)
			{
				if (foreach_current_index(cell) > 0)
					put(p, term->kind == TERM_AND ? " AND " : " OR ");
				print_condition(p, lfirst(cell));
			}
			break;
		case TERM_NOT:
			print_not(p, linitial(term->args));
			break;
		case TERM_IS_TRUE:
		case TERM_NOT_NULL:
			print_operand(p, linitial(term->args));
			put(p, term->kind == TERM_IS_TRUE ? " IS TRUE" : " IS NOT NULL");
			break;
		case TERM_CASE:
			print_case(p, term->args);
			break;
		case TERM_CAST:
			print_operand(p, linitial(term->args));
			print_type(p, term);
			break;
		case TERM_ARRAY:
			put(p, "ARRAY[");
			print_terms(p, term->args, 0);
			put(p, "]");
			break;
		case TERM_EXISTS:
			print_subquery(p, "EXISTS ", term);
			break;
		case TERM_SUBQUERY:
			print_subquery(p, "", term);
			break;
		case TERM_ARRAY_QUERY:
			print_subquery(p, "ARRAY", term);
			break;
	}
	if (term->note != NULL && strspn(term->note, LETTERS "0123456789_-.:@ ") == strlen(term->note))
		appendStringInfo(&p->out, " /* %s */", term->note);
}

static void
print_range(Printer *p, Range *range, bool first)
{
	if (!first && !p->as_algebra && (range->kind == RANGE_REL || range->kind == RANGE_FUNCTION))
		put(p, "LATERAL ");
	switch (range->kind)
	{
		case RANGE_TABLE:
			put(p, range->only ? "ONLY " : "");
			put(p, quote_qualified_identifier(range->schema, range->name));
			break;
		case RANGE_REL:
			p->pulled_up = may_be_pulled_up(range->rel) ? range->rel : NULL;
			print_nested(p, range->rel);
			break;
		case RANGE_FUNCTION:
			print_term(p, range->call);
			break;
		case RANGE_RECURSION:
			put(p, fixpoint_alias(p, range->rel));
			break;
	}
	appendStringInfo(&p->out, " AS %s", range_alias(p, range));
	if (range->optional_on != NULL)
	{
		put(p, " ON ");
		print_term(p, range->optional_on);
	}
}

static void
print_outputs(Printer *p, const Rel *block, List *names)
{
	ListCell *cell;

	foreach(cell, block->outputs)
	{
		Term *term = lfirst(cell);
		const char *name = list_nth(names, foreach_current_index(cell));

		put(p, foreach_current_index(cell) > 0 ? ", " : " ");
		print_term(p, term);
		if (term->kind != TERM_COLUMN || strcmp(term->text, name) != 0)
			appendStringInfo(&p->out, " AS %s", quote_identifier(name));
	}
}

static void
print_block_sql(Printer *p, const Rel *block, List *names)
{
	const Rel *enclosing = p->block;
	ListCell *cell;

	p->block = block == p->pulled_up ? NULL : block;
	start_line(p, block->distinct ? "SELECT DISTINCT" : "SELECT");
	if (block->distinct_on != NIL)
	{
		put(p, " DISTINCT ON (");
		print_terms(p, block->distinct_on, 0);
		put(p, ")");
	}
	print_outputs(p, block, names);
	put(p, block->outputs == NIL ? " 1" : "");
	p->block = block;
	foreach(cell, block->ranges)
	{
		Range *range = lfirst(cell);
		bool first = foreach_current_index(cell) == 0;

		put(p, first || range->optional_on != NULL ? "" : ",");
		start_line(p, first ? "FROM " : range->optional_on != NULL ? "LEFT JOIN " : "  ");
		print_range(p, range, first);
	}
	foreach(cell, block->conditions)
	{
		start_line(p, foreach_current_index(cell) == 0 ? "WHERE " : "  AND ");
		print_condition(p, lfirst(cell));
	}
	if (block->group != NIL)
	{
		start_line(p, "GROUP BY ");
		print_terms(p, block->group, 0);
	}
	if (block->order != NIL)
	{
		start_line(p, "ORDER BY ");
		print_sort_keys(p, block->order);
	}
	if (block->first_only)
		start_line(p, "LIMIT 1");

	/* The planner keeps workers out of a subquery whose offset it has yet to cast. */
	if (block->shared)
		start_line(p, "OFFSET '0'");
	else if (block->skip > 0 || (block->fenced && !block->first_only))
		start_line(p, psprintf("OFFSET " INT64_FORMAT, block->skip));
	p->block = enclosing;
}

/* Starts an operator's line; its operand follows, further in. */
static void
start_operator(Printer *p, const char *name)
{
	start_line(p, name);
	p->depth++;
}

static void
print_block_algebra(Printer *p, const Rel *block, List *names)
{
	int depth = p->depth;
	ListCell *cell;

	if (block->first_only)
		start_operator(p, psprintf("row " INT64_FORMAT, block->skip + 1));
	if (block->distinct || block->distinct_on != NIL)
	{
		start_operator(p, block->distinct ? "distinct" : "first for each ");
		print_terms(p, block->distinct_on, 0);
	}
	if (block->order != NIL)
	{
		start_operator(p, "sort ");
		print_sort_keys(p, block->order);
	}
	start_operator(p, "project");
	print_outputs(p, block, names);
	if (block->group != NIL)
	{
		start_operator(p, "group ");
		print_terms(p, block->group, 0);
	}
	if (block->conditions != NIL)
	{
		start_operator(p, "select ");
		print_term(p, term_all(block->conditions));
	}
	if (list_length(block->ranges) > 1)
		start_operator(p, "join");
	foreach(cell, block->ranges)
	{
		Range *range = lfirst(cell);

		start_line(p, range->optional_on != NULL ? "optional " : "");
		put(p, range->kind == RANGE_TABLE ? "scan " : "");
		print_range(p, range, true);
	}
	p->depth = depth;
}

static void
print_block(Printer *p, const Rel *block, List *names)
{
	if (p->as_algebra)
		print_block_algebra(p, block, names);
	else
		print_block_sql(p, block, names);
}

static void
print_branches(Printer *p, const Rel *rel)
{
	ListCell *cell;

	foreach(cell, rel->branches)
	{
		Rel *block = lfirst(cell);
		bool enclose = !p->as_algebra && (block->order != NIL || block->fenced);

		if (foreach_current_index(cell) > 0 && !p->as_algebra)
			start_line(p, rel->kind == REL_UNION ? "UNION ALL" : "UNION");
		put(p, enclose ? " (" : "");
		print_block(p, block, rel->names);
		put(p, enclose ? ")" : "");
	}
}

static void
print_rel(Printer *p, Rel *rel)
{
	check_stack_depth();
	if (rel->kind == REL_BLOCK)
		print_block(p, rel, rel->names);
	else if (p->as_algebra)
	{
		start_operator(p, rel->kind == REL_UNION ? "union"
												 : psprintf("fixpoint %s", fixpoint_alias(p, rel)));
		print_branches(p, rel);
		p->depth--;
	}
	else if (rel->kind == REL_UNION)
		print_branches(p, rel);
	else
	{
		start_operator(p, psprintf("WITH RECURSIVE %s AS (", fixpoint_alias(p, rel)));
		print_branches(p, rel);
		p->depth--;
		put(p, ")");
		start_line(p, psprintf("SELECT * FROM %s", rel->alias));
	}
}

static char *
print_whole(Rel *rel, bool as_algebra)
{
	Printer p = {.as_algebra = as_algebra};

	initStringInfo(&p.out);
	print_rel(&p, rel);
	return p.out.data;
}

char *
rel_to_sql(Rel *rel)
{
	return print_whole(rel, false);
}

char *
rel_to_algebra(Rel *rel)
{
	return print_whole(rel, true);
}

/* "options" follows the key: an operator class, the closing parenthesis, storage parameters. */
char *
index_to_sql(const char *name, Range *table, const char *method, Term *key, const char *options,
			 Term *condition)
{
	Printer p = {.unqualified = true};

	initStringInfo(&p.out);
	appendStringInfo(&p.out, "CREATE INDEX %s ON %s USING %s (", quote_identifier(name),
					 quote_qualified_identifier(table->schema, table->name), method);
	print_term(&p, key);
	put(&p, options);
	if (!term_is(condition, true))
	{
		put(&p, " WHERE ");
		print_term(&p, condition);
	}
	return p.out.data;
}

char *
drop_index_to_sql(const char *schema, const char *name)
{
	return psprintf("DROP INDEX %s", quote_qualified_identifier(schema, name));
}
