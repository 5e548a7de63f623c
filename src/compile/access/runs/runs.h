/*
 * runs.h
 *	  The SQL that reads packed nodes, for both back ends that have some.
 *
 * A packed node passes through a query as its id.  The functions of runtime/packed find ids, and
 * tell the rest.
 */
#ifndef XPRA_COMPILE_ACCESS_RUNS_RUNS_H
#define XPRA_COMPILE_ACCESS_RUNS_RUNS_H

#include "compile/state.h"
#include "mapping/collection.h"

#define MAX_TESTED_NAMES 12

/* An index on the runs table. */
typedef struct RunIndex
{
	IndexKind kind;
	char *test;
	Bitmapset *classes; /* those that it covers */
} RunIndex;

/* The source of either back end begins with this. */
typedef struct StoredSource
{
	Source source;
	const Collection *collection;
	Bitmapset *packed; /* the classes of which every node is packed */
	List *indexes;	   /* of RunIndex */

	/* Read when they are first needed. */
	const struct Census *census;
	double *counts; /* by class, for those */
} StoredSource;

/* The map is the first member of a source, so a pointer to it is one to the source. */
static inline StoredSource *
stored(const ClassMap *map)
{
	return (StoredSource *) map;
}

static inline const Collection *
collection_of(const ClassMap *map)
{
	return stored(map)->collection;
}

/* As the first argument of the functions that read the collection. */
static inline Term *
collection_term(const Compiler *cc)
{
	return term_text(cc->source->name);
}

/*
 * Above so many labels, a test is not worth its length.  An odd xpra.plan_seed lets small DTDs
 * reach the code for more.
 */
static inline int
max_listed_labels(const Compiler *cc)
{
	return cc->settings.seed % 2 != 0 ? 1 : MAX_TESTED_NAMES;
}

/* source.c */
extern void stored_source_init(StoredSource *self, const Collection *collection,
							   const AccessMethods *access);
extern int class_label(const ClassMap *map, int cls);
extern bool locate_class(const Source *source, int64 id, NodeAddress *address);

/* tests.c: see store/packed/node_test.h */

/* The test that the wanted classes pass, and no other possible ones. */
extern char *class_test_text(const ClassMap *map, const Bitmapset *wanted,
							 const Bitmapset *possible);

/* The classes of which every node passes a test. */
extern Bitmapset *classes_passing(const ClassMap *map, const char *text);

/* finding.c.  Each joins some nodes to a block, and returns their id. */

/* A scan of the runs table, to which an index may yet be applied. */
typedef struct RunScan
{
	Rel *block;
	Range *table;
	Bitmapset *classes;
} RunScan;

/* The document nodes, and the table itself; of one document, unless that is NULL. */
extern Term *scan_documents(const Compiler *cc, Rel *block, Term *document);
extern Range *join_runs_table(const Compiler *cc, Rel *block, Term *document);

/* In one document, unless that is NULL.  "scan" is set to NULL if no index could serve. */
extern Term *join_scan(const Compiler *cc, Rel *block, const Bitmapset *classes, Term *document,
					   RunScan **scan);

/* From "low" to "high".  An element's namespace nodes count if the range starts just after it. */
extern Term *join_between(const Compiler *cc, Rel *block, const Bitmapset *classes,
						  const Bitmapset *possible, Term *low, Term *high);

/* By one of the functions of runtime/packed/axes.c.  "more" is its last argument, or NULL. */
extern Term *join_axis(const Compiler *cc, Rel *block, const char *function, Term *from,
					   const Bitmapset *classes, const Bitmapset *possible, Term *more);

/* The ID attributes with a value; in one document, unless that is NULL. */
extern Term *join_identifiers(const Compiler *cc, Rel *block, Term *value, Term *document);

/* The rows of a function that returns ids, or the one row of any other term. */
extern Term *join_ids(Rel *block, Term *ids, const char *word);

/* Calls a function of runtime/packed/accessors.c. */
static inline Term *
ask_node(const Compiler *cc, const char *function, Term *id)
{
	return term_call(function, collection_term(cc), id);
}

/* Is the node of a wanted class, given that it is of a possible one? */
extern Term *packed_class_test(const Compiler *cc, Term *id, const Bitmapset *wanted,
							   const Bitmapset *possible);

/* values.c */
extern Term *packed_value_test(const Compiler *cc, Term *id, const ValueTest *test, Term *operand);
extern void use_run_indexes(const Compiler *cc, const RunScan *scan, const ValueTest *test,
							Term *operand);

/* These two are members of AccessMethods, or part of one. */
extern void note_run_index(Source *source, Source *typed, const Bitmapset *classes, IndexKind kind);
extern List *run_index_definitions(Source *source, const Bitmapset *classes, IndexKind kind,
								   const char *trigram_class);

/* estimates.c.  The classes must all be packed. */
extern const struct Census *source_census(Source *source);
extern double estimate_documents(Source *source);
extern double packed_nodes(Source *source, const Bitmapset *classes);
extern double packed_children(Source *source, const Bitmapset *from, const Bitmapset *to);
extern double packed_equal(Source *source, const Bitmapset *classes, const char *value);
extern double packed_siblings(Source *source, const Bitmapset *classes);
extern double packed_scan_cost(const Compiler *cc, const Bitmapset *classes, double fraction);

/* Of finding the step's nodes, by a call for each context node. */
extern double packed_probe_cost(const Compiler *cc, const StepSize *step);

#endif
