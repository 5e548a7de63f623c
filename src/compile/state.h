/*
 * state.h
 *	  What the passes of one compilation hand on to each other.
 */
#ifndef XPRA_COMPILE_STATE_H
#define XPRA_COMPILE_STATE_H

#include "common/pg_prng.h"

#include "compile/access/access.h"
#include "compile/typed_tree.h"

struct Compiler
{
	const Request *request;
	Settings settings;
	Source *source;
	const ClassMap *map;		 /* the source's */
	const AccessMethods *access; /* the source's */

	/* "name" replaces the source of an open collection. */
	QueryNames names;
	Bitmapset *given_classes; /* of the argument "context", or else of the document node */

	/* Made by "normalise", and changed by "type" and "rewrite". */
	QueryTree *tree;
	List *notices;		/* of Notice */
	List *tested_names; /* of TestedName */
	const char *rule;	/* the name of the rewrite that is being tried */
	bool rewrote;		/* it has changed the tree */

	/* Made by "choose". */
	struct QueryPlan *plan;
	pg_prng_state random;

	/* Used by "emit". */
	Term *document;		  /* the key of the only document that the query reads, or NULL */
	Binding *root;		  /* the node of that document, if the query runs on each in turn */
	List *variable_nodes; /* of Binding: the nodes of the variables that are joined so far */

	/* Lines for xpra.explain. */
	List *rewrites;			 /* of char * */
	List *suggested_indexes; /* of String */
};

extern Compiler *compiler_create(Source *source, const Request *request);

/* Tells xpra.explain of a change to the tree.  The arguments are evaluated only if it asks. */
#define TRACE(cc, rule, ...)                                                                       \
	((cc)->request->explain ? trace_rewrite(cc, rule, __VA_ARGS__) : (void) 0)

extern void trace_rewrite(Compiler *cc, const char *rule, const char *format, ...)
	pg_attribute_printf(3, 4);

/* Are the nodes those of users' tables?  See TypeGraph.of_rows. */
static inline bool
is_of_rows(const Compiler *cc)
{
	return cc->map->graph->of_rows;
}

/* Estimates, from the source's statistics.  Each is at least 1. */
static inline double
count_nodes(const Compiler *cc, const Bitmapset *classes)
{
	return cc->access->count_nodes(cc->source, classes);
}

static inline double
count_documents(const Compiler *cc)
{
	return cc->access->count_documents(cc->source);
}

#endif
