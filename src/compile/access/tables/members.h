/*
 * members.h
 *	  What the files of this back end call in each other.
 */
#ifndef XPRA_COMPILE_ACCESS_TABLES_MEMBERS_H
#define XPRA_COMPILE_ACCESS_TABLES_MEMBERS_H

#include "catalog/pg_type_d.h"

#include "compile/state.h"
#include "mapping/registered/registered.h"

typedef struct TablesSource
{
	Source source;
	const Registered *registered;
	struct TableSize **sizes; /* by type; each is NULL until it is needed */
} TablesSource;

static inline const Registered *
registered_of(const Source *source)
{
	return ((const TablesSource *) source)->registered;
}

static inline const UserTable *
user_table(const Source *source, int type)
{
	return &registered_of(source)->tables[type];
}

/* The column whose text is the value of a class; NULL for the root, and for a composite key. */
static inline const UserColumn *
value_column(const Source *source, int cls)
{
	int type = source->map.owner[cls];
	const UserTable *table = user_table(source, type);

	if (cls != type)
		return &table->columns[cls - source->map.first_attribute[type]];
	return list_length(table->key) == 1 ? linitial(table->key) : NULL;
}

static inline bool
is_integer_type(Oid type)
{
	return type == INT2OID || type == INT4OID || type == INT8OID;
}

/* What a query may ask of a node, besides the columns of its row. */
typedef enum Fact
{
	FACT_COLUMN,
	FACT_TYPE, /* of its row */
	FACT_CLASS,
	FACT_KIND,
	FACT_NAME,
	FACT_TABLE,
	FACT_VALUE,
	FACT_DESCRIPTION /* tells it from all other nodes, in words */
} Fact;

/* binding.c */
extern const Bitmapset *node_classes(const Binding *node);
extern Binding *root_node(void);
extern Binding *join_table(const Compiler *cc, Rel *block, int type);

/* The row whose fields come out of a link map.  "map" is the block that gathers "row" by "key". */
extern Binding *mapped_row(Term *fields, Rel *map, Binding *row, Term *key);

/* The element or an attribute of the node's row.  There is at most one class for each table. */
extern Binding *in_same_row(const Compiler *cc, Binding *node, const Bitmapset *classes);

/* The same node, where it is known to be of these classes. */
extern Binding *narrowed_node(const Compiler *cc, Binding *node, const Bitmapset *classes);

extern Term *node_fact(const Compiler *cc, Binding *node, Fact fact);

/* In its own type, and as XPath's string.  Both are null for a row of another table. */
extern Term *column_value(const Compiler *cc, Binding *node, const UserColumn *column);
extern Term *column_text(const Compiler *cc, Binding *node, const UserColumn *column);
extern Term *has_column(const Compiler *cc, Binding *node, const UserColumn *column);

extern Term *row_class_test(const Compiler *cc, Binding *node, const Bitmapset *classes);
extern List *row_identity(const Compiler *cc, Binding *node);
extern Binding *export_row(Binding *node, Range *range);
extern Binding *unite_rows(Range *range, List *nodes);
extern Binding *start_row_recursion(Range *last_round, Binding *seed, Bitmapset *classes);
extern Binding *end_row_recursion(const Compiler *cc, Binding *last_round, Binding *next,
								  Range *result);

/* foreign_keys.c */
extern bool index_finds_children(const ForeignKey *link);
extern bool can_map_link(const ForeignKey *link);

/* The rows at the other end of a link from a node, in a block of their own. */
extern NodeSet *follow_link(const Compiler *cc, Binding *node, const ForeignKey *link, bool down,
							Method method);
extern Term *has_parent_by(const Compiler *cc, Binding *node, const ForeignKey *link);

/* moves.c */
extern NodeSet *scan_rows(const Compiler *cc, const Bitmapset *classes, Term *document);
extern NodeSet *move_among_rows(const Compiler *cc, NodeSet *from, const Move *move);
extern Term *row_parent_test(const Compiler *cc, Binding *node, const Bitmapset *classes);

/* value_tests.c */
extern bool type_serves(const UserColumn *column, IndexKind kind);
extern Term *row_value_test(const Compiler *cc, Binding *node, const ValueTest *test,
							Term *operand);
extern Term *row_typed_value(const Compiler *cc, Binding *node, Oid type);

/* statistics.c */
extern double count_row_nodes(Source *source, const Bitmapset *classes);
extern double count_row_children(Source *source, const Bitmapset *from, const Bitmapset *to);
extern double count_row_siblings(Source *source, const Bitmapset *classes);
extern double row_selectivity(const Compiler *cc, const Bitmapset *classes, const ValueTest *test,
							  Term *operand);
extern double row_scan_cost(const Compiler *cc, const Bitmapset *classes, double fraction);
extern void row_step_costs(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS]);

/* advice.c */
extern char *column_index_advice(const Compiler *cc, int cls, IndexKind kind);
extern List *link_index_advice(const Compiler *cc, const Bitmapset *parents,
							   const Bitmapset *children);

#endif
