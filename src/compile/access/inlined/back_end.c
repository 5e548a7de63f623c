/*
 * back_end.c
 *	  The back end's table of methods.
 */
#include "postgres.h"

#include "compile/access/inlined/back_end.h"
#include "compile/access/inlined/counts.h"
#include "compile/access/intervals.h"
#include "compile/access/inlined/members.h"
#include "compile/access/inlined/unions.h"

static const AccessMethods methods = {
	.count_documents = estimate_documents,
	.count_nodes = estimate_nodes,
	.count_children = estimate_children,
	.count_equal = estimate_equal,
	.count_siblings = estimate_siblings,

	.fraction_at = estimate_position,
	.classes_to_read = classes_to_read,
	.scan_cost = scan_cost,
	.join_kind = join_kind,
	.step_costs = step_costs,
	.can_semijoin = can_semijoin,
	.has_summary = has_summary,

	.scan = scan_classes,
	.given_node = find_given_node,
	.move = move_along_axis,
	.pick = pick_from_list,
	.find_identifier = find_identifier,

	.batched_node = binding_packed,
	.export_node = binding_export,
	.unite_nodes = binding_of_union,
	.branches = union_branches,
	.start_recursion = binding_of_last_round,
	.end_recursion = binding_of_fixpoint,

	.property = node_property,
	.document_name = document_name,
	.identity = identity_terms,
	.order_keys = order_keys,
	.parent_keys = parent_keys,
	.class_test = class_test,
	.parent_class_test = parent_class_test,
	.summary_test = summary_test,
	.value_test = value_test,
	.use_indexes = use_indexes,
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
	.note_index = note_run_index,
	.indexes = index_definitions,
};

Source *
inlined_source(const Collection *collection)
{
	InlinedSource *result = palloc0(sizeof(InlinedSource));
	Source *source = &result->stored.source;
	const ClassMap *map = &source->map;
	const Bitmapset *packed;

	stored_source_init(&result->stored, collection, &methods);
	packed = result->stored.packed = find_packed_classes(map);
	source->indexed[INDEX_VALUE] = bms_difference(map->identifiers, packed);
	source->scans_identifiers =
		!bms_overlap(map->identifiers, packed) && identifiers_are_unique(map);
	source->batched = bms_difference(packed, map->of_kind[CLASS_NAMESPACE]);
	source->positioned = bms_difference(map->of_kind[CLASS_ELEMENT], packed);
	start_counting(result);
	return source;
}
