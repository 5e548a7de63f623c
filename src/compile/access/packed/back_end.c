/*
 * back_end.c
 *	  The back end's table of methods, with those that take a line or two.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/packed/back_end.h"
#include "compile/access/packed/members.h"

/* Testing a long list of names costs more than it saves. */
static Bitmapset *
classes_to_read(const Compiler *cc, const Bitmapset *wanted, const Bitmapset *useful)
{
	Bitmapset *classes = bms_intersect(wanted, useful);

	return bms_num_members(classes) <= max_listed_labels(cc) ? classes : bms_copy(wanted);
}

static JoinKind
join_kind(const Compiler *cc, Axis axis, const Bitmapset *from, const Bitmapset *to)
{
	return axis == AXIS_SELF ? JOIN_NOT_NEEDED : JOIN_OPAQUE;
}

static bool
can_semijoin(const Compiler *cc, const Bitmapset *classes, Axis axis, const Bitmapset *others)
{
	return true;
}

static bool
has_summary(const Compiler *cc, const Bitmapset *classes, const Bitmapset *types, bool below)
{
	return false;
}

static NodeSet *
scan(const Compiler *cc, const Bitmapset *classes, Term *document)
{
	Rel *block = rel_block();
	Binding *node = packed_node(NULL, classes);

	node->id = join_scan(cc, block, classes, document, &node->scan);
	return set_make(block, node);
}

static NodeSet *
given_node(const Compiler *cc, const GivenNode *given)
{
	return set_make(rel_block(), packed_node(given->id, cc->given_classes));
}

static Binding *
batched_node(const Compiler *cc, Term *id, Bitmapset *classes)
{
	return packed_node(id, classes);
}

static NodeSet *
find_identifier(const Compiler *cc, Rel *block, Term *value, Term *document)
{
	return set_make(
		block, packed_node(join_identifiers(cc, block, value, document), cc->map->identifiers));
}

static Term *
document_name(const Compiler *cc, NodeSet *set)
{
	return ask_node(cc, "xpra.document_name", set->node->id);
}

static List *
identity(const Compiler *cc, Binding *node)
{
	return list_make1(node->id);
}

static List *
order_keys(const Compiler *cc, Binding *node)
{
	return list_make1(sort_key(node->id, false));
}

static Term *
value_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	return packed_value_test(cc, node->id, test, operand);
}

static void
use_indexes(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	if (node->scan != NULL)
		use_run_indexes(cc, node->scan, test, operand);
}

static const AccessMethods methods = {
	.with_names = source_with_names,
	.count_documents = estimate_documents,
	.count_nodes = packed_nodes,
	.count_children = packed_children,
	.count_equal = packed_equal,
	.count_siblings = packed_siblings,
	.classes_to_read = classes_to_read,
	.scan_cost = packed_scan_cost,
	.join_kind = join_kind,
	.step_costs = packed_step_costs,
	.can_semijoin = can_semijoin,
	.has_summary = has_summary,
	.scan = scan,
	.given_node = given_node,
	.move = packed_move,
	.pick = packed_pick,
	.find_identifier = find_identifier,
	.batched_node = batched_node,
	.export_node = packed_export,
	.unite_nodes = packed_unite,
	.start_recursion = packed_start_recursion,
	.end_recursion = packed_end_recursion,
	.property = packed_property,
	.document_name = document_name,
	.identity = identity,
	.order_keys = order_keys,
	.parent_keys = packed_parent_keys,
	.class_test = packed_is,
	.parent_class_test = packed_parent_is,
	.value_test = value_test,
	.use_indexes = use_indexes,
	.key = packed_key,
	.axis_range = axis_range,
	.document_range = document_range,
	.semijoin_test = packed_semijoin,
	.count_on_axis = packed_count_on_axis,
	.named_document = named_document,
	.document_of_id = document_of_id,
	.locate = locate_class,
	.note_index = note_run_index,
	.indexes = run_index_definitions,
};

Source *
packed_source(const Collection *collection)
{
	StoredSource *result = palloc0(sizeof(StoredSource));

	stored_source_init(result, collection, &methods);
	result->packed = result->source.map.all;
	result->source.batched =
		bms_difference(result->packed, result->source.map.of_kind[CLASS_NAMESPACE]);
	return &result->source;
}
