/*
 * fields.c
 *	  Values of any types in one bytea, as a link map holds a row.
 *
 * A field is its length, or -1 for null, and then its bytes.  Anyone may pass any bytea, so a value
 * is kept as it is only if any bytes are safe to take for one.  Others go through their text.
 */
#include "postgres.h"

#include "access/tupmacs.h"
#include "catalog/pg_type.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/float.h"
#include "utils/lsyscache.h"
#include "utils/uuid.h"

#include "compat/postgresql.h"

typedef enum FieldForm
{
	FIELD_BY_VALUE,
	FIELD_UUID,
	FIELD_STRING,
	FIELD_PRINTED
} FieldForm;

typedef struct FieldType
{
	FieldForm form;
	int16 length;
	FmgrInfo input;
	FmgrInfo output;
	Oid parameter;
	Datum word; /* room for a value that is passed by value */
} FieldType;

static void
describe_type(FieldType *field, Oid type, MemoryContext context)
{
	char kind = get_typtype(type);
	bool by_value;
	bool is_varlena;
	Oid function;

	if (!OidIsValid(type) || kind == TYPTYPE_PSEUDO || kind == TYPTYPE_DOMAIN)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("a field cannot have a domain or a pseudo-type"));
	get_typlenbyval(type, &field->length, &by_value);
	field->form = by_value													   ? FIELD_BY_VALUE
				  : type == UUIDOID											   ? FIELD_UUID
				  : type == TEXTOID || type == VARCHAROID || type == BPCHAROID ? FIELD_STRING
																			   : FIELD_PRINTED;
	getTypeInputInfo(type, &function, &field->parameter);
	fmgr_info_cxt(function, &field->input, context);
	getTypeOutputInfo(type, &function, &is_varlena);
	fmgr_info_cxt(function, &field->output, context);
}

/* Those of the arguments from "first" on. */
static FieldType *
field_types(FunctionCallInfo fcinfo, int first)
{
	FmgrInfo *call = fcinfo->flinfo;

	if (unlikely(call->fn_extra == NULL))
	{
		FieldType *types = MemoryContextAlloc(call->fn_mcxt, PG_NARGS() * sizeof(FieldType));

		for (int i = first; i < PG_NARGS(); i++)
			describe_type(&types[i - first], get_fn_expr_argtype(call, i), call->fn_mcxt);
		call->fn_extra = types;
	}
	return call->fn_extra;
}

typedef struct FieldBytes
{
	const char *data;
	int32 length;
} FieldBytes;

/* Under other settings, a date or a double inside a range or an array may read back as another. */
static char *
print_exactly(FieldType *type, Datum value)
{
	int date_style = DateStyle;
	int float_digits = extra_float_digits;
	char *volatile printed = NULL;

	DateStyle = USE_ISO_DATES;
	extra_float_digits = 1;
	PG_TRY();
	{
		printed = OutputFunctionCall(&type->output, value);
	}
	PG_FINALLY();
	{
		DateStyle = date_style;
		extra_float_digits = float_digits;
	}
	PG_END_TRY();
	return printed;
}

static inline void
encode(FieldBytes *bytes, FieldType *type, Datum value)
{
	if (type->form == FIELD_BY_VALUE)
	{
		store_att_byval(&type->word, value, type->length);
		bytes->data = (char *) &type->word;
		bytes->length = type->length;
	}
	else if (type->form == FIELD_UUID)
		*bytes = (FieldBytes){DatumGetPointer(value), UUID_LEN};
	else if (type->form == FIELD_STRING)
	{
		const text *string = DatumGetTextPP(value);

		*bytes = (FieldBytes){VARDATA_ANY(string), (int32) VARSIZE_ANY_EXHDR(string)};
	}
	else
	{
		bytes->data = print_exactly(type, value);
		bytes->length = (int32) strlen(bytes->data);
	}
}

PG_FUNCTION_INFO_V1(xpra_fields);
Datum
xpra_fields(PG_FUNCTION_ARGS)
{
	FieldType *types = field_types(fcinfo, 0);
	FieldBytes fields[FUNC_MAX_ARGS];
	size_t size = VARHDRSZ;
	bytea *result;
	char *at;

	for (int i = 0; i < PG_NARGS(); i++)
	{
		fields[i].length = -1;
		if (!PG_ARGISNULL(i))
			encode(&fields[i], &types[i], PG_GETARG_DATUM(i));
		size += sizeof(int32) + Max(fields[i].length, 0);
	}
	result = palloc(size);
	SET_VARSIZE(result, size);
	at = VARDATA(result);
	for (int i = 0; i < PG_NARGS(); i++)
	{
		memcpy(at, &fields[i].length, sizeof(int32));
		at += sizeof(int32);
		if (fields[i].length <= 0)
			continue;
		memcpy(at, fields[i].data, fields[i].length);
		at += fields[i].length;
	}
	PG_RETURN_BYTEA_P(result);
}

static inline void
check_fields(bool sound)
{
	if (unlikely(!sound))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument has no such field"));
}

/* A field is not aligned, so it is copied first. */
static inline Datum
decode(FieldType *type, const char *data, int32 length)
{
	if (type->form == FIELD_BY_VALUE || type->form == FIELD_UUID)
	{
		check_fields(length == type->length);
		if (type->form == FIELD_UUID)
			return PointerGetDatum(memcpy(palloc(length), data, length));
		memcpy(&type->word, data, length);
		return fetch_att(&type->word, true, length);
	}
	pg_verifymbstr(data, length, false);
	if (type->form == FIELD_STRING)
		return PointerGetDatum(cstring_to_text_with_len(data, length));
	return InputFunctionCall(&type->input, pnstrdup(data, length), type->parameter, -1);
}

/* Arguments: the fields, the number of one from 1, and a null of its type. */
PG_FUNCTION_INFO_V1(xpra_field);
Datum
xpra_field(PG_FUNCTION_ARGS)
{
	const bytea *fields;
	const char *at;
	const char *end;
	int32 length = 0;

	if (PG_ARGISNULL(0) || PG_ARGISNULL(1))
		PG_RETURN_NULL();
	fields = PG_GETARG_BYTEA_PP(0);
	at = VARDATA_ANY(fields);
	end = at + VARSIZE_ANY_EXHDR(fields);
	check_fields(PG_GETARG_INT32(1) >= 1);
	for (int i = 0; i < PG_GETARG_INT32(1); i++)
	{
		at += Max(length, 0);
		check_fields(end - at >= (ptrdiff_t) sizeof(int32));
		memcpy(&length, at, sizeof(int32));
		at += sizeof(int32);
		check_fields(length <= end - at);
	}
	if (length < 0)
		PG_RETURN_NULL();
	return decode(field_types(fcinfo, 2), at, length);
}
