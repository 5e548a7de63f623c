/*
 * expression_text.c
 *	  Prints a path expression as regular XPath.
 *
 * An edge can be printed as its target alone, because all walks of a term begin at one vertex.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "paths/expression.h"

/* An expression of up to so many steps is written out in full. */
#define MAX_WRITTEN_STEPS 200

typedef struct Printer
{
	const PathTerm *terms;
	char *const *vertex_names;
	int *labels; /* for each term, the N of its name $eN, or 0 */
	StringInfoData out;
} Printer;

static void print_term(Printer *printer, int index);

static void
print_operand(Printer *printer, int index, PathOp parent)
{
	bool parenthesize =
		parent == PATH_STAR || (parent == PATH_CONCAT && printer->labels[index] == 0 &&
								printer->terms[index].op == PATH_UNION);

	if (parenthesize)
		appendStringInfoChar(&printer->out, '(');
	if (printer->labels[index] != 0)
		appendStringInfo(&printer->out, "$e%d", printer->labels[index]);
	else
		print_term(printer, index);
	if (parenthesize)
		appendStringInfoChar(&printer->out, ')');
}

static void
print_term(Printer *printer, int index)
{
	const PathTerm *term = &printer->terms[index];

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	switch (term->op)
	{
		case PATH_EMPTY:
			appendStringInfoString(&printer->out, "self::node()[false()]");
			break;
		case PATH_IDENTITY:
			appendStringInfoChar(&printer->out, '.');
			break;
		case PATH_EDGE:
			appendStringInfoString(&printer->out, printer->vertex_names[term->right]);
			break;
		case PATH_CONCAT:
		case PATH_UNION:
			print_operand(printer, term->left, term->op);
			appendStringInfoString(&printer->out, term->op == PATH_CONCAT ? "/" : " | ");
			print_operand(printer, term->right, term->op);
			break;
		case PATH_STAR:
			print_operand(printer, term->left, term->op);
			appendStringInfoChar(&printer->out, '*');
			break;
	}
}

/* Names and prints each term, other than an edge, that is used more than once. */
static void
define_shared_terms(Printer *printer, int nterms)
{
	int *uses = palloc0(nterms * sizeof(int));
	int nlabels = 0;

	for (const PathTerm *term = printer->terms; term < printer->terms + nterms; term++)
	{
		if (path_arity(term) >= 1)
			uses[term->left]++;
		if (path_arity(term) == 2)
			uses[term->right]++;
	}
	for (int i = 0; i < nterms; i++)
	{
		if (uses[i] < 2 || printer->terms[i].op == PATH_EDGE)
			continue;
		printer->labels[i] = ++nlabels;
		appendStringInfo(&printer->out, "$e%d := ", nlabels);
		print_term(printer, i);
		appendStringInfoChar(&printer->out, '\n');
	}
	pfree(uses);
}

char *
path_to_string(const PathExpression *expression, char *const *vertex_names)
{
	Printer printer = {.terms = expression->terms, .vertex_names = vertex_names};
	int root = expression->nterms - 1;

	printer.labels = palloc0(expression->nterms * sizeof(int));
	initStringInfo(&printer.out);
	if (path_count_written(expression, PATH_EDGE) > MAX_WRITTEN_STEPS)
		define_shared_terms(&printer, expression->nterms);

	/* A group must follow a slash. */
	if (root > 0 || expression->terms[root].op == PATH_EDGE)
		appendStringInfoString(&printer.out, "./");
	print_operand(&printer, root, PATH_CONCAT);
	pfree(printer.labels);
	return printer.out.data;
}
