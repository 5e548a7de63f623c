/*
 * printer.c
 *	  From a query tree back to text that parses to the same tree.
 *
 * A binary operator has a space on each side, and a closure's sign touches its parenthesis: the
 * parser tells "a/(b) * /c" from a closure by that.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "xpath/printer.h"

static void print_expr(Printer *p, const XPath *expr);

static Precedence
precedence_of(const XPath *expr)
{
	const OperatorInfo *info = operator_of(expr);

	switch (expr->kind)
	{
		case XP_FOR:
		case XP_LET:
		case XP_SOME:
		case XP_EVERY:
		case XP_IF:
			return PRECEDENCE_SINGLE;
		case XP_VALUE_COMPARE:
		case XP_NODE_ORDER:
			/* Neither can be an operand of another comparison. */
			return PRECEDENCE_EQUALITY;
		case XP_NEGATE:
		case XP_PLUS:
			return PRECEDENCE_UNARY;
		case XP_CAST:
			return expr->allows_empty ? PRECEDENCE_PRIMARY : PRECEDENCE_CAST;
		case XP_CASTABLE:
			return PRECEDENCE_CAST;
		case XP_PATH:
			/* A bare "/" would take an operator after it for a name. */
			return expr->steps == NIL ? PRECEDENCE_SINGLE : PRECEDENCE_PATH;
		case XP_FILTER:
			return PRECEDENCE_FILTER;
		default:
			return info != NULL ? info->precedence : PRECEDENCE_PRIMARY;
	}
}

/* Puts parentheses around what has been printed from the offset "start". */
static void
parenthesize(Printer *p, int start)
{
	int length = p->out.len - start;

	appendStringInfoString(&p->out, "()");
	memmove(p->out.data + start + 1, p->out.data + start, length);
	p->out.data[start] = '(';
}

/* Prints in parentheses whatever binds less tightly than "least". */
void
print_operand(Printer *p, const XPath *expr, Precedence least)
{
	int start = p->out.len;

	print_expr(p, expr);
	if (precedence_of(expr) < least)
		parenthesize(p, start);
}

/*
 * Prints an operand and the word after it.  After a bare "/" the word would be a name, and so might
 * one that XPath 1.0 lacks after a closure.
 */
static void
print_before_word(Printer *p, const XPath *expr, Precedence least, const char *word)
{
	int start = p->out.len;
	const char *end;

	print_operand(p, expr, least);
	end = p->out.data + p->out.len;
	if (end[-1] == '/' || (p->out.len - start > 1 && end[-2] == ')' && strchr("*+", end[-1])))
		parenthesize(p, start);
	appendStringInfo(&p->out, " %s ", word);
}

static void
print_list(Printer *p, const List *exprs, const char *separator, Precedence least)
{
	ListCell *cell;

	foreach(cell, exprs)
	{
		if (foreach_current_index(cell) > 0)
			appendStringInfoString(&p->out, separator);
		print_operand(p, lfirst(cell), least);
	}
}

static void
print_enclosed(Printer *p, const char *open, const List *exprs, char close)
{
	appendStringInfoString(&p->out, open);
	print_list(p, exprs, ", ", PRECEDENCE_SINGLE);
	appendStringInfoChar(&p->out, close);
}

void
print_predicates(Printer *p, const List *predicates)
{
	if (predicates == NIL)
		return;
	appendStringInfoChar(&p->out, '[');
	print_list(p, predicates, "][", PRECEDENCE_SINGLE);
	appendStringInfoChar(&p->out, ']');
}

static bool
is_unchained_comparison(const XPath *expr)
{
	return expr->kind == XP_VALUE_COMPARE || expr->kind == XP_NODE_ORDER;
}

static void
print_binary(Printer *p, const XPath *expr)
{
	const OperatorInfo *info = operator_of(expr);
	const XPath *left = linitial(expr->args);
	Precedence least = info->precedence;
	int start;

	if (is_unchained_comparison(expr) || expr->kind == XP_RANGE ||
		(expr->kind == XP_COMPARE && is_unchained_comparison(left)))
		least++;
	if (expr->kind == XP_COMPARE || expr->kind == XP_FOR_EACH ||
		(expr->kind == XP_ARITHMETIC && expr->op != OP_IDIV))
	{
		print_operand(p, left, least);
		appendStringInfo(&p->out, " %s ", info->name);
	}
	else
		print_before_word(p, left, least, info->name);

	start = p->out.len;
	print_operand(p, lsecond(expr->args), info->precedence + 1);

	/* In "a/(b) * +1" and "a/(b) + [1]", the first sign would be a closure. */
	if (expr->kind == XP_ARITHMETIC && strchr("+[", p->out.data[start]))
		parenthesize(p, start);
}

/* Is it a union that one "-" before it negates as a whole? */
static bool
is_negatable_union(const XPath *expr)
{
	Precedence first;

	if (expr->kind != XP_UNION)
		return false;
	first = precedence_of(linitial(expr->args));
	return first != PRECEDENCE_INTERSECT && first != PRECEDENCE_CAST;
}

static void
print_signed(Printer *p, const XPath *expr)
{
	const XPath *operand = linitial(expr->args);
	bool takes_union = expr->kind == XP_NEGATE && is_negatable_union(operand);

	appendStringInfoChar(&p->out, expr->kind == XP_NEGATE ? '-' : '+');
	if (takes_union || precedence_of(operand) == PRECEDENCE_UNARY)
		print_expr(p, operand);
	else
		print_operand(p, operand, PRECEDENCE_FOR_EACH);
}

