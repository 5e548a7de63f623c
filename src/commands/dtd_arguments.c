/*
 * dtd_arguments.c
 *	  Reads the arguments that give a DTD.
 */
#include "postgres.h"

#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "commands/dtd_arguments.h"
#include "schema/dtd/dtd.h"
#include "arguments.h"

static void
reject_modules(void)
{
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("argument \"modules\" must be a JSON object of strings"),
					errhint("Map the system or public identifier of each module to its text.")));
}

static char *
json_string(const JsonbValue *value)
{
	if (value->type != jbvString)
		reject_modules();
	return pnstrdup(value->val.string.val, value->val.string.len);
}

static List *
modules_from_json(Jsonb *object)
{
	JsonbIterator *iterator = JsonbIteratorInit(&object->root);
	List *modules = NIL;
	JsonbValue value;

	if (JsonbIteratorNext(&iterator, &value, true) != WJB_BEGIN_OBJECT)
		reject_modules();
	while (JsonbIteratorNext(&iterator, &value, true) == WJB_KEY)
	{
		DtdModule *module = palloc(sizeof(DtdModule));

		module->identifier = json_string(&value);
		(void) JsonbIteratorNext(&iterator, &value, true);
		module->text = json_string(&value);
		modules = lappend(modules, module);
	}
	return modules;
}

List *
modules_argument(FunctionCallInfo fcinfo, int number)
{
	return PG_ARGISNULL(number) ? NIL : modules_from_json(PG_GETARG_JSONB_P(number));
}

static char *
root_argument(FunctionCallInfo fcinfo)
{
	return PG_ARGISNULL(2) ? NULL : text_to_cstring(PG_GETARG_TEXT_PP(2));
}

Schema *
dtd_from_text_arguments(FunctionCallInfo fcinfo)
{
	DtdSource *source = palloc0(sizeof(DtdSource));

	source->text = required_text(fcinfo, 1, "dtd");
	source->roots = root_argument(fcinfo);
	source->modules = modules_argument(fcinfo, 3);
	return dtd_parse(source);
}

Schema *
dtd_from_file_arguments(FunctionCallInfo fcinfo)
{
	require_file_privilege();
	return dtd_parse(dtd_source_from_file(required_text(fcinfo, 1, "path"), root_argument(fcinfo)));
}
