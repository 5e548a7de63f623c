/*
 * calls.c
 *	  Converts the arguments of functions, and spells out those that XPath itself can say.
 */
#include "postgres.h"

#include "compile/normalise/normaliser.h"
#include "compile/normalise/unordered.h"
#include "compile/unparse.h"

#define LANGUAGE_IN_FORCE "ancestor-or-self::*[@xml:lang][1]/@xml:lang"

/* NULL unless the function is spelt out. */
static const char *
definition(const XPath *call)
{
	switch (call->function->intrinsic)
	{
		case FN_EMPTY:
			return "not(exists($a))";
		case FN_HEAD:
			return "$a[1]";
		case FN_TAIL:
			return "$a[position() > 1]";
		case FN_SUBSEQUENCE:
			return list_length(call->args) == 2
					   ? "let $first := round(number($b)) return $a[position() >= $first]"
					   : "let $first := round(number($b)), $end := $first + round(number($c)) "
						 "return $a[position() >= $first and position() < $end]";
		case FN_ROOT:
			return "$a[1]/ancestor-or-self::document-node()";
		case FN_HAS_CHILDREN:
			return "boolean($a[1]/node())";
		case FN_INNERMOST:
			return "$a except $a/ancestor::node()";
		case FN_OUTERMOST:
			return "$a except ($a//node() | $a//@* | $a//namespace::*)";
		default:
			return NULL;
	}
}

static Expression *
first_node(Scope scope, Expression *nodes)
{
	XPath first = {.kind = XP_NUMBER, .type = VALUE_NUMBER, .number = 1};

	if (nodes->type == VALUE_ITEMS && !is_single(NULL, nodes) && is_of_nodes(nodes))
		nodes = filter_items(scope, nodes, memcpy(palloc(sizeof(XPath)), &first, sizeof(XPath)));
	return as_nodes(nodes);
}

static Expression *
typed_call(Scope scope, const Function *function, List *args)
{
	Expression *call = make_expression(XP_CALL, function->result, args);
	ListCell *cell;

	call->function = function;
	call->kinds = function->kinds;
	foreach(cell, args)
	{
		ValueType type = argument_type(function, foreach_current_index(cell));

		lfirst(cell) =
			type == VALUE_NODES ? first_node(scope, lfirst(cell)) : as_type(lfirst(cell), type);
		call->kinds |= kinds_of(lfirst(cell)) & FAILS;
	}
	if (function->keeps_kinds)
		call->kinds |= kinds_of(linitial(args)) & ~KIND(ITEM_UNTYPED);
	if (function->form == CALL_AGGREGATE && (kinds_of(linitial(args)) & TIME_KINDS) == 0)
		call->kinds &= ~TIME_KINDS;
	return call;
}

static Expression *
call_by_name(Scope scope, const char *name, List *args)
{
	return typed_call(scope, find_function(name, strlen(name)), args);
}

static Expression *
convert_sum(Scope scope, const Function *function, List *args)
{
	Expression *zero = list_length(args) > 1 ? atomize(lsecond(args)) : make_number(0);

	if (list_length(args) == 1 && ((Expression *) linitial(args))->type == VALUE_NODES)
		return make_call(FN_SUM, args);
	if (list_length(args) == 1)
		zero->string = "0";
	return or_else(typed_call(scope, function->on_items, list_make1(linitial(args))), zero);
}

static Expression *
convert_index_of(Scope scope, Expression *items, Expression *wanted)
{
	Expression *input = atomize(items);
	Cursor *cursor = open_loop(&scope, &input, NULL);
	Expression *same;

	wanted = or_else(only_item(atomize(wanted), "XPTY0004", "index-of() looks for one item"),
					 failure("XPTY0004", "index-of() has no item to look for"));
	same = item_call("xpra.same_item", KIND(ITEM_BOOLEAN), 2,
					 list_make2(cursor_item(scope, cursor), wanted));
	return close_loop(cursor, input,
					  make_if(same, cursor_position(scope, FN_POSITION), empty_sequence()));
}

static Expression *
convert_deep_equal(Scope scope, List *args)
{
	if (is_of_rows(scope.cc) &&
		((kinds_of(linitial(args)) | kinds_of(lsecond(args))) & KIND(ITEM_NODE)) != 0)
		refuse_without_order(scope.cc, "deep-equal() of nodes");
	return as_boolean(internal_call((Function){.result = VALUE_ITEMS,
											   .sql = "xpra.deep_equal",
											   .intrinsic = FN_DEEP_EQUAL,
											   .kinds = KIND(ITEM_BOOLEAN),
											   .is_total = true},
									args));
}

