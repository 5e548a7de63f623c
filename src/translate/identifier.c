/*
 * identifier.c
 *	  id(): elements by their attributes of type ID.
 */
#include "postgres.h"

#include "translate/nodeset.h"

/* Beyond so many types with an ID attribute, they share columns. */
#define MANY_COLUMNS 20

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

/* The ID attributes that a token names in its document, by one scan of them all. */
static NodeSet *
scan_identifiers(Translator *tr, NodeSet *tokens, Term *token)
{
	Bitmapset *identifiers = tr->map->identifiers;
	SharedValues wanted = {gather_value_set(tokens, document_start(tr, tokens->node), token)};
	NodeSet *set = set_open(tr, set_complete(tr, identifiers, identifiers, tr->scope));

	if (set_is_empty(set))
		return set;
	wanted.low = wanted.high = document_start(tr, set->node);
	return set_select(set, has_shared_value(&wanted, node_value(tr, set->node)));
}

/* The same, by a lookup for each token in each column that holds them. */
static NodeSet *
look_up_identifiers(Translator *tr, NodeSet *set, Term *token)
{
	Bitmapset *identifiers = tr->map->identifiers;
	Link link = {.kind = LINK_ALL,
				 .possible = tr->map->all,
				 .scope = set->node != NULL ? document_start(tr, set->node) : tr->scope,
				 .identifier = token,
				 .fenced = true};

	set = set_with(set, link_nodes(tr, set->block, &link, identifiers, identifiers));
	set->single = false;
	set->peers = 0;
	set->wandered = set->effort.blind = true;
	return set_distinct(tr, set);
}

static bool
scan_is_better(Translator *tr, const Focus *focus, const XPath *argument, const NodeSet *tokens)
{
	Bitmapset *identifiers = tr->map->identifiers;

	return focus->node == NULL && argument->type == VALUE_NODES && !uses_node_variable(argument) &&
		   tokens->rows <= MAX_GATHERED &&
		   prefer(tr, COST_SET_UP + estimate_scan(tr, identifiers, NIL, tr->share),
				  tokens->rows * COST_PROBE * Min(bms_num_members(identifiers), MANY_COLUMNS));
}

NodeSet *
set_by_identifier(Translator *tr, const Focus *focus, XPath *argument)
{
	Bitmapset *owners = classes_owners(tr->map, tr->map->identifiers);
	Rel *split = rel_block();
	Term *string;
	NodeSet *set = token_rows(tr, focus, argument, &string);
	Term *token;

	if (set_is_empty(set))
		return set;
	split->fenced = true;
	token = range_export(rel_join(set->block, range_rel(split, "split")), "token",
						 term_call("unnest", term_call("xpra.tokens", string)));
	set = scan_is_better(tr, focus, argument, set) ? scan_identifiers(tr, set, token)
												   : look_up_identifiers(tr, set, token);
	return apply_step(tr, set, make_step(tr->map, AXIS_PARENT, owners));
}
