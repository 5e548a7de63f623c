/*
 * binding.h
 *	  A node as SQL sees it: terms over the ranges of a block.
 *
 * Whatever its kind and wherever it is stored, a node has the same fields.  They are built on
 * demand, and only then exported through the subqueries between the table and the user.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_BINDING_H
#define XPRA_COMPILE_ACCESS_INLINED_BINDING_H

#include "compile/access/inlined/placement.h"

typedef enum Field
{
	FIELD_ID,
	FIELD_LAST, /* the last id of its subtree */
	FIELD_ROW,	/* the id of the row that stores it; its own if it is packed */
	FIELD_LABEL,
	FIELD_PARENT_ROW,
	FIELD_PARENT_LABEL,
	FIELD_STORED,  /* its string-value; null if that must be put together from its subtree */
	FIELD_TARGET,  /* the name of a processing instruction or namespace node */
	FIELD_SUMMARY, /* of its row */
	FIELD_POSITION,
	FIELD_PRESENT, /* does the row hold this node at all? */
	NUM_FIELDS
} Field;

/* A row of one table. */
typedef struct Row
{
	Table *table;
	Range *range;
	struct Row *inner; /* if set, "range" is a subquery over that row */
	List *exported;	   /* of ExportedColumn */

	/* A row known by its id is joined only if another column is asked for. */
	Term *id;
	Rel *block;
	Range *after;
	bool fenced;
} Row;

typedef enum Form
{
	FORM_ROW, /* the row's own node */
	FORM_INLINED,
	FORM_ATTRIBUTE,
	FORM_ATTRIBUTES, /* any of several, listed by a function */
	FORM_LAST_TEXT,
	FORM_NAMESPACE,
	FORM_PACKED, /* in a run.  Its row is only its id. */
	FORM_DERIVED /* a column of a subquery with one binding in each branch */
} Form;

/* The fields that a subquery exports for one node. */
typedef struct Derivation
{
	Rel *rel;
	List *nodes;			 /* of Binding, for each of its blocks; NULL where the block has none */
	int columns[NUM_FIELDS]; /* 1-based; 0 if not exported yet */

	/* A union that looks up a known row and label is joined only if another field is asked for. */
	Term *row;
	Term *label;
	Rel *block; /* NULL once it is joined */
	Range *after;
} Derivation;

struct Binding
{
	Form form;
	Bitmapset *classes; /* sound once the block's conditions hold */
	Row *row;
	int type;			   /* FORM_INLINED */
	int attribute;		   /* FORM_ATTRIBUTE: one of its classes */
	struct Binding *owner; /* the element of the same row that holds it */
	Range *range;		   /* of the function or the subquery */
	Derivation *derivation;
	RunScan *scan; /* FORM_PACKED, if it comes straight from one */
};

/* binding.c */
extern Row *row_scan(const Compiler *cc, Rel *block, Table *table);
extern Row *row_by_id(Rel *block, Table *table, Term *id, bool fenced);
extern Term *row_column(const Compiler *cc, Row *row, const char *name);
extern Binding *binding_make(Form form, Row *row, Bitmapset *classes);
extern Binding *binding_packed(const Compiler *cc, Term *id, Bitmapset *classes);
extern Binding *binding_element(const Compiler *cc, Row *row, int type);
extern Binding *binding_derived(Range *range, List *nodes, Bitmapset *classes);
extern Binding *binding_narrow(const Binding *node, const Bitmapset *classes);
extern Binding *binding_export(Binding *node, Range *range);
extern Binding *binding_local_parent(const Compiler *cc, Binding *node);
extern Binding *binding_of_union(Range *range, List *nodes);
extern Binding *binding_by_address(Rel *block, Rel *lookups, List *nodes, Term *row, Term *label);
extern void join_derivation(Binding *node);
extern Binding *binding_of_last_round(Range *last_round, Binding *seed, Bitmapset *classes);
extern Binding *binding_of_fixpoint(const Compiler *cc, Binding *last_round, Binding *next,
									Range *result);
extern Term *field(const Compiler *cc, Binding *node, Field which);
extern List *identity_terms(const Compiler *cc, Binding *node);
extern List *order_keys(const Compiler *cc, Binding *node);
extern List *parent_keys(const Compiler *cc, Binding *node);
extern Term *document_start(const Compiler *cc, Binding *node);

/* node_terms.c */
extern Term *label_test(const Compiler *cc, Term *label, const Bitmapset *wanted,
						const Bitmapset *possible);
extern Term *class_test(const Compiler *cc, Binding *node, const Bitmapset *classes);
extern Term *parent_class_test(const Compiler *cc, Binding *node, const Bitmapset *classes);
extern NodeSet *set_narrow(const Compiler *cc, NodeSet *set, const Bitmapset *classes);
extern Term *node_property(const Compiler *cc, Binding *node, NodeProperty property);
extern Term *identifier_test(Term *stored, Term *value);
extern Term *stored_position(const Compiler *cc, Binding *node);
extern Term *stored_position_test(const Compiler *cc, Binding *node, int position);
extern bool has_summary(const Compiler *cc, const Bitmapset *classes, const Bitmapset *types,
						bool below);
extern Term *summary_test(const Compiler *cc, Binding *node, const Bitmapset *types, bool below);

#endif
