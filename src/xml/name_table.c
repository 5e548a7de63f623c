/*
 * name_table.c
 *	  Maps a name, within a numbered scope, to a number.  pg_xpra compiles this code too.
 */
#ifdef FRONTEND
#include "postgres_fe.h"

#include "common/logging.h"
#else
#include "postgres.h"
#endif

#include "common/hashfn.h"

#include "xml/name_table.h"

typedef struct ScopedName
{
	int scope;
	const char *name;
} ScopedName;

typedef struct NameEntry
{
	ScopedName key;
	int number;
	char status;
} NameEntry;

static inline uint32
hash_name(ScopedName key)
{
	return hash_bytes((const unsigned char *) key.name, strlen(key.name)) ^ murmurhash32(key.scope);
}

#define SH_PREFIX names
#define SH_ELEMENT_TYPE NameEntry
#define SH_KEY_TYPE ScopedName
#define SH_KEY key
#define SH_HASH_KEY(table, key) hash_name(key)
#define SH_EQUAL(table, a, b) ((a).scope == (b).scope && strcmp((a).name, (b).name) == 0)
#define SH_SCOPE static inline
#ifdef FRONTEND
#define SH_RAW_ALLOCATOR pg_malloc0
#endif
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

struct NameTable
{
	names_hash *entries;
};

NameTable *
name_table_create(void)
{
	NameTable *table = palloc(sizeof(NameTable));

#ifdef FRONTEND
	table->entries = names_create(64, NULL);
#else
	table->entries = names_create(CurrentMemoryContext, 16, NULL);
#endif
	return table;
}

int
name_table_find(const NameTable *table, int scope, const char *name)
{
	NameEntry *entry = names_lookup(table->entries, (ScopedName){scope, name});

	return entry != NULL ? entry->number : -1;
}

int
name_table_add(NameTable *table, int scope, const char *name, int number)
{
	bool found;
	NameEntry *entry = names_insert(table->entries, (ScopedName){scope, name}, &found);

	if (!found)
		entry->number = number;
	return entry->number;
}

void
name_table_remove(NameTable *table, int scope, const char *name)
{
	names_delete(table->entries, (ScopedName){scope, name});
}
