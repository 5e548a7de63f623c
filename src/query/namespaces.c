/*
 * namespaces.c
 *	  The bindings of prefixes that a call gives, and those that its collection stores.
 */
#include "postgres.h"

#include "mapping/name_tables.h"
#include "query/namespaces.h"

static List *
add_binding(List *bindings, const char *prefix, const char *uri)
{
	Namespace *binding = palloc(sizeof(Namespace));

	*binding = (Namespace){prefix, uri};
	return lappend(bindings, binding);
}

List *
given_namespaces(Jsonb *object)
{
	List *bindings = NIL;
	JsonbIterator *iterator;
	JsonbIteratorToken token;
	JsonbValue value;
	const char *prefix = "";

	if (!JB_ROOT_IS_OBJECT(object))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument \"namespaces\" must be a JSON object"));
	iterator = JsonbIteratorInit(&object->root);
	while ((token = JsonbIteratorNext(&iterator, &value, true)) != WJB_DONE)
	{
		if (token == WJB_KEY)
			prefix = pnstrdup(value.val.string.val, value.val.string.len);
		else if (token == WJB_VALUE && value.type == jbvString)
			bindings =
				add_binding(bindings, prefix, pnstrdup(value.val.string.val, value.val.string.len));
		else if (token == WJB_VALUE)
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("argument \"namespaces\" must map prefixes to strings"),
					errdetail("The value for \"%s\" is not a string.", prefix));
	}
	return bindings;
}

static bool
receive_binding(void *arg, char **columns)
{
	List **bindings = arg;

	*bindings = add_binding(*bindings, pstrdup(columns[0]), pstrdup(columns[1]));
	return true;
}

List *
stored_namespaces(const Collection *collection)
{
	List *bindings = NIL;

	scan_bindings_table(collection, receive_binding, &bindings);
	return bindings;
}
