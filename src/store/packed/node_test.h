/*
 * node_test.h
 *	  Which packed nodes a function is to find, as generated SQL writes it.
 *
 * A test is words between single spaces.  It has one or more alternatives, with ";" between them.
 * Each lists nodes, and before that it may list their parents and "/":
 *
 *	  title					the elements of this name, as it is spelt
 *	  * -a -*:b				all elements but those named "a" and those with the local name "b"
 *	  a b / @x @y ; text()	two attributes of two elements, and all text nodes
 *
 * The other words for nodes are @*, comment(), processing-instruction(), namespace() and
 * document().  Of the words that match a name, the most specific one decides.
 */
#ifndef XPRA_STORE_PACKED_NODE_TEST_H
#define XPRA_STORE_PACKED_NODE_TEST_H

#include "store/packed/window.h"

typedef struct PackedTest
{
	char *text;
	List *alternatives;
	int kinds; /* bits: those that it may match */
	bool document;
	bool has_parents;
	bool any_element;					  /* it takes the names that it does not list */
	uint8 kinds_by_tag[PG_UINT8_MAX + 1]; /* the same bits, for the names with each tag */
	int only_tag;						  /* if just one has any; else -1 */
	bool owner_tags[PG_UINT8_MAX + 1];	  /* of the elements whose attributes it may match */
} PackedTest;

/* The text is in the database's encoding. */
extern PackedTest *test_parse(const char *text);
extern const char *test_text(const PackedTest *test);

/* Can it match a node of this kind?  Can it match any but attributes and namespace nodes? */
extern bool test_wants_kind(const PackedTest *test, RunKind kind);
extern bool test_wants_children(const PackedTest *test);
extern bool test_matches_document(const PackedTest *test);

/* Names are in UTF-8.  The document node's is "", and a null parent stands for any. */
extern bool test_matches(const PackedTest *test, RunKind kind, const char *name,
						 const char *parent);

/* Can it match an attribute of an element with this name? */
extern bool test_may_own(const PackedTest *test, const char *element);

typedef enum RunMatch
{
	MATCHES_NONE,
	MATCHES_SOME, /* it depends on the node's parent */
	MATCHES_ALL
} RunMatch;

extern RunMatch test_matches_run(const PackedTest *test, const Run *run);

/* The first run from this one on that its tag does not rule out; else "nruns".  NULL is any test.
 */
static inline uint32
next_likely_run(const PackedTest *test, const Window *window, uint32 number)
{
	const uint8 *found;

	if (test == NULL || test->only_tag < 0)
	{
		while (test != NULL && number < window->nruns &&
			   test->kinds_by_tag[window->run_tags[number]] == 0)
			number++;
		return number;
	}
	found = memchr(window->run_tags + number, test->only_tag, window->nruns - number);
	return found != NULL ? found - window->run_tags : window->nruns;
}

/* As test_matches_run(), for one of the window's runs by its number.  Most are told by tags. */
static inline RunMatch
test_matches_run_number(const PackedTest *test, Window *window, uint32 number)
{
	int kinds = test->kinds_by_tag[window->run_tags[number]];
	uint32 kind = column_value(&window->run_kinds, number);

	if ((kinds >> (kind % BITS_PER_BYTE) & 1) == 0 ||
		(test->has_parents && kind_is_attribute(kind) &&
		 !test->owner_tags[name_tag(
			 window_string(window, column_value(&window->run_owners, number)))]))
		return MATCHES_NONE;
	return test_matches_run(test, window_run(window, number));
}

static inline bool
test_matches_node(const PackedTest *test, const PackedNode *node)
{
	return test_matches(test, node->run->kind, run_name(node->run),
						window_string(node_window(node), node->parent_name));
}

#endif
