/*
 * label.c
 *	  Functions on labels, for generated SQL.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "funcapi.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "mapping/collection.h"
#include "runtime/functions/label.h"

const char *
label_kind(int label)
{
	switch (label)
	{
		case DOCUMENT_TYPE:
			return "document";
		case LABEL_TEXT:
			return "text";
		case LABEL_COMMENT:
			return "comment";
		case LABEL_PI:
			return "processing-instruction";
		case LABEL_NAMESPACE:
			return "namespace";
		default:
			return label > 0 ? "element" : "attribute";
	}
}

PG_FUNCTION_INFO_V1(xpra_label_kind);
Datum
xpra_label_kind(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(cstring_to_text(label_kind(PG_GETARG_INT32(0))));
}

static const int16 *
label_array(ArrayType *array, int *length)
{
	if (ARR_NDIM(array) > 1 || ARR_HASNULL(array))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("an array of labels must have one dimension and no nulls"));
	*length = ARR_NDIM(array) == 0 ? 0 : ARR_DIMS(array)[0];
	return (const int16 *) ARR_DATA_PTR(array);
}

PG_FUNCTION_INFO_V1(xpra_label_in);
Datum
xpra_label_in(PG_FUNCTION_ARGS)
{
	int label = PG_GETARG_INT32(0);
	int high;
	const int16 *labels = label_array(PG_GETARG_ARRAYTYPE_P(1), &high);
	int low = 0;

	while (low < high)
	{
		int middle = (low + high) / 2;

		if (labels[middle] == label)
			PG_RETURN_BOOL(true);
		if (labels[middle] < label)
			low = middle + 1;
		else
			high = middle;
	}
	PG_RETURN_BOOL(false);
}

typedef struct LabelledValues
{
	const int16 *labels;
	Datum *values;
	bool *absent;
	int length;
	int next;
} LabelledValues;

static void
start_present(FunctionCallInfo fcinfo)
{
	FuncCallContext *call = SRF_FIRSTCALL_INIT();
	MemoryContext caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
	LabelledValues *list = palloc0(sizeof(LabelledValues));
	int nlabels;

	list->labels = label_array(PG_GETARG_ARRAYTYPE_P(0), &nlabels);
	deconstruct_array(PG_GETARG_ARRAYTYPE_P(1), TEXTOID, -1, false, TYPALIGN_INT, &list->values,
					  &list->absent, &list->length);
	list->length = Min(list->length, nlabels);
	call->user_fctx = list;
	call->tuple_desc = BlessTupleDesc(((ReturnSetInfo *) fcinfo->resultinfo)->expectedDesc);
	MemoryContextSwitchTo(caller);
}

PG_FUNCTION_INFO_V1(xpra_present);
Datum
xpra_present(PG_FUNCTION_ARGS)
{
	FuncCallContext *call;
	LabelledValues *list;

	if (SRF_IS_FIRSTCALL())
		start_present(fcinfo);
	call = SRF_PERCALL_SETUP();
	list = call->user_fctx;
	while (list->next < list->length)
	{
		int rank = list->next++;
		Datum values[] = {Int16GetDatum(list->labels[rank]), Int32GetDatum(rank),
						  list->values[rank]};
		bool nulls[lengthof(values)] = {0};

		if (!list->absent[rank])
			SRF_RETURN_NEXT(call,
							HeapTupleGetDatum(heap_form_tuple(call->tuple_desc, values, nulls)));
	}
	SRF_RETURN_DONE(call);
}
