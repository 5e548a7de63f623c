/*
 * ids.c
 *	  Checks IDs and references by sorting them, which is exact and takes bounded memory.
 *
 * An entry is a bytea: a hash, the name, a zero byte, whether it is a reference, and the line.  So
 * the entries of one name are adjacent, with IDs first.  The hash lets the sort's abbreviated keys
 * tell apart names that start alike.
 */
#include "postgres.h"

#include "catalog/pg_operator.h"
#include "catalog/pg_type.h"
#include "common/hashfn.h"
#include "miscadmin.h"
#include "port/pg_bswap.h"
#include "utils/tuplesort.h"

#include "xml/bounds.h"
#include "xml/ids.h"

#define NAME_OFFSET sizeof(uint32)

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
id_set_add(IdSet *set, const char *id, int length, bool is_reference, int line)
{
	StringInfo entry = &set->entry;
	uint32 hash = hash_bytes((const unsigned char *) id, length);
	uint32 sortable_line = pg_hton32(line);

	entry->len = VARHDRSZ;
	appendBinaryStringInfo(entry, (const char *) &hash, sizeof(hash));
	appendBinaryStringInfo(entry, id, length);
	appendStringInfoChar(entry, '\0');
	appendStringInfoChar(entry, is_reference);
	appendBinaryStringInfo(entry, (const char *) &sortable_line, sizeof(sortable_line));
	SET_VARSIZE(entry->data, entry->len);
	tuplesort_putdatum(set->sort, PointerGetDatum(entry->data), false);
}

int
id_set_check(IdSet *set, Failure *failure)
{
	StringInfo last_id = &set->entry;
	int failed_line = 0;
	Datum entry;
	bool isnull;

	resetStringInfo(last_id);
	tuplesort_performsort(set->sort);
	while (tuplesort_getdatum(set->sort, true, &entry, &isnull, NULL))
	{
		const char *name = VARDATA(DatumGetPointer(entry)) + NAME_OFFSET;
		const char *tail = name + strlen(name) + 1;
		bool is_reference = tail[0];
		bool known = strcmp(name, last_id->data) == 0;
		uint32 line;

		CHECK_FOR_INTERRUPTS();
		memcpy(&line, tail + 1, sizeof(line));
		line = pg_ntoh32(line);
		if (!is_reference && !known)
		{
			resetStringInfo(last_id);
			appendStringInfoString(last_id, name);
		}
		else if (is_reference != known && (!failed(failure) || line < failed_line))
		{
			failure->sqlstate = 0;
			failure_set(failure, ERRCODE_INVALID_XML_DOCUMENT,
						is_reference ? "no element has the ID \"%s\"" : "ID \"%s\" is not unique",
						name);
			failed_line = line;
		}
		pfree(DatumGetPointer(entry));
	}
	tuplesort_end(set->sort);
	return failed_line;
}
