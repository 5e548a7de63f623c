/*
 * access.h
 *	  All that the compiler may ask of the storage.
 *
 * Each kind of storage is a back end, in a folder beside this file.  Only back ends know tables,
 * columns and the arithmetic of ids.  The other passes speak of classes, axes and nodes.
 *
 * A back end need not offer every way of running a step: it gives the others an infinite cost.  One
 * whose graph is "of_rows" has no ids and no keys, the numbers in document order by which gathered
 * sets are searched.  It leaves out the methods that need those.
 */
#ifndef XPRA_COMPILE_ACCESS_ACCESS_H
#define XPRA_COMPILE_ACCESS_ACCESS_H

#include "compile/access/index_definition.h"
#include "compile/access/node_set.h"
#include "compile/analyze/positions.h"

/* The unit of cost is a microsecond, roughly.  Only the ratios matter. */
#define COST_SCAN 0.08	  /* a row of a sequential scan */
#define COST_FETCH 0.2	  /* a row through an index */
#define COST_PROBE 2.0	  /* a descent into an index */
#define COST_TEST 0.05	  /* a condition on a row, or a search in a gathered set */
#define COST_GATHER 0.1	  /* adding a node to a gathered set */
#define COST_SORT 0.3	  /* sorting a node */
#define COST_ROUND 3.0	  /* a node in a fixpoint */
#define COST_STRING 5.0	  /* a string-value that is not stored */
#define COST_SET_UP 100.0 /* planning and starting one more subquery */

/* How many ancestors a node is taken to have. */
#define TYPICAL_DEPTH 5

typedef struct AccessMethods AccessMethods;

/* A collection, as the compiler sees it.  A back end's own struct begins with this one. */
typedef struct Source
{
	ClassMap map;
	const AccessMethods *access;
	const char *name;
	List *namespaces;					 /* of Namespace: the bindings for all queries */
	MemoryContext context;				 /* for what lasts as long as the source */
	Bitmapset *indexed[NUM_INDEX_KINDS]; /* the classes that indexes cover */
	double max_gathered;				 /* the most nodes to plan a gathered set for */
	bool scans_identifiers; /* the classes of ID attributes hold just those, with unique values */
	Bitmapset *batched;		/* the classes whose nodes can be in batches: see compile/batches */
	Bitmapset *positioned;	/* the elements that know their position among their type */

	Bitmapset
		*indexed_tops; /* among rows: the types in which an index finds those with no parent */

	/*
	 * Of an open collection, if they were asked for: the same types with only the edges that the
	 * documents show, and a condition that holds for as long as they show no others.
	 */
	const TypeGraph *shown_graph;
	Term *shown_graph_holds;
} Source;

/* The names that a query tests, as lists of String.  "*:a" is any prefix or none. */
typedef struct QueryNames
{
	List *elements;
	List *attributes;
	bool wants_edges; /* for Source.shown_graph */
} QueryNames;

/* The ways of running a step. */
typedef enum Method
{
	/* From all nodes of some classes, which are then not read. */
	METHOD_SCAN,		   /* a scan of the targets, as the schema proves that each qualifies */
	METHOD_SCAN_BY_PARENT, /* a scan of the targets that tests the class of their parent */

	/* From any set. */
	METHOD_JOIN,	 /* a join that PostgreSQL plans, or none if the nodes are in the same row */
	METHOD_PROBE,	 /* an index lookup for each context node */
	METHOD_MAP,		 /* a lookup for each context node in a link map, which has all rows by key */
	METHOD_SEMIJOIN, /* a scan of the targets, each searched for in the gathered context nodes */
	METHOD_CLOSURE,	 /* a recursive query */
	METHOD_CLIMB,	 /* a walk from each context node up to the root */
	METHOD_BRANCHES, /* the paths in the parentheses of regular XPath */
	NUM_METHODS
} Method;

/* What a step needs of the tables. */
typedef enum JoinKind
{
	JOIN_NOT_NEEDED, /* its nodes are in the context node's row */
	JOIN_ESTIMABLE,	 /* a join on keys whose statistics PostgreSQL has */
	JOIN_OPAQUE		 /* any other */
} JoinKind;

/* What the cost of a step depends on, apart from its predicates. */
typedef struct StepSize
{
	Axis axis;
	const Bitmapset *from;
	const Bitmapset *to;
	double contexts;
	double fan_out; /* nodes for each context node */
	double rows;	/* distinct nodes for all of them */
	double loops;	/* how often the step runs */
} StepSize;

/* A step without its predicates, as it is to be run. */
typedef struct Move
{
	Axis axis;
	Method method;		/* METHOD_JOIN, _PROBE, _MAP or _CLIMB, or METHOD_CLOSURE upward */
	Bitmapset *to;		/* it finds the nodes of these classes, and no others */
	bool from_one;		/* proved: there is at most one context node */
	bool from_disjoint; /* proved: none lies inside another */
	bool only_tested;	/* all that matters is whether one of its nodes passes some filters */
} Move;

