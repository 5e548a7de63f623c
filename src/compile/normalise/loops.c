/*
 * loops.c
 *	  "for", "!", "some", "every" and predicates on sequences all become one loop; and "let".
 */
#include "postgres.h"

#include "compile/normalise/normaliser.h"

Cursor *
open_loop(Scope *scope, Expression **input, const char *name)
{
	Cursor *cursor;

	*input = checked(*input);
	cursor = make_cursor(name, kinds_of(*input));
	cursor->of_loop = true;

	/* The body of a loop over nothing may use its item in any way. */
	if (cursor->kinds == 0)
		cursor->kinds = KIND(ITEM_NODE);
	if (cursor->kinds == KIND(ITEM_NODE))
		scope->context_node = cursor;
	if (name != NULL)
		*scope = with_name(*scope, (BoundName){.name = name, .cursor = cursor});
	else
		scope->focus = cursor;
	return cursor;
}

Expression *
close_loop(const Cursor *cursor, Expression *input, Expression *body)
{
	Expression *loop = make_items(XP_FOR, kinds_of(body), NIL);

	if (kinds_of(input) == 0)
		return empty_sequence();
	loop->input = input;
	loop->local = cursor->item;
	loop->position = cursor->position;
	loop->size = cursor->size;
	if (cursor->kinds == KIND(ITEM_NODE))
		loop->predicates = list_make1(body);
	else
		loop->args = list_make1(body);
	return loop;
}

Expression *
for_each_item(Scope scope, Expression *input, const XPath *body)
{
	const Cursor *cursor = open_loop(&scope, &input, NULL);

	return close_loop(cursor, input, convert(scope, body));
}

Expression *
make_if(Expression *condition, Expression *then, Expression *otherwise)
{
	Expression *expr = make_items(XP_IF, kinds_of(then) | kinds_of(otherwise),
								  list_make3(as_boolean(condition), then, otherwise));

	if (then->type == otherwise->type &&
		(then->type == VALUE_STRING || then->type == VALUE_BOOLEAN))
		expr->type = then->type;
	return expr;
}

Expression *
filter_items(Scope scope, Expression *input, const XPath *predicate)
{
	Cursor *cursor = open_loop(&scope, &input, NULL);
	Expression *condition = as_predicate(scope, convert(scope, predicate));

	if (condition->type == VALUE_NUMBER)
		condition = make_comparison(cursor_position(scope, FN_POSITION), OP_EQ, condition);
	return close_loop(cursor, input,
					  make_if(condition, cursor_item(scope, cursor), empty_sequence()));
}

/* On a node-set it is a predicate, which the other passes know how to run well. */
Expression *
holds_for_some(const Cursor *cursor, Expression *input, Expression *condition)
{
	condition = make_call(FN_BOOLEAN, list_make1(as_boolean(condition)));
	if (is_of_nodes(input))
		return has_items(nodes_where(as_nodes(input), list_make1(bind_cursor(cursor, condition))));
	return has_items(
		close_loop(cursor, input, make_if(condition, make_call(FN_TRUE, NIL), empty_sequence())));
}

static Expression *
negated(Expression *condition)
{
	return make_call(FN_NOT, list_make1(as_boolean(condition)));
}

/*
 * A variable holds one item that is no node.  Any other value is written out wherever it is used,
 * and so is one that is the same throughout a document, which is then computed once.
 */
static Expression *
convert_let(Scope scope, const XPath *syntax)
{
	const XPath *definition = linitial(syntax->args);
	int steps = scope.size->steps;
	Expression *value = convert(scope, definition);
	BoundName name = {.name = syntax->string};

	if ((kinds_of(value) & KIND(ITEM_NODE)) != 0 || !is_single(NULL, value) ||
		!(uses_variable(value) || uses_position(value) ||
		  (uses_context_node(value) && !scope.context_node->is_root)))
	{
		scope.size->steps = steps;
		name.syntax = definition;
		name.scope = scope;
		return convert(with_name(scope, name), lsecond(syntax->args));
	}
	name.local = make_local(syntax->string);
	name.local->type = value->type;
	name.local->kinds = kinds_of(value);
	name.local->may_be_empty = !is_total(value);
	return make_let(name.local, value, convert(with_name(scope, name), lsecond(syntax->args)));
}

Expression *
convert_binder(Scope scope, const XPath *syntax)
{
	const Cursor *cursor;
	Expression *input;
	Expression *body;

	if (syntax->kind == XP_LET)
		return convert_let(scope, syntax);
	input = convert(scope, linitial(syntax->args));
	cursor = open_loop(&scope, &input, syntax->string);
	body = convert(scope, lsecond(syntax->args));
	if (syntax->kind == XP_FOR)
		return close_loop(cursor, input, body);
	if (syntax->kind == XP_SOME)
		return holds_for_some(cursor, input, body);
	return negated(holds_for_some(cursor, input, negated(body)));
}
