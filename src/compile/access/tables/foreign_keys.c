/*
 * foreign_keys.c
 *	  Follows one foreign key, up or down: by a join, by an index, or through a link map.
 */
#include "postgres.h"

#include "parser/parse_coerce.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"

#include "compile/access/tables/members.h"

/* The type in which the constraint's operator takes one of its sides. */
static Oid
operand_type(const ColumnPair *pair, bool of_child)
{
	Oid parent;
	Oid child;

	op_input_types(pair->equality, &parent, &child);
	if (get_typtype(of_child ? child : parent) == TYPTYPE_PSEUDO)
		return (of_child ? pair->child : pair->parent)->type;
	return of_child ? child : parent;
}

/* Deterministic collations agree on equality, so the one that the index has will do. */
static Oid
comparing_collation(const ColumnPair *pair, bool down)
{
	Oid parent = pair->parent->collation;
	Oid child = pair->child->collation;

	return down && OidIsValid(parent) && OidIsValid(child) &&
				   get_collation_isdeterministic(parent) && get_collation_isdeterministic(child)
			   ? child
			   : parent;
}

static Term *
operand(const Compiler *cc, Binding *node, const ColumnPair *pair, bool of_child, bool down)
{
	const UserColumn *column = of_child ? pair->child : pair->parent;
	Oid type = operand_type(pair, of_child);
	Term *value = column_value(cc, node, column);

	if (type != column->type)
		value = term_cast(value, type, -1);
	if (pair->child->collation != pair->parent->collation && OidIsValid(pair->parent->collation))
		value = term_collate(value, comparing_collation(pair, down));
	return value;
}

static Term *
link_condition(const Compiler *cc, const ForeignKey *link, Binding *parent, Binding *child,
			   bool down)
{
	Term *condition = term_boolean(true);
	ListCell *cell;

	foreach(cell, link->pairs)
	{
		const ColumnPair *pair = lfirst(cell);

		condition = term_and(
			condition, term_catalog_operator(operand(cc, parent, pair, false, down), pair->equality,
											 operand(cc, child, pair, true, down)));
	}
	return condition;
}

bool
index_finds_children(const ForeignKey *link)
{
	ListCell *cell;

	foreach(cell, link->pairs)
	{
		const ColumnPair *pair = lfirst(cell);

		if (!IsBinaryCoercible(pair->child->type, operand_type(pair, true)) ||
			comparing_collation(pair, true) != pair->child->collation)
			return false;
	}
	return link->is_indexed;
}

static bool
joins_integers(const ColumnPair *pair)
{
	return is_integer_type(pair->child->type) && is_integer_type(pair->parent->type);
}

bool
can_map_link(const ForeignKey *link)
{
	ListCell *cell;

	foreach(cell, link->pairs)
	{
		const ColumnPair *pair = lfirst(cell);
		Oid type = operand_type(pair, false);

		if (!joins_integers(pair) &&
			(type != operand_type(pair, true) ||
			 !OidIsValid(
				 lookup_type_cache(type, TYPECACHE_HASH_EXTENDED_PROC)->hash_extended_proc)))
			return false;
	}
	return true;
}

/* If not, the key is a hash, and the link's condition must follow the lookup. */
static bool
has_exact_key(const ForeignKey *link)
{
	return list_length(link->pairs) == 1 && joins_integers(linitial(link->pairs));
}

static Term *
map_key(const Compiler *cc, Binding *node, const ForeignKey *link, bool of_child)
{
	List *values = NIL;
	ListCell *cell;

	if (has_exact_key(link))
		return operand(cc, node, linitial(link->pairs), of_child, false);
	foreach(cell, link->pairs)
	{
		Term *value = operand(cc, node, lfirst(cell), of_child, false);

		values =
			lappend(values, joins_integers(lfirst(cell)) ? term_cast(value, INT8OID, -1) : value);
	}
	return term_call("hash_record_extended", term_call_list("ROW", values), term_integer(0));
}

static Term *
refers(const Compiler *cc, Binding *node, const ForeignKey *link)
{
	Term *condition = term_boolean(true);
	ListCell *cell;

	foreach(cell, link->pairs)
		condition = term_and(condition, has_column(cc, node, ((ColumnPair *) lfirst(cell))->child));
	return condition;
}

/* The map refers to no outer row, so PostgreSQL builds it once, when it is first needed. */
static NodeSet *
look_up_in_map(const Compiler *cc, Binding *node, const ForeignKey *link, bool down)
{
	Rel *map = rel_block();
	Rel *lookup = rel_block();
	Rel *block = rel_block();
	Binding *row = join_table(cc, map, down ? link->child : link->parent);
	Term *fields = range_export(
		rel_join(block, range_rel(lookup, "linked")), "fields",
		term_call("xpra.linked", term_query(TERM_SUBQUERY, map), map_key(cc, node, link, !down)));
	Binding *found = mapped_row(fields, map, row, map_key(cc, row, link, down));

	lookup->fenced = true;
	if (down)
		rel_select(map, refers(cc, row, link));
	if (!has_exact_key(link))
		rel_select(block, link_condition(cc, link, down ? node : found, down ? found : node, down));
	return set_make(block, found);
}

/* Without an index, a probe would read the whole table each time. */
NodeSet *
follow_link(const Compiler *cc, Binding *node, const ForeignKey *link, bool down, Method method)
{
	bool has_index = !down || index_finds_children(link);
	Rel *block = rel_block();
	Binding *found;

	if (can_map_link(link) && (method == METHOD_MAP || (method == METHOD_PROBE && !has_index)))
		return look_up_in_map(cc, node, link, down);
	found = join_table(cc, block, down ? link->child : link->parent);
	block->fenced = method != METHOD_JOIN && has_index;
	rel_select(block, link_condition(cc, link, down ? node : found, down ? found : node, down));
	return set_make(block, found);
}

Term *
has_parent_by(const Compiler *cc, Binding *node, const ForeignKey *link)
{
	if (link->is_trusted)
		return refers(cc, node, link);
	return rel_exists(follow_link(cc, node, link, false, METHOD_JOIN)->block);
}
