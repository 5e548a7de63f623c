/*
 * oracle.h
 *	  Evaluates expressions with libxml2.
 */
#ifndef DIFFERENTIAL_ORACLE_H
#define DIFFERENTIAL_ORACLE_H

#include "document.h"
#include "expression.h"

#define MAX_BINDINGS 3

typedef struct Value
{
	Type type;
	int nnodes;
	Node **nodes;		/* in document order */
	const char *string; /* of any other type */
} Value;

/* All that an expression can see, but for the context node. */
typedef struct Scope
{
	Document *documents;
	int ndocuments;
	bool whole_collection; /* "/" is every document's root, as in xpra.match */
	int nprefixes;
	const char *prefixes[2];
	const char *uris[2];
	int nbindings; /* of $a, $b and $c */
	Node *bindings[MAX_BINDINGS];
} Scope;

/*
 * Evaluations share a budget of libxml2's operations and of time, until it is renewed.  Past it
 * they return empty values, and oracle_gave_up() is true.
 */
extern void oracle_set_budget(unsigned long operations, int seconds);
extern void oracle_renew_budget(void);
extern bool oracle_gave_up(void);

extern Value evaluate(const Scope *visible, const Expr *expr, Node *context);

/* Lets the names in verbatim expressions match as the documents spell them. */
extern void oracle_match_spelling(Document *document);

#endif
