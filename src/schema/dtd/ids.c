/*
 * ids.c
 *	  Checks IDs and references by sorting them, which is exact and takes bounded memory.
 *
 * An entry is a bytea: a hash, the name, a zero byte, and an Occurrence.  So the entries of one
 * name are adjacent, with IDs first, and then in document order.  The hash lets the sort's
 * abbreviated keys tell apart names that start alike.
 */
#include "postgres.h"

#include "catalog/pg_operator.h"
#include "catalog/pg_type.h"
#include "common/hashfn.h"
#include "miscadmin.h"
#include "port/pg_bswap.h"
#include "utils/tuplesort.h"

#include "compat/postgresql.h"
#include "xml/bounds.h"
#include "schema/dtd/ids.h"

#define NAME_OFFSET sizeof(uint32)

/* Has no padding, and sorts as bytes. */
typedef struct Occurrence
{
	char is_reference;
	char line[sizeof(int64)]; /* big-endian, as is the column */
	char column[sizeof(int64)];
	char rule[sizeof(AttributeRule *)];
} Occurrence;

struct IdSet
{
	Tuplesortstate *sort;
	StringInfoData entry;
};

IdSet *
id_set_create(void)
{
	IdSet *set = palloc(sizeof(IdSet));

	set->sort = tuplesort_begin_datum(BYTEAOID, ByteaLessOperator, InvalidOid, false,
									  ID_MEMORY_MB * 1024, NULL, TUPLESORT_NONE);
	initStringInfo(&set->entry);
	return set;
}

void
id_set_add(IdSet *set, const char *id, int length, const AttributeRule *rule, Position position)
{
	StringInfo entry = &set->entry;
	uint32 hash = hash_bytes((const unsigned char *) id, length);
	Occurrence occurrence = {rule->type != DECLARED_ID};

	position = (Position){pg_hton64(position.line), pg_hton64(position.column)};
	memcpy(occurrence.line, &position.line, sizeof(occurrence.line));
	memcpy(occurrence.column, &position.column, sizeof(occurrence.column));
	memcpy(occurrence.rule, &rule, sizeof(occurrence.rule));

	entry->len = VARHDRSZ;
	appendBinaryStringInfo(entry, (const char *) &hash, sizeof(hash));
	appendBinaryStringInfo(entry, id, length);
	appendStringInfoChar(entry, '\0');
	appendBinaryStringInfo(entry, (const char *) &occurrence, sizeof(occurrence));
	SET_VARSIZE(entry->data, entry->len);
	tuplesort_putdatum(set->sort, PointerGetDatum(entry->data), false);
}

/*
 * Keeps the fault that comes first in the document.  Its text is gone by now, so the excerpt is put
 * together from the element, the attribute and the name.
 */
static void
note_fault(const char *name, const Occurrence *occurrence, Failure *failure, Place *place)
{
	const AttributeRule *rule;
	Position position;
	char *excerpt;

	memcpy(&position.line, occurrence->line, sizeof(occurrence->line));
	memcpy(&position.column, occurrence->column, sizeof(occurrence->column));
	memcpy(&rule, occurrence->rule, sizeof(occurrence->rule));
	position = (Position){pg_ntoh64(position.line), pg_ntoh64(position.column)};
	if (failed(failure) &&
		(position.line > place->position.line ||
		 (position.line == place->position.line && position.column >= place->position.column)))
		return;

	failure->sqlstate = 0;
	failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT,
				occurrence->is_reference ? "no element has the ID \"%s\""
										 : "ID \"%s\" is not unique",
				name);
	excerpt = psprintf("<%s %s=\"%s\"...", rule->element, rule->name, name);
	*place = place_at(excerpt, excerpt, position);
	pfree(excerpt);
}

void
id_set_check(IdSet *set, Failure *failure, Place *place)
{
	StringInfo last_id = &set->entry;
	Datum entry;
	bool isnull;

	resetStringInfo(last_id);
	tuplesort_performsort(set->sort);
	while (tuplesort_getdatum(set->sort, true, true, &entry, &isnull, NULL))
	{
		const char *name = VARDATA(DatumGetPointer(entry)) + NAME_OFFSET;
		const Occurrence *occurrence = (const Occurrence *) (name + strlen(name) + 1);
		bool known = strcmp(name, last_id->data) == 0;

		CHECK_FOR_INTERRUPTS();
		if (!occurrence->is_reference && !known)
		{
			resetStringInfo(last_id);
			appendStringInfoString(last_id, name);
		}
		else if (occurrence->is_reference != known)
			note_fault(name, occurrence, failure, place);
		pfree(DatumGetPointer(entry));
	}
	tuplesort_end(set->sort);
}
