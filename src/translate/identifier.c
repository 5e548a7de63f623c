/*
 * identifier.c
 *	  id(): elements by their attributes of type ID.
 */
#include "postgres.h"

#include "translate/nodeset.h"

/* A set with a row for each string of tokens; its node, if it has one, tells the document. */
static NodeSet *
token_rows(Translator *tr, const Focus *focus, XPath *argument, Term **tokens)
{
	Bitmapset *roots = bms_make_singleton(DOCUMENT_TYPE);
	NodeSet *set;

	if (argument->type == VALUE_NODES)
	{
		set = set_open(tr, set_of(tr, focus, argument));
		*tokens = set_is_empty(set) ? NULL : node_value(tr, set->node);
		return set;
	}
	if (focus->node != NULL)
		set = set_at(focus->node, focus->effort);
	else if (is_fixed(argument) || tr->request->kind == QUERY_MATCH)
	{
		set = set_complete(tr, roots, roots, NULL);
		set->block = rel_block();
	}
	else
	{
		set = set_open(tr, set_complete(tr, roots, roots, NULL));
		focus = focus_on(set);
	}
	*tokens = as_string(tr, focus, argument);
	return set;
}

NodeSet *
set_by_identifier(Translator *tr, const Focus *focus, XPath *argument)
{
	Bitmapset *identifiers = tr->map->identifiers;
	double documents = count_documents(tr->statistics);
	Link link = {.kind = LINK_ALL, .possible = tr->map->all, .fenced = true};
	Rel *split = rel_block();
	Term *string;
	NodeSet *set = token_rows(tr, focus, argument, &string);
	Term *document;

	if (set_is_empty(set))
		return set;
	document = set->node != NULL ? document_start(tr, set->node) : tr->scope;
	split->fenced = true;
	link.values = range_export(rel_join(set->block, range_rel(split, "split")), "tokens",
							   term_call("xpra.tokens", string));

	/* Many small documents use the same identifiers, and a large one has too many to scan. */
	if (prefer(tr, count_nodes(tr->statistics, identifiers) / documents, documents))
		link.scope = document;
	set = set_with(set, link_nodes(tr, set->block, &link, identifiers, identifiers));
	if (!set_is_empty(set) && document != NULL && link.scope == NULL)
		set = set_select(set, term_operator(document_start(tr, set->node), "=", document));
	set->single = false;
	set->peers = 0;
	set->wandered = set->effort.blind = true;
	return apply_step(tr, set_distinct(tr, set),
					  make_step(tr->map, AXIS_PARENT, classes_owners(tr->map, identifiers)));
}
