/*
 * indexes.c
 *	  The indexes that serve the conditions of compare.c.
 *
 * In the shared table an index keeps to the labels in question if there are few: queries then name
 * them too, so the planner can prove that the index applies.
 */
#include "postgres.h"

#include "common/hashfn.h"

#include "translate/nodeset.h"

static IndexDefinition *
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
	index->on_expression = term_is(condition, true);
	return index;
}

static Term *
label_condition(const Translator *tr, Binding *node)
{
	Binding *holder = node->owner != NULL ? node->owner : node;

	if (node->row->table->kind != TABLE_SHARED || node->form == FORM_TEXT_BEFORE ||
		bms_num_members(holder->classes) > max_listed_labels(tr))
		return term_boolean(true);
	return label_test(tr, row_column(tr, node->row, COLUMN_LABEL), holder->classes, tr->map->all);
}

List *
translate_indexes(const ClassMap *map, const Bitmapset *classes, IndexKind kind,
				  const char *trigram_class)
{
	Translator tr = {.collection = map->collection, .map = map};
	const char *word = index_kind_names[kind];
	List *indexes = NIL;
	ListCell *cell;

	foreach(cell, value_scans(&tr, bms_intersect(classes, map->valued)))
	{
		Binding *node = ((ValueScan *) lfirst(cell))->node;
		Range *table = node->row->range;
		Term *value = field(&tr, node, FIELD_STORED);
		Term *labels = label_condition(&tr, node);
		Term *key = kind == INDEX_NUMBER ? term_call("xpra.number", value) : value;
		Term *filled = term_and(labels, term_not_null(key));

		/*
		 * The planner ignores the statistics of a partial index on an expression.  A pending list
		 * would have to be read by every lookup.
		 */
		if (kind == INDEX_NUMBER)
			indexes = lappend(indexes, define_index(table, "btree", key, ")", labels, word));
		else
			indexes = lappend(indexes, define_index(table, "gin", key,
													psprintf(" %s) WITH (fastupdate = off)",
															 kind == INDEX_VALUE ? "xpra.value_ops"
																				 : trigram_class),
													filled, word));

		if (node->form != FORM_LAST_TEXT && node->form != FORM_TEXT_BEFORE &&
			(kind == INDEX_VALUE || !bms_is_subset(node->classes, map->exact)))
			indexes =
				lappend(indexes,
						define_index(table, "btree", row_column(&tr, node->row, COLUMN_PARENT), ")",
									 term_and(labels, irregular_test(&tr, node)), "irregular"));
	}
	return indexes;
}
