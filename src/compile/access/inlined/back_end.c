/*
 * back_end.c
 *	  The back end's table of methods.
 */
#include "postgres.h"

#include "compile/access/inlined/back_end.h"
#include "compile/access/inlined/counts.h"
#include "compile/access/inlined/members.h"

/* A gathered set is held in memory. */
#define MAX_GATHERED 5e6

static const AccessMethods methods = {
	.count_documents = estimate_documents,
	.count_nodes = estimate_nodes,
	.count_children = estimate_children,
	.count_equal = estimate_equal,
	.count_siblings = estimate_siblings,

	.classes_to_read = classes_to_read,
	.scan_cost = scan_cost,
	.join_kind = join_kind,
	.step_costs = step_costs,
	.can_semijoin = can_semijoin,
	.has_summary = has_summary,
	.is_short_value = is_short_value,

	.scan = scan_classes,
	.given_node = find_given_node,
	.move = move_along_axis,
	.pick = pick_by_position,
	.find_identifier = find_identifier,

	.export_node = binding_export,
	.unite_nodes = binding_of_union,
	.start_recursion = binding_of_last_round,
	.end_recursion = binding_of_fixpoint,

	.property = node_property,
	.document_name = document_name,
	.identity = identity_term,
	.order_keys = order_keys,
	.parent_keys = parent_keys,
	.class_test = class_test,
	.parent_class_test = parent_class_test,
	.summary_test = summary_test,
	.value_test = value_test,
	.position = stored_position,
	.position_test = stored_position_test,

	.key = node_key,
	.axis_range = axis_range,
	.document_range = document_range,
	.semijoin_test = semijoin_test,
	.count_on_axis = count_on_axis,
	.named_document = named_document,
	.document_of_id = document_of_id,

	.locate = locate_class,
	.indexes = index_definitions,
};

Source *
inlined_source(const Collection *collection)
{
	InlinedSource *result = palloc0(sizeof(InlinedSource));
	Source *source = &result->source;

	class_map_init(&source->map, collection->graph);
	source->access = &methods;
	source->name = collection->name;
	source->context = CurrentMemoryContext;
	source->indexed[INDEX_VALUE] = bms_copy(source->map.identifiers);
	source->max_gathered = MAX_GATHERED;
	source->stores_positions = true;
	result->collection = collection;
	result->labels = label_classes(&source->map);
	start_counting(result);
	return source;
}