typedef enum NodeProperty
{
	NODE_ID, /* among rows, a text that describes the node and no other */
	NODE_KIND,
	NODE_NAME,
	NODE_NAMESPACE_URI, /* null for none */
	NODE_VALUE			/* the string-value */
} NodeProperty;

typedef enum KeyKind
{
	KEY_NODE,
	KEY_SUBTREE_END, /* the greatest key in its subtree */
	KEY_DOCUMENT,	 /* the key of its document node */
	KEY_IN_DOCUMENT	 /* the cheapest that lies in its document's range */
} KeyKind;

typedef struct KeyRange
{
	Term *low;
	Term *high;
} KeyRange;

/* A selection on one node: see analyze/selection.h. */
typedef struct ValueTest
{
	IndexKind kind;
	XPathOp op;				  /* for INDEX_NUMBER */
	const Function *function; /* NULL for a comparison */
	bool indexed;			  /* so the condition must have the form that the index knows */
	bool lossy;				  /* it may also hold for nodes whose value does not decide it */
} ValueTest;

/* Its operand is then the text of a JSON array. */
static inline bool
tests_list(const ValueTest *test)
{
	return test->function != NULL && (test->kind == INDEX_VALUE || test->kind == INDEX_NUMBER);
}

/* Is its operand a part of each value that passes? */
static inline bool
tests_for_part(const ValueTest *test)
{
	return test->kind == INDEX_SUBSTRING || (test->kind == INDEX_VALUE && !tests_list(test));
}

/* Which of some candidates to take, for one context node. */
typedef struct Pick
{
	Axis axis; /* it is of no account if the context set has no node, and all candidates count */
	PositionRange range;
	Term *position; /* if set, a number that takes the place of "range" */

	/* If set, only the candidates count whose string "listed" may equal "wanted". */
	Term *listed;
	Term *wanted;
} Pick;

/* Where the node with some id is. */
typedef struct NodeAddress
{
	int cls;
	int64 address;
	int64 document; /* the id of its document node */
} NodeAddress;

struct AccessMethods
{
	/* If the type graph is open: the source with one that lists these names, for one query. */
	Source *(*with_names)(Source *source, const QueryNames *names);

	/*
	 * Statistics.  They decide costs, and never answers.
	 */
	double (*count_documents)(Source *source);
	double (*count_nodes)(Source *source, const Bitmapset *classes);

	/* The nodes of the classes "to" whose parent is of the classes "from". */
	double (*count_children)(Source *source, const Bitmapset *from, const Bitmapset *to);

	/* The nodes with this string-value, or with a typical one if it is NULL. */
	double (*count_equal)(Source *source, const Bitmapset *classes, const char *value);

	/*
	 * If not NULL, this takes the place of count_equal(): the fraction of the nodes that pass any
	 * test. The operand is NULL unless it is known.
	 */
	double (*selectivity)(const Compiler *cc, const Bitmapset *classes, const ValueTest *test,
						  Term *operand);

	/* How many siblings of its type a node has.  Large families weigh far more than small ones. */
	double (*count_siblings)(Source *source, const Bitmapset *classes);

	/* For the classes "positioned": the fraction of the nodes at a position, or at LAST_POSITION.
	 */
	double (*fraction_at)(Source *source, const Bitmapset *classes, int position);

	/*
	 * What the storage can do, and at what cost.  An answer that holds for some classes must also
	 * hold for fewer.
	 */

	/* The classes to read: all that are useful, and other wanted ones if a test would cost more. */
	Bitmapset *(*classes_to_read)(const Compiler *cc, const Bitmapset *wanted,
								  const Bitmapset *useful);

	/*
	 * Reading the nodes of some classes in a fraction of the collection, without an index on
	 * values.
	 */
	double (*scan_cost)(const Compiler *cc, const Bitmapset *classes, double fraction);
	JoinKind (*join_kind)(const Compiler *cc, Axis axis, const Bitmapset *from,
						  const Bitmapset *to);

