/*
 * scopes.c
 *	  What variables, ".", position() and last() stand for.
 *
 * The typed tree has one context node.  A loop over nodes makes its own node that one, so that $x/a
 * is a relative path, which batches and gathered sets can serve.  Any other node that is in scope
 * becomes a variable.
 */
#include "postgres.h"

#include "compile/normalise/normaliser.h"

Scope
with_name(Scope scope, BoundName name)
{
	name.outer = scope.names;
	scope.names = memcpy(palloc(sizeof(BoundName)), &name, sizeof(BoundName));
	return scope;
}

Cursor *
make_cursor(const char *name, Kinds kinds)
{
	Cursor *cursor = palloc(sizeof(Cursor));

	*cursor = (Cursor){name != NULL ? name : "context", kinds};
	return cursor;
}

Local *
make_local(const char *name)
{
	Local *local = palloc0(sizeof(Local));

	local->name = name;
	return local;
}

static Expression *
read_local(Local *local, ValueType type, Kinds kinds)
{
	Expression *reference =
		make_expression(type == VALUE_NODES ? XP_VARIABLE : XP_LOCAL, type, NIL);

	reference->local = local;
	reference->string = local->name;
	reference->kinds = kinds;
	return reference;
}

Expression *
cursor_item(Scope scope, Cursor *cursor)
{
	Expression *root;

	if (cursor == scope.context_node)
		return make_context_node();
	if (cursor->is_root)
	{
		root = make_path(NIL);
		root->absolute = true;
		return root;
	}
	if (cursor->item == NULL)
		cursor->item = make_local(cursor->name);
	return read_local(cursor->item, cursor->kinds == KIND(ITEM_NODE) ? VALUE_NODES : VALUE_ITEMS,
					  cursor->kinds);
}

Expression *
cursor_position(Scope scope, Intrinsic which)
{
	Cursor *cursor = scope.focus;
	Local **local = which == FN_LAST ? &cursor->size : &cursor->position;

	if (cursor == scope.context_node && !cursor->of_loop)
		return make_call(which, NIL);
	if (*local == NULL)
		*local = make_local(intrinsic_function(which)->name);
	return read_local(*local, VALUE_NUMBER, KIND(ITEM_INTEGER));
}

Expression *
make_let(Local *local, Expression *value, Expression *body)
{
	Expression *let = make_items(XP_LET, kinds_of(body), list_make2(value, body));

	if (body->type != VALUE_NODES)
		let->type = body->type;
	let->local = local;
	return let;
}

Expression *
bind_cursor(const Cursor *cursor, Expression *body)
{
	if (cursor->position != NULL)
		body = make_let(cursor->position, make_call(FN_POSITION, NIL), body);
	if (cursor->size != NULL)
		body = make_let(cursor->size, make_call(FN_LAST, NIL), body);
	return cursor->item != NULL ? make_let(cursor->item, make_context_node(), body) : body;
}

/* A variable that allows empty has its node only in the rows in which that was found. */
static Expression *
read_node_variable(const QueryTree *tree, int index)
{
	const NodeVariable *variable = list_nth(tree->variables, index);
	Expression *node = make_node_variable(tree, index);

	if (variable->found == NULL)
		return node;
	return nodes_where(node, list_make1(read_local(variable->found, VALUE_BOOLEAN, 0)));
}

static Expression *
read_name(Scope scope, const BoundName *name)
{
	Scope definition = name->scope;

	if (name->cursor != NULL)
		return cursor_item(scope, name->cursor);
	if (name->local != NULL)
		return read_local(name->local, name->local->type, name->local->kinds);
	if (name->node_variable > 0)
		return read_node_variable(scope.tree, name->node_variable - 1);
	definition.context_node = scope.context_node;
	return convert(definition, name->syntax);
}

/* An array is passed as the text of its JSON. */
static Expression *
read_parameter(const Variable *variable)
{
	bool is_array = variable->type == VALUE_ITEMS;
	Expression *reference =
		make_expression(XP_VARIABLE, is_array ? VALUE_STRING : variable->type, NIL);

	if (variable->type == VALUE_UNKNOWN)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("XPath variable $%s must be a string, a number, a boolean or an array of those",
				   variable->name));
	reference->string = variable->name;
	reference->variable = variable;
	if (!is_array)
		return reference;
	if (variable->kinds == 0)
		return empty_sequence();
	return internal_call((Function){.result = VALUE_ITEMS,
									.sql = "xpra.json_items",
									.form = CALL_SET,
									.kinds = variable->kinds},
						 list_make1(reference));
}

Expression *
read_variable(Scope scope, const char *name)
{
	ListCell *cell;

	for (const BoundName *bound = scope.names; bound != NULL; bound = bound->outer)
		if (strcmp(bound->name, name) == 0)
			return read_name(scope, bound);
	foreach(cell, scope.cc->request->variables)
		if (strcmp(((Variable *) lfirst(cell))->name, name) == 0)
			return read_parameter(lfirst(cell));
	ereport(ERROR, errcode(ERRCODE_UNDEFINED_PARAMETER),
			errmsg("XPath variable $%s is not bound", name),
			errhint("Give its value in the argument \"vars\", a JSON object."));
	pg_unreachable();
}

Expression *
expand(Scope scope, const char *text, List *trees)
{
	Scope inner = scope;
	ListCell *cell;

	inner.is_written = false;
	foreach(cell, trees)
		inner =
			with_name(inner, (BoundName){.name = psprintf("%c", 'a' + foreach_current_index(cell)),
										 .syntax = lfirst(cell),
										 .scope = scope});
	return convert(inner, xpath_parse(text));
}
