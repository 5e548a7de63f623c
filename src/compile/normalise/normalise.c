/*
 * normalise.c
 *	  Turns the syntax tree into the compiler's own.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "utils/lsyscache.h"

#include "compile/normalise/canonical.h"
#include "compile/normalise/normaliser.h"
#include "compile/normalise/unordered.h"
#include "compile/unparse.h"

/* The value of a "let" may count once for each of its uses. */
#define MAX_EXPRESSIONS 200000

ParsedQuery *
parse_query(const Request *request)
{
	ParsedQuery *parsed = palloc0(sizeof(ParsedQuery));
	ListCell *cell;

	if (request->kind == QUERY_MATCH)
		parsed->match = match_parse(request->text);
	else
		parsed->rows = xpath_parse(request->text);
	foreach(cell, request->kind == QUERY_TABLE ? request->column_paths : NIL)
		parsed->columns = lappend(parsed->columns, xpath_parse(lfirst(cell)));
	return parsed;
}

List *
convert_all(Scope scope, List *trees)
{
	List *exprs = NIL;
	ListCell *cell;

	foreach(cell, trees)
		exprs = lappend(exprs, convert(scope, lfirst(cell)));
	return exprs;
}

/* The first operand decides whether the others are evaluated. */
static List *
convert_guarded(Scope scope, List *trees)
{
	Expression *first = convert(scope, linitial(trees));

	scope.is_guarded = true;
	return lcons(first, convert_all(scope, list_copy_tail(trees, 1)));
}

static Expression *
with_operands_as(Scope scope, const XPath *syntax, ValueType type)
{
	List *operands = type == VALUE_BOOLEAN ? convert_guarded(scope, syntax->args)
										   : convert_all(scope, syntax->args);
	ListCell *cell;

	foreach(cell, operands)
		lfirst(cell) = as_type(lfirst(cell), type);
	return make_expression(syntax->kind, type, operands);
}

static Expression *
convert_sequence(Scope scope, const XPath *syntax)
{
	Expression *sequence = empty_sequence();
	ListCell *cell;

	foreach(cell, convert_all(scope, syntax->args))
	{
		Expression *part = lfirst(cell);

		sequence->kinds |= kinds_of(part);
		sequence->args = part->kind == XP_SEQUENCE ? list_concat(sequence->args, part->args)
												   : lappend(sequence->args, part);
	}
	return list_length(sequence->args) == 1 ? linitial(sequence->args) : sequence;
}

static Expression *
convert_range(Scope scope, const XPath *syntax)
{
	List *bounds = convert_all(scope, syntax->args);
	Function range = {.result = VALUE_ITEMS,
					  .arguments = {VALUE_ITEMS, VALUE_ITEMS},
					  .sql = "xpra.range_items",
					  .form = CALL_SET,
					  .kinds = KIND(ITEM_INTEGER)};
	ListCell *cell;

	foreach(cell, bounds)
	{
		Expression *bound = lfirst(cell) = atomize(lfirst(cell));

		if (bound->kind != XP_NUMBER || !has_only(bound, KIND(ITEM_INTEGER)) ||
			bound->number >= PG_INT32_MAX)
			range.kinds |= KIND(ITEM_ERROR);
	}
	return internal_call(range, bounds);
}

static Expression *
convert_literal(const XPath *syntax)
{
	Expression *literal = make_expression(syntax->kind, syntax->type, NIL);

	literal->number = syntax->number;
	literal->string = syntax->string;
	return literal;
}

static Expression *
convert_by_kind(Scope scope, const XPath *syntax)
{
	List *args;

	switch (syntax->kind)
	{
		case XP_NUMBER:
		case XP_STRING:
			return convert_literal(syntax);
		case XP_VARIABLE:
			return read_variable(scope, syntax->string);
		case XP_CALL:
			return convert_call(scope, syntax);
		case XP_OR:
		case XP_AND:
			return with_operands_as(scope, syntax, VALUE_BOOLEAN);
		case XP_UNION:
		case XP_INTERSECT:
		case XP_EXCEPT:
			return with_operands_as(scope, syntax, VALUE_NODES);
		case XP_COMPARE:
		case XP_VALUE_COMPARE:
		case XP_NODE_ORDER:
			return convert_comparison(scope, syntax);
		case XP_ARITHMETIC:
		case XP_NEGATE:
		case XP_PLUS:
			return convert_arithmetic(scope, syntax);
		case XP_FILTER:
			return convert_filter(scope, syntax);
		case XP_PATH:
			return convert_path(scope, syntax);
		case XP_SEQUENCE:
			return convert_sequence(scope, syntax);
		case XP_RANGE:
			return convert_range(scope, syntax);
		case XP_IF:
			args = convert_guarded(scope, syntax->args);
			return make_if(linitial(args), lsecond(args), lthird(args));
		case XP_FOR_EACH:
			return for_each_item(scope, convert(scope, linitial(syntax->args)),
								 lsecond(syntax->args));
		case XP_CAST:
		case XP_CASTABLE:
			return convert_cast(scope, syntax);
		case XP_MAP:
		case XP_ARRAY:
		case XP_ARRAY_OF:
			return convert_constructor(scope, syntax);
		default:
			return convert_binder(scope, syntax);
	}
}

