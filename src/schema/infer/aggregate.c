/*
 * aggregate.c
 *	  The aggregates xpra.infer_dtd.
 */
#include "postgres.h"

#include "fmgr.h"
#include "utils/builtins.h"

#include "compat/postgresql.h"
#include "schema/infer/infer.h"

static Inference *
aggregate_state(FunctionCallInfo fcinfo)
{
	MemoryContext context;
	MemoryContext caller;
	Inference *inference;

	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "transition function of xpra.infer_dtd called outside an aggregate");
	if (!PG_ARGISNULL(0))
		return (Inference *) PG_GETARG_POINTER(0);
	caller = MemoryContextSwitchTo(context);
	inference = inference_create(INFER_DROPPING_LINE_BREAKS);
	MemoryContextSwitchTo(caller);
	return inference;
}

static Datum
add_sample(FunctionCallInfo fcinfo, XmlInput *(*open)(const char *data, size_t length))
{
	Inference *inference = aggregate_state(fcinfo);

	if (!PG_ARGISNULL(1))
	{
		const struct varlena *document = PG_GETARG_VARLENA_PP(1);
		XmlInput *input = open(VARDATA_ANY(document), VARSIZE_ANY_EXHDR(document));

		inference_add(inference, input, NULL);
		xml_input_close(input);
	}
	PG_RETURN_POINTER(inference);
}

/* For both xml and text. */
PG_FUNCTION_INFO_V1(xpra_infer_dtd_step);
Datum
xpra_infer_dtd_step(PG_FUNCTION_ARGS)
{
	return add_sample(fcinfo, xml_input_from_text);
}

PG_FUNCTION_INFO_V1(xpra_infer_dtd_bytes_step);
Datum
xpra_infer_dtd_bytes_step(PG_FUNCTION_ARGS)
{
	return add_sample(fcinfo, xml_input_from_bytes);
}

PG_FUNCTION_INFO_V1(xpra_infer_dtd_final);
Datum
xpra_infer_dtd_final(PG_FUNCTION_ARGS)
{
	const char *dtd = inference_dtd((Inference *) PG_GETARG_POINTER(0));

	if (dtd == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(dtd));
}
