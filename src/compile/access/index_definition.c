/*
 * index_definition.c
 *	  Names an index after its definition.
 */
#include "postgres.h"

#include "common/hashfn.h"

#include "compile/access/index_definition.h"

IndexDefinition *
define_index(Range *table, const char *method, Term *key, const char *options, Term *condition,
			 const char *word)
{
	IndexDefinition *index = palloc(sizeof(IndexDefinition));
	Range unqualified = {.schema = "", .name = table->name};
	char *essence = index_to_sql("", &unqualified, method, key, word, condition);

	index->name = psprintf("_xpra_%s_%016llx", word,
						   (unsigned long long) hash_bytes_extended((unsigned char *) essence,
																	(int) strlen(essence), 0));
	index->sql = index_to_sql(index->name, table, method, key, options, condition);
	index->table = table->name;
	index->statistics = term_is(condition, true) ? STATISTICS_WANTED : STATISTICS_NONE;
	return index;
}
