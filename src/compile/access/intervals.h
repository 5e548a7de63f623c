/*
 * intervals.h
 *	  What follows from ids in document order, for the back ends that have them as their keys.
 */
#ifndef XPRA_COMPILE_ACCESS_INTERVALS_H
#define XPRA_COMPILE_ACCESS_INTERVALS_H

#include "compile/state.h"

/* These are members of AccessMethods. */
extern Term *document_of_id(Term *id);
extern Term *named_document(const Compiler *cc, Term *name, bool must_exist);
extern KeyRange axis_range(const Compiler *cc, Binding *node, Axis axis);
extern KeyRange document_range(const Compiler *cc, Binding *node);

/* AccessMethods.semijoin_test, for all axes but those to a parent or a child. */
extern Term *interval_semijoin(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);

/* Is "key" among the keys of the set's rows? */
extern Term *key_among(Term *key, NodeSet *set, Term *set_key);

/* AccessMethods.count_on_axis, for all axes but those to a parent or a child. */
extern Term *count_in_list(const Compiler *cc, Binding *node, Axis axis, NodeSet *others);

/*
 * Joins a call of xpra.pick to the set's block.  It has the columns id, row_id and label; "address"
 * is the last two for a candidate.  "as_parent" is what parent_keys() gives for the children of the
 * set's node, if they are the axis.
 */
extern Range *join_picked(const Compiler *cc, NodeSet *set, List *as_parent, NodeSet *candidates,
						  List *address, const Pick *pick);

/* Is a node that was picked for "from" really on its axis?  A hash may have let another through. */
extern Term *picked_on_axis(const Compiler *cc, Binding *from, List *as_parent, Binding *picked,
							const Pick *pick);

/* Drops the nodes that lie inside another of the set: they would only find the same again. */
extern NodeSet *keep_outermost(const Compiler *cc, NodeSet *set);

/*
 * The first context node under a parent has every following sibling that the others have, so a step
 * starts from it alone, and finds no node twice.  The same goes for the other sideways axes.  This
 * reduces the set to the least or greatest "bound" for each value of the keys, and replaces the
 * keys by their exports.
 */
extern Term *furthest_reach(NodeSet *set, const Move *move, List *keys, Term *bound);

#endif
