/*
 * members.h
 *	  This back end's members of AccessMethods, by file.  access.h says what each does.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_MEMBERS_H
#define XPRA_COMPILE_ACCESS_INLINED_MEMBERS_H

#include "compile/access/inlined/links.h"

/* step_costs.c */
extern double scan_cost(const Compiler *cc, const Bitmapset *classes, double fraction);
extern JoinKind join_kind(const Compiler *cc, Axis axis, const Bitmapset *from,
						  const Bitmapset *to);
extern void step_costs(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS]);

/* lookups.c */
extern NodeSet *scan_classes(const Compiler *cc, const Bitmapset *classes, Term *document);
extern NodeSet *find_given_node(const Compiler *cc, const GivenNode *given);
extern NodeSet *find_identifier(const Compiler *cc, Rel *block, Term *value, Term *document);
extern Term *document_name(const Compiler *cc, NodeSet *set);

/* moves.c, and ancestor_axes.c for two of its axes */
extern NodeSet *move_along_axis(const Compiler *cc, NodeSet *set, const Move *move);
extern NodeSet *move_to_ancestors(const Compiler *cc, NodeSet *set, const Move *move);

/* searches.c */
extern bool can_semijoin(const Compiler *cc, const Bitmapset *classes, Axis axis,
						 const Bitmapset *others);
extern Term *semijoin_test(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);
extern Term *count_on_axis(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);
extern NodeSet *pick_from_list(const Compiler *cc, NodeSet *set, NodeSet *candidates,
							   const Pick *pick);
extern Term *node_key(const Compiler *cc, Binding *node, KeyKind kind);

/* value_indexes.c */
extern Term *value_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand);
extern void use_indexes(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand);
extern List *index_definitions(Source *source, const Bitmapset *classes, IndexKind kind,
							   const char *trigram_class);

#endif
