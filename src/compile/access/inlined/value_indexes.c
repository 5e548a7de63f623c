/*
 * value_indexes.c
 *	  Conditions on a node's value, and the indexes that serve them.  The two must agree word for
 * word.
 *
 * In the shared table an index keeps to the labels in question if there are few: queries then name
 * them too, so the planner can prove that the index applies.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "mb/pg_wchar.h"

#include "compile/access/inlined/members.h"
#include "compile/access/operators.h"

/*
 * A load counts characters, but in a SQL_ASCII database those are bytes of UTF-8, and its rows may
 * have been restored here.  So this counts as many bytes as the string can have in UTF-8.
 */
bool
is_short_value(const char *string)
{
	bool is_utf8 = GetDatabaseEncoding() == PG_UTF8 || GetDatabaseEncoding() == PG_SQL_ASCII;
	int bytes = 0;

	for (const char *c = string; *c != '\0' && bytes <= SHORT_VALUE_CHARS; c++)
		bytes += is_utf8 || !IS_HIGHBIT_SET(*c) ? 1 : MAX_MULTIBYTE_CHAR_LEN;
	return bytes > 0 && bytes <= SHORT_VALUE_CHARS;
}

/*
 * True for the rare nodes of one table that a lookup by value may miss: the value is not stored,
 * or is several text nodes, or is an integer in an odd spelling.  An index lists them, and the
 * planner must find its condition in the query word for word.
 */
static Term *
irregular_test(const Compiler *cc, Binding *node)
{
	Term *value = field(cc, node, FIELD_STORED);
	Term *odd = term_call("xpra.odd_integer", value);
	Binding *text = binding_make(FORM_LAST_TEXT, node->row, NULL);

	if (!bms_overlap(node->classes, cc->map->of_kind[CLASS_ELEMENT]))
		return odd;
	if (node->row->table->kind == TABLE_SHARED)
		return term_or(odd, term_not_null(row_column(cc, node->row, COLUMN_LAST_TEXT)));
	text->owner = node;
	return term_or(odd, term_call("xpra.differs", field(cc, text, FIELD_STORED), value));
}

/*
 * Is the node in a known row, with a column for its value?  Only then can a condition name an
 * index.
 */
static bool
has_value_column(const Compiler *cc, const Binding *node)
{
	return node->range == NULL && bms_is_subset(node->classes, cc->map->textual);
}

static Term *
lossy_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	Term *stored = field(cc, node, FIELD_STORED);

	if (test->kind == INDEX_NUMBER)
		return term_or(test_string(test, stored, operand, true),
					   term_not(term_not_null(term_call("xpra.number", stored))));
	if (!has_value_column(cc, node))
		return term_boolean(true);
	return term_or(test_string(test, stored, operand, true), irregular_test(cc, node));
}

Term *
value_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	const ClassMap *map = cc->map;
	bool always_stored = bms_is_subset(node->classes, map->simple);
	Term *unstored;

	if (test->lossy)
		return lossy_test(cc, node, test, operand);
	if (test->kind == INDEX_VALUE && always_stored && bms_overlap(node->classes, map->identifiers))
		return identifier_test(field(cc, node, FIELD_STORED), operand);

	/* A value that is not stored is longer than any short string. */
	if (always_stored ||
		(test->kind == INDEX_VALUE && test->is_short && bms_is_subset(node->classes, map->textual)))
		return test_string(test, field(cc, node, FIELD_STORED), operand, test->indexed);
	if (!test->indexed)
		return test_string(test, node_property(cc, node, NODE_VALUE), operand, false);

	/* The index of the irregular nodes lists those whose value is not stored. */
	unstored = term_not(term_not_null(field(cc, node, FIELD_STORED)));
	if (has_value_column(cc, node))
		unstored = term_and(unstored, term_not_null(row_column(cc, node->row, COLUMN_LAST_TEXT)));
	return term_or(
		test_string(test, field(cc, node, FIELD_STORED), operand, true),
		term_and(unstored, test_string(test, node_property(cc, node, NODE_VALUE), operand, false)));
}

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
label_condition(const Compiler *cc, Binding *node)
{
	Binding *holder = node->owner != NULL ? node->owner : node;

	if (node->row->table->kind != TABLE_SHARED || node->form == FORM_TEXT_BEFORE ||
		bms_num_members(holder->classes) > max_listed_labels(cc))
		return term_boolean(true);
	return label_test(cc, row_column(cc, node->row, COLUMN_LABEL), holder->classes, cc->map->all);
}

List *
index_definitions(Source *source, const Bitmapset *classes, IndexKind kind,
				  const char *trigram_class)
{
	Request request = {0};
	const Compiler *cc = compiler_create(source, &request);
	const ClassMap *map = cc->map;
	const char *word = index_kind_names[kind];
	List *indexes = NIL;
	ListCell *cell;

	foreach(cell, value_scans(cc, bms_intersect(classes, map->textual)))
	{
		Binding *node = ((ValueScan *) lfirst(cell))->node;
		Range *table = node->row->range;
		Term *value = field(cc, node, FIELD_STORED);
		Term *labels = label_condition(cc, node);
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
			(kind == INDEX_VALUE || !bms_is_subset(node->classes, map->simple)))
			indexes = lappend(
				indexes, define_index(table, "btree", row_column(cc, node->row, COLUMN_PARENT), ")",
									  term_and(labels, irregular_test(cc, node)), "irregular"));
	}
	return indexes;
}