static void
print_binding(Printer *p, const XPath *expr)
{
	BindingWords words = binding_words(expr->kind);

	appendStringInfo(&p->out, "%s $%s %s ", words.start, expr->string, words.value);
	print_before_word(p, linitial(expr->args), PRECEDENCE_SINGLE, words.body);
	print_expr(p, lsecond(expr->args));
}

static void
print_conditional(Printer *p, const XPath *expr)
{
	appendStringInfoString(&p->out, "if (");
	print_expr(p, linitial(expr->args));
	appendStringInfoString(&p->out, ") then ");
	print_before_word(p, lsecond(expr->args), PRECEDENCE_SINGLE, "else");
	print_expr(p, lthird(expr->args));
}

static void
print_cast(Printer *p, const XPath *expr)
{
	const char *type = cast_type_name(expr->target);

	if (expr->kind == XP_CAST && expr->allows_empty)
	{
		print_enclosed(p, psprintf("xs:%s(", type), expr->args, ')');
		return;
	}
	print_before_word(p, linitial(expr->args), PRECEDENCE_FOR_EACH,
					  expr->kind == XP_CAST ? "cast as" : "castable as");
	appendStringInfo(&p->out, "xs:%s%s", type, expr->allows_empty ? "?" : "");
}

/* Without spaces, the colon could be part of a name. */
static void
print_map(Printer *p, const XPath *expr)
{
	appendStringInfoString(&p->out, "map {");
	for (int i = 0; i < list_length(expr->args); i++)
	{
		if (i > 0)
			appendStringInfoString(&p->out, i % 2 == 1 ? " : " : ", ");
		print_expr(p, list_nth(expr->args, i));
	}
	appendStringInfoChar(&p->out, '}');
}

static void
print_expr(Printer *p, const XPath *expr)
{
	check_stack_depth();
	switch (expr->kind)
	{
		case XP_NUMBER:
			print_number(p, expr);
			break;
		case XP_STRING:
			print_literal(p, expr->string);
			break;
		case XP_VARIABLE:
			appendStringInfo(&p->out, "$%s", expr->string);
			break;
		case XP_CALL:
			appendStringInfoString(&p->out, expr->function->name);
			print_enclosed(p, "(", expr->args, ')');
			break;
		case XP_OR:
		case XP_AND:
		case XP_UNION:
			print_list(p, expr->args, psprintf(" %s ", operator_of(expr)->name),
					   precedence_of(expr) + 1);
			break;
		case XP_COMPARE:
		case XP_VALUE_COMPARE:
		case XP_NODE_ORDER:
		case XP_ARITHMETIC:
		case XP_RANGE:
		case XP_INTERSECT:
		case XP_EXCEPT:
		case XP_FOR_EACH:
			print_binary(p, expr);
			break;
		case XP_NEGATE:
		case XP_PLUS:
			print_signed(p, expr);
			break;
		case XP_FILTER:
			print_operand(p, expr->input, PRECEDENCE_PRIMARY);
			print_predicates(p, expr->predicates);
			break;
		case XP_PATH:
			print_path(p, expr);
			break;
		case XP_SEQUENCE:
			print_enclosed(p, "(", expr->args, ')');
			break;
		case XP_FOR:
		case XP_LET:
		case XP_SOME:
		case XP_EVERY:
			print_binding(p, expr);
			break;
		case XP_IF:
			print_conditional(p, expr);
			break;
		case XP_CAST:
		case XP_CASTABLE:
			print_cast(p, expr);
			break;
		case XP_MAP:
			print_map(p, expr);
			break;
		case XP_ARRAY:
			print_enclosed(p, "[", expr->args, ']');
			break;
		case XP_ARRAY_OF:
			print_enclosed(p, "array {", expr->args, '}');
			break;
		default:
			elog(ERROR, "cannot print an expression of kind %d", expr->kind);
	}
}

char *
xpath_to_string(const XPath *expr)
{
	Printer p = {.keeps_spelling = spelling_matters(expr)};

	initStringInfo(&p.out);
	print_expr(&p, expr);
	return p.out.data;
}

char *
match_to_string(const MatchQuery *query)
{
	static const char *const before_value[] = {
		[CLAUSE_FOR] = "in", [CLAUSE_OUTER_FOR] = "allowing empty in", [CLAUSE_LET] = ":="};
	Printer p = {.keeps_spelling = true};
	ListCell *cell;

	initStringInfo(&p.out);
	appendStringInfoString(&p.out, "for ");
	foreach(cell, query->clauses)
	{
		const MatchClause *clause = lfirst(cell);
		const ListCell *next = lnext(query->clauses, cell);
		const char *word = query->condition != NULL ? "where" : "return";

		if (next != NULL)
			word = ((MatchClause *) lfirst(next))->kind == CLAUSE_LET ? "let" : "for";
		appendStringInfo(&p.out, "$%s %s ", clause->name, before_value[clause->kind]);
		print_before_word(&p, clause->value, PRECEDENCE_SINGLE, word);
	}
	if (query->condition != NULL)
		print_before_word(&p, query->condition, PRECEDENCE_SINGLE, "return");
	print_list(&p, query->results, ", ", PRECEDENCE_SINGLE);
	return p.out.data;
}
