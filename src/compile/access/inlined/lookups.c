/*
 * lookups.c
 *	  Finds the nodes at which a path can start: by class, by id, by ID attribute, and documents by
 *	  name.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/inlined/members.h"

NodeSet *
scan_classes(const Compiler *cc, const Bitmapset *classes, Term *document)
{
	Link link = {.kind = LINK_ALL, .possible = cc->map->all, .scope = document};

	return link_nodes(cc, rel_block(), &link, classes);
}

NodeSet *
find_given_node(const Compiler *cc, const GivenNode *given)
{
	Link link = {.kind = LINK_NODE,
				 .possible = bms_make_singleton(given->cls),
				 .row = given->address,
				 .label = term_integer(class_label(cc->map, given->cls)),
				 .id = given->id};

	return link_nodes(cc, rel_block(), &link, link.possible);
}

NodeSet *
find_identifier(const Compiler *cc, Rel *block, Term *value, Term *document)
{
	Link link = {.kind = LINK_ALL,
				 .possible = cc->map->all,
				 .scope = document,
				 .identifier = value,
				 .fenced = true};
	NodeSet *set;

	if (identifiers_are_unique(cc->map))
		return link_nodes(cc, block, &link, cc->map->identifiers);

	/* The first of each document counts. */
	set = link_nodes(cc, rel_block(), &link, cc->map->identifiers);
	set->block->distinct_on = list_make1(document_start(cc, set->node));
	set->block->order = list_make2(sort_key(linitial(set->block->distinct_on), false),
								   sort_key(field(cc, set->node, FIELD_ID), false));
	return set_make(block,
					binding_export(set->node, rel_join(block, range_rel(set->block, "first"))));
}

/* An outer join, which PostgreSQL drops if the caller does not read the name after all. */
Term *
document_name(const Compiler *cc, NodeSet *set)
{
	Row *document;

	if (set->node->form == FORM_ROW && set->node->row->table->kind == TABLE_DOCUMENTS)
		return row_column(cc, set->node->row, COLUMN_DOCUMENT_NAME);
	set_wrap(cc, set, "result");
	document = row_scan(cc, set->block, collection_of(cc->map)->documents);
	document->range->optional_on =
		term_operator(row_column(cc, document, COLUMN_ID), "=", document_start(cc, set->node));
	return row_column(cc, document, COLUMN_DOCUMENT_NAME);
}
