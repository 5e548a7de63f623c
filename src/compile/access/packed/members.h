/*
 * members.h
 *	  This back end's members of AccessMethods, by file.  access.h says what each does.
 */
#ifndef XPRA_COMPILE_ACCESS_PACKED_MEMBERS_H
#define XPRA_COMPILE_ACCESS_PACKED_MEMBERS_H

#include "compile/access/runs/runs.h"

struct Binding
{
	Term *id;
	Bitmapset *classes;
	RunScan *scan; /* if the node comes straight from one */
};

/* nodes.c */
extern Binding *packed_node(Term *id, const Bitmapset *classes);
extern Binding *packed_export(Binding *node, Range *range);
extern Binding *packed_unite(Range *range, List *nodes);
extern Binding *packed_start_recursion(Range *last_round, Binding *seed, Bitmapset *classes);
extern Binding *packed_end_recursion(const Compiler *cc, Binding *last_round, Binding *next,
									 Range *result);
extern Term *packed_property(const Compiler *cc, Binding *node, NodeProperty property);
extern Term *packed_key(const Compiler *cc, Binding *node, KeyKind kind);
extern List *packed_parent_keys(const Compiler *cc, Binding *node);
extern Term *packed_is(const Compiler *cc, Binding *node, const Bitmapset *classes);
extern Term *packed_parent_is(const Compiler *cc, Binding *node, const Bitmapset *classes);

/* moves.c */
extern NodeSet *packed_move(const Compiler *cc, NodeSet *set, const Move *move);
extern void packed_step_costs(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS]);

/* searches.c */
extern Term *packed_semijoin(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);
extern Term *packed_count_on_axis(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);
extern NodeSet *packed_pick(const Compiler *cc, NodeSet *set, NodeSet *candidates,
							const Pick *pick);

/* named_source.c */
extern Source *source_with_names(Source *source, const QueryNames *names);

#endif