Expression *
convert(Scope scope, const XPath *syntax)
{
	Expression *expr;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (++scope.size->expressions > MAX_EXPRESSIONS)
		ereport(ERROR, errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
				errmsg("query has more than %d expressions once its variables are written out",
					   MAX_EXPRESSIONS));
	expr = convert_by_kind(scope, syntax);
	if (scope.is_written)
		expr->syntax = syntax;
	if (is_of_rows(scope.cc) && !scope.reads_language)
		refuse_order(scope.cc, syntax, expr);
	return expr;
}

void
require_nodes(const Expression *expr, const char *what)
{
	if (!has_only(expr, KIND(ITEM_NODE)))
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("%s must be a path that selects nodes", what),
				errdetail("The result of %s is not a node-set.", expression_text(expr)));
}

/* The whole of a path or a column. */
static Expression *
convert_result(Scope scope, const XPath *syntax, bool from_root)
{
	Cursor *cursor = make_cursor(NULL, KIND(ITEM_NODE));

	cursor->is_root = from_root;
	scope.focus = scope.context_node = cursor;
	return checked(bind_cursor(cursor, convert(scope, syntax)));
}

static bool
holds_xml(Oid type)
{
	Oid element = get_base_element_type(type);

	return getBaseType(OidIsValid(element) ? element : type) == XMLOID;
}

/* An array keeps the order of a sequence of nodes.  Only XML needs more of a node than its value.
 */
static Expression *
convert_column(Scope scope, const XPath *syntax, int index)
{
	List *columns = scope.cc->request->columns;
	Oid type = columns != NIL ? ((OutputColumn *) list_nth(columns, index))->type : TEXTOID;
	Expression *column = convert_result(scope, syntax, scope.cc->request->kind == QUERY_MATCH);

	if (column->type != VALUE_ITEMS || (is_of_nodes(column) && type_is_array_domain(type)))
		return column;
	if (is_of_nodes(column))
		return as_nodes(column);
	return holds_xml(type) ? column : without_nodes(column);
}

/* Each column has the limit on steps to itself. */
static void
convert_table(Scope scope, const ParsedQuery *parsed)
{
	QueryTree *tree = scope.tree;
	int ncolumns = list_length(scope.cc->request->columns);
	ListCell *cell;

	require_nodes(tree->rows, "argument \"rows\"");
	if (list_length(parsed->columns) != ncolumns)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("argument \"columns\" has %d paths, but the column list has %d",
					   list_length(parsed->columns), ncolumns));
	foreach(cell, parsed->columns)
	{
		scope.size->steps = 0;
		tree->columns = lappend(tree->columns,
								convert_column(scope, lfirst(cell), foreach_current_index(cell)));
	}
}

static Scope
convert_clause(Scope scope, const MatchClause *clause)
{
	QueryTree *tree = scope.tree;
	NodeVariable *variable = palloc0(sizeof(NodeVariable));
	Expression *value = convert_result(scope, clause->value, true);

	if (clause->kind == CLAUSE_LET)
		return with_name(
			scope, (BoundName){.name = clause->name, .syntax = clause->value, .scope = scope});
	require_nodes(value, psprintf("the value of $%s", clause->name));
	if (value->type != VALUE_NODES && !is_single(NULL, value))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("the value of $%s must be a node-set, and %s is a sequence of nodes",
					   clause->name, expression_text(value)),
				errhint("Write (...)/. to take each of its nodes once, in document order."));
	variable->name = clause->name;
	variable->path = as_nodes(value);
	if (clause->kind == CLAUSE_OUTER_FOR)
		variable->found = make_local(psprintf("%s-found", clause->name));
	tree->variables = lappend(tree->variables, variable);
	tree->joins_as_written |= variable->found != NULL || can_raise(variable->path);
	return with_name(
		scope, (BoundName){.name = clause->name, .node_variable = list_length(tree->variables)});
}

/* xpra.to_sql and xpra.explain have no column list. */
static void
convert_match(Scope scope, const MatchQuery *match)
{
	QueryTree *tree = scope.tree;
	int ncolumns = list_length(scope.cc->request->columns);
	ListCell *cell;

	if (ncolumns > 0 && ncolumns != list_length(match->results))
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("query returns %d values, but the column list has %d",
					   list_length(match->results), ncolumns));
	scope.focus = scope.context_node = make_cursor(NULL, KIND(ITEM_NODE));
	scope.focus->is_root = true;
	foreach(cell, match->clauses)
		scope = convert_clause(scope, lfirst(cell));
	if (match->condition != NULL)
		tree->conditions = list_make1(as_boolean(convert_result(scope, match->condition, true)));
	foreach(cell, match->results)
		tree->columns = lappend(tree->columns,
								convert_column(scope, lfirst(cell), foreach_current_index(cell)));
}

QueryTree *
normalise_query(Compiler *cc, const ParsedQuery *parsed)
{
	Scope scope = {cc, palloc0(sizeof(QueryTree)), palloc0(sizeof(QuerySize)), .is_written = true};

	if (parsed->match != NULL)
		convert_match(scope, parsed->match);
	else
		scope.tree->rows = convert_result(scope, parsed->rows, cc->request->context == NULL);
	if (cc->request->kind == QUERY_TABLE)
		convert_table(scope, parsed);
	make_canonical(cc, scope.tree);
	return scope.tree;
}