/* Any node of a document leads to its name. */
static Expression *
convert_document_uri(Scope scope, const XPath *syntax)
{
	const XPath *node = linitial(syntax->args);
	Expression *root;

	if (is_of_rows(scope.cc))
		return empty_sequence();
	if (node->kind == XP_CALL && node->function->intrinsic == FN_ROOT)
		return typed_call(scope, syntax->function, convert_all(scope, node->args));
	root = convert(scope, node);
	if (root->kind == XP_PATH && root->absolute && root->steps == NIL &&
		scope.cc->request->kind != QUERY_MATCH)
		return typed_call(scope, syntax->function, list_make1(make_context_node()));
	return typed_call(scope, syntax->function,
					  list_make1(expand(scope, "$a[1]/self::document-node()", syntax->args)));
}

static bool
is_fixed(Scope scope, const Expression *text)
{
	return scope.is_guarded ? text->kind == XP_STRING : is_constant(text);
}

/* A pattern from the data may be invalid, which a condition must be able to guard against. */
static Expression *
convert_matches(Scope scope, const Function *function, List *args)
{
	Expression *call = typed_call(scope, function, args);

	if (is_fixed(scope, lsecond(args)) && is_fixed(scope, llast(args)))
		return call;
	return as_boolean(
		internal_call((Function){.result = VALUE_ITEMS,
								 .arguments = {VALUE_STRING, VALUE_STRING, VALUE_STRING},
								 .sql = "xpra.match_item",
								 .kinds = KIND(ITEM_BOOLEAN) | FAILS},
					  args));
}

static Expression *
same_items(const Function *function, Expression *items)
{
	Expression *call = make_items(XP_CALL, kinds_of(items), list_make1(items));

	call->function = function;
	return is_single(NULL, items) ? items : call;
}

static Expression *
call_with_arguments(Scope scope, const Function *function, List *args)
{
	Expression *first = args != NIL ? linitial(args) : NULL;

	if (first == NULL)
		return typed_call(scope, function, args);
	switch (function->intrinsic)
	{
		case FN_COUNT:
			return count_items(first);
		case FN_EXISTS:
			return has_items(first);
		case FN_DATA:
			return atomize(first);
		case FN_SUM:
			return convert_sum(scope, function, args);
		case FN_INDEX_OF:
			return convert_index_of(scope, first, lsecond(args));
		case FN_DEEP_EQUAL:
			return convert_deep_equal(scope, args);
		case FN_MATCHES:
			return convert_matches(scope, function, args);
		case FN_DISTINCT_VALUES:
			return same_items(function, checked(atomize(first)));
		case FN_REVERSE:
			return same_items(function, first);
		case FN_ID:
			if (first->type == VALUE_ITEMS)
				first = as_type(call_by_name(scope, "string-join", lappend(args, make_string(" "))),
								VALUE_STRING);
			return make_call(FN_ID, list_make1(first));
		default:
			break;
	}
	if (function->on_items != NULL && (first->type == VALUE_ITEMS || list_length(args) > 1))
		function = function->on_items;
	return typed_call(scope, function, args);
}

Expression *
convert_call(Scope scope, const XPath *syntax)
{
	Intrinsic intrinsic = syntax->function->intrinsic;
	const char *text = definition(syntax);
	Expression *call;

	if (intrinsic == FN_POSITION || intrinsic == FN_LAST)
		return cursor_position(scope, intrinsic);
	if ((intrinsic == FN_ID || intrinsic == FN_LANG) && (scope.focus->kinds & KIND(ITEM_NODE)) == 0)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("[XPTY0004] the context item of %s is no node", xpath_to_string(syntax)));
	if (intrinsic == FN_DOCUMENT_URI)
		return convert_document_uri(scope, syntax);
	if (text != NULL)
		return expand(scope, text, syntax->args);
	call = call_with_arguments(scope, syntax->function, convert_all(scope, syntax->args));
	if (intrinsic == FN_LANG)
	{
		Scope inner = scope;

		TRACE(scope.cc, "lang-to-path", "%s reads %s", expression_text(call), LANGUAGE_IN_FORCE);
		inner.reads_language = true;
		call->args = lappend(call->args, expand(inner, LANGUAGE_IN_FORCE, NIL));
	}
	return call;
}