	/* Sets the costs of those of METHOD_PROBE, _MAP, _CLOSURE and _CLIMB that it offers. */
	void (*step_costs)(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS]);

	/* Can semijoin_test() serve a node of "classes" and a set of "others"? */
	bool (*can_semijoin)(const Compiler *cc, const Bitmapset *classes, Axis axis,
						 const Bitmapset *others);

	/* Can summary_test() serve a node of these classes? */
	bool (*has_summary)(const Compiler *cc, const Bitmapset *classes, const Bitmapset *types,
						bool below);

	/*
	 * Node-sets.  These use up the sets that they are given, and return NULL for an empty one.
	 */

	/* All nodes of some classes; in one document, unless its key is NULL. */
	NodeSet *(*scan)(const Compiler *cc, const Bitmapset *classes, Term *document);
	NodeSet *(*given_node)(const Compiler *cc, const GivenNode *given);

	/* For a child, descendant or sibling axis, the caller has left out the nodes that have none. */
	NodeSet *(*move)(const Compiler *cc, NodeSet *from, const Move *move);

	/* For each row of "from", the candidates that "pick" describes. */
	NodeSet *(*pick)(const Compiler *cc, NodeSet *from, NodeSet *candidates, const Pick *pick);

	/*
	 * Joins to a block the ID attributes that have a value; in one document, unless that is NULL.
	 */
	NodeSet *(*find_identifier)(const Compiler *cc, Rel *block, Term *value, Term *document);

	/*
	 * Nodes, as they pass through subqueries.
	 */

	/* One that comes out of a batch. */
	Binding *(*batched_node)(const Compiler *cc, Term *id, Bitmapset *classes);

	/* The node of the block under "range", as seen from outside it. */
	Binding *(*export_node)(Binding *node, Range *range);

	/* The same for a union, with the node of each branch. */
	Binding *(*unite_nodes)(Range *range, List *nodes);

	/*
	 * If the set comes straight from a union with a branch for each place that stores its nodes: a
	 * list of those branches, as NodeSet.  A condition on all of them is one on the set.  Else NIL.
	 * The member may be NULL.
	 */
	List *(*branches)(NodeSet *set);

	/* In a fixpoint: first the node of the last round, and then the node of the result. */
	Binding *(*start_recursion)(Range *last_round, Binding *seed, Bitmapset *classes);
	Binding *(*end_recursion)(const Compiler *cc, Binding *last_round, Binding *next,
							  Range *result);

	/*
	 * Terms about one node.
	 */
	Term *(*property)(const Compiler *cc, Binding *node, NodeProperty property);

	/* The node's value in this SQL type, if it is stored so; else NULL.  The member may be NULL. */
	Term *(*typed_value)(const Compiler *cc, Binding *node, Oid type);

	/* It may give the set another block. */
	Term *(*document_name)(const Compiler *cc, NodeSet *set);

	/* The cheapest terms that tell the binding's nodes apart. */
	List *(*identity)(const Compiler *cc, Binding *node);

	/* A list of SortKey, for document order. */
	List *(*order_keys)(const Compiler *cc, Binding *node);

	/* A list of terms that are equal just for nodes with the same parent. */
	List *(*parent_keys)(const Compiler *cc, Binding *node);
	Term *(*class_test)(const Compiler *cc, Binding *node, const Bitmapset *classes);
	Term *(*parent_class_test)(const Compiler *cc, Binding *node, const Bitmapset *classes);

	/* Has it a child, or with "below" a descendant, of one of these types? */
	Term *(*summary_test)(const Compiler *cc, Binding *node, const Bitmapset *types, bool below);
	Term *(*value_test)(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand);

	/* Tells that the node, which comes straight from a scan, must pass an indexed test. */
	void (*use_indexes)(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand);

	/* For the classes "positioned".  The one to test for may be LAST_POSITION. */
	Term *(*position)(const Compiler *cc, Binding *node);
	Term *(*position_test)(const Compiler *cc, Binding *node, int position);

	/*
	 * Keys, and searches in gathered sets.  Here attached nodes count as children.
	 */
	Term *(*key)(const Compiler *cc, Binding *node, KeyKind kind);

	/* The keys that the nodes on an axis, or in the node's document, can have. */
	KeyRange (*axis_range)(const Compiler *cc, Binding *node, Axis axis);
	KeyRange (*document_range)(const Compiler *cc, Binding *node);

	/* Is one of the others on the node's axis?  And how many are, with null for 0? */
	Term *(*semijoin_test)(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);
	Term *(*count_on_axis)(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);

	/* The key of a document.  An unknown name raises an error, or else gives null. */
	Term *(*named_document)(const Compiler *cc, Term *name, bool must_exist);
	Term *(*document_of_id)(Term *id);

	/*
	 * For the commands.
	 */

	/* Reads the tables.  False if no node has this id. */
	bool (*locate)(const Source *source, int64 id, NodeAddress *address);

	/* Tells of an index on a path.  "typed" is the source that the path was typed against. */
	void (*note_index)(Source *source, Source *typed, const Bitmapset *classes, IndexKind kind);

	/* A list of IndexDefinition, to serve value_test().  The operator class is for substrings. */
	List *(*indexes)(Source *source, const Bitmapset *classes, IndexKind kind,
					 const char *trigram_class);

	/*
	 * For xpra.explain, where users make the indexes themselves; else NULL.  The statement for one
	 * on the values of a class, or NULL; and a list of those for the steps from some types to
	 * others.
	 */
	char *(*value_index_advice)(const Compiler *cc, int cls, IndexKind kind);
	List *(*link_index_advice)(const Compiler *cc, const Bitmapset *parents,
							   const Bitmapset *children);
};

#endif
