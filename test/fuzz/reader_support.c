/*
 * reader_support.c
 *	  What the XML reader needs of the server, beyond standalone.c.
 */
#include "postgres.h"

#include "catalog/pg_conversion.h"
#include "mb/pg_wchar.h"
#include "nodes/bitmapset.h"
#include "storage/fd.h"

#include "xml/doctype/locator.h"

Bitmapset *
bms_add_member(Bitmapset *a, int x)
{
	int nwords = Max(a != NULL ? a->nwords : 0, x / BITS_PER_BITMAPWORD + 1);
	Bitmapset *result = palloc0(offsetof(Bitmapset, words) + nwords * sizeof(bitmapword));

	if (a != NULL)
		memcpy(result->words, a->words, a->nwords * sizeof(bitmapword));
	result->nwords = nwords;
	result->words[x / BITS_PER_BITMAPWORD] |= (bitmapword) 1 << x % BITS_PER_BITMAPWORD;
	return result;
}

bool
bms_is_member(int x, const Bitmapset *a)
{
	return a != NULL && x / BITS_PER_BITMAPWORD < a->nwords &&
		   (a->words[x / BITS_PER_BITMAPWORD] >> x % BITS_PER_BITMAPWORD & 1) != 0;
}

/* For the message about an external entity. */
char *
resolve_reference(const char *base, const char *reference)
{
	return pstrdup(reference);
}

/* A document must never make the reader look for a file, and nothing here needs converting. */
#define NEVER_CALLED(type, name, ...)                                                              \
	type name(__VA_ARGS__)                                                                         \
	{                                                                                              \
		abort();                                                                                   \
	}

NEVER_CALLED(const char *, last_part, const char *reference)
NEVER_CALLED(char *, unescape_reference, const char *reference)
NEVER_CALLED(char *, locate_module, const Module *parent, const ExternalId *id)
NEVER_CALLED(char *, locate_entity, const Module *parent, const ExternalId *id)
NEVER_CALLED(int, BasicOpenFile, const char *name, int flags)
NEVER_CALLED(void, ReserveExternalFD, void)
NEVER_CALLED(void, ReleaseExternalFD, void)
NEVER_CALLED(int, errcode_for_file_access, void)
NEVER_CALLED(Oid, FindDefaultConversion, Oid connamespace, int32 for_encoding, int32 to_encoding)
NEVER_CALLED(const char *, GetDatabaseEncodingName, void)
NEVER_CALLED(int, pg_do_encoding_conversion_buf, Oid proc, int src_encoding, int dest_encoding,
			 unsigned char *src, int srclen, unsigned char *dst, int dstlen, bool noError)
