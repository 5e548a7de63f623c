/*
 * finding.c
 *	  Joins packed nodes to a block.
 */
#include "postgres.h"

#include "compile/access/runs/runs.h"
#include "mapping/tables.h"

/* The functions that give ids in document order, and those that give the same from the last. */
static const struct
{
	const char *name;
	const char *backward;
} ascending[] = {{"xpra.following_siblings", NULL},
				 {"xpra.nodes_from", "xpra.nodes_from_last"},
				 {"xpra.preceding_siblings", "xpra.preceding_siblings_from_last"}};

/* In a select list a function gives its rows one at a time.  In FROM it would store them first. */
Term *
join_ids(Rel *block, Term *ids, const char *word)
{
	Rel *found = rel_block();

	found->fenced = true;
	for (int i = 0; i < lengthof(ascending) && ids != NULL && ids->kind == TERM_CALL; i++)
	{
		if (strcmp(ids->text, ascending[i].name) != 0)
			continue;
		found->ascends = true;
		found->backward = ascending[i].backward;
	}
	return term_column(rel_join(block, range_rel(found, word)), rel_project(found, "id", ids));
}

/* A word for the alias of a subquery that finds these classes. */
static const char *
alias_for(const ClassMap *map, const Bitmapset *classes)
{
	const char *name = class_name(map, bms_next_member(classes, -1));

	return bms_membership(classes) == BMS_SINGLETON && name[0] != '\0' && name[0] != '*' ? name
																						 : "node";
}

Term *
join_axis(const Compiler *cc, Rel *block, const char *function, Term *from,
		  const Bitmapset *classes, const Bitmapset *possible, Term *more)
{
	Term *test = term_text(class_test_text(cc->map, classes, possible));

	return join_ids(block, term_call(function, collection_term(cc), from, test, more),
					alias_for(cc->map, classes));
}

static Term *
join_namespace_nodes(const Compiler *cc, Rel *block, Term *element)
{
	const Bitmapset *classes = cc->map->of_kind[CLASS_NAMESPACE];

	return join_axis(cc, block, "xpra.children", element, classes, classes, NULL);
}

/* Where to look for nodes: "low" and "high" are set for a range, and else it is a scan. */
typedef struct Search
{
	Term *document;
	Term *low;
	Term *high;
	const Bitmapset *possible;
	RunScan *scan;
} Search;

Term *
scan_documents(const Compiler *cc, Rel *block, Term *document)
{
	Term *id =
		term_column(rel_join(block, range_table(cc->source->name, DOCUMENTS_TABLE)), COLUMN_ID);

	if (document != NULL)
		rel_select(block, term_operator(id, "=", document));
	return id;
}

Range *
join_runs_table(const Compiler *cc, Rel *block, Term *document)
{
	Range *table = rel_join(block, range_table(cc->source->name, RUNS_TABLE));
	Term *id = term_column(table, COLUMN_ID);

	if (document != NULL)
	{
		rel_select(block, term_operator(id, ">", document));
		rel_select(block, term_operator(id, "<=", term_plus(document, ID_ORDER_MASK)));
	}
	return table;
}

/* Nodes that are in runs. */
static Term *
search_runs(const Compiler *cc, Rel *block, Search *search, const Bitmapset *classes)
{
	Range *table;
	Term *id;

	if (search->low != NULL)
		return join_axis(cc, block, "xpra.nodes_from", search->low, classes, search->possible,
						 search->high);
	table = join_runs_table(cc, block, search->document);
	id = term_column(table, COLUMN_ID);
	search->scan = palloc(sizeof(RunScan));
	*search->scan = (RunScan){block, table, bms_copy(classes)};
	return join_axis(cc, block, "xpra.scan", id, classes, search->possible, NULL);
}

/* Nodes of one sort: documents, namespace nodes, or the rest. */
static Term *
search_sort(const Compiler *cc, Rel *block, Search *search, const Bitmapset *classes)
{
	Search owners = {search->document, NULL, search->high, cc->map->all};

	if (bms_is_member(DOCUMENT_TYPE, classes) && search->low == NULL)
		return scan_documents(cc, block, search->document);
	if (bms_is_member(DOCUMENT_TYPE, classes))
	{
		Term *id = join_ids(block, search->low, "root");

		rel_select(block, term_operator(term_operator(id, "&", term_integer(ID_ORDER_MASK)), "=",
										term_integer(0)));
		return id;
	}
	if (!bms_overlap(classes, cc->map->of_kind[CLASS_NAMESPACE]))
		return search_runs(cc, block, search, classes);
	owners.low = search->low != NULL ? term_plus(search->low, -1) : NULL;
	return join_namespace_nodes(cc, block,
								search_runs(cc, block, &owners, classes_owners(cc->map, classes)));
}

static Term *
search_all_sorts(const Compiler *cc, Rel *block, Search *search, const Bitmapset *classes)
{
	Bitmapset *documents = bms_intersect(classes, bms_make_singleton(DOCUMENT_TYPE));
	Bitmapset *namespaces = classes_of_kind(cc->map, classes, CLASS_NAMESPACE);
	Bitmapset *sorts[] = {documents, namespaces,
						  bms_difference(classes, bms_union(documents, namespaces))};
	Rel *all = rel_combine(REL_UNION, NIL);

	for (int i = 0; i < lengthof(sorts); i++)
	{
		Rel *branch;

		if (bms_equal(sorts[i], classes))
			return search_sort(cc, block, search, classes);
		if (bms_is_empty(sorts[i]))
			continue;
		branch = rel_block();
		rel_set_output(branch, 0, search_sort(cc, branch, search, sorts[i]));
		all->branches = lappend(all->branches, branch);
	}
	rel_add_column(all, "id");
	return term_column(rel_join(block, range_rel(all, "nodes")), "id");
}

Term *
join_scan(const Compiler *cc, Rel *block, const Bitmapset *classes, Term *document, RunScan **scan)
{
	Search search = {document, .possible = cc->map->all};
	Term *id = search_all_sorts(cc, block, &search, classes);

	*scan = search.scan;
	return id;
}

Term *
join_between(const Compiler *cc, Rel *block, const Bitmapset *classes, const Bitmapset *possible,
			 Term *low, Term *high)
{
	return search_all_sorts(cc, block, &(Search){NULL, low, high, possible}, classes);
}

Term *
join_identifiers(const Compiler *cc, Rel *block, Term *value, Term *document)
{
	Term *id;

	if (document == NULL)
		document = scan_documents(cc, block, NULL);
	id = join_ids(block, term_call("xpra.find_identifier", collection_term(cc), document, value),
				  "identifier");
	rel_select(block, term_not_null(id));
	return id;
}

Term *
packed_class_test(const Compiler *cc, Term *id, const Bitmapset *wanted, const Bitmapset *possible)
{
	if (bms_is_subset(possible, wanted) || !bms_overlap(possible, wanted))
		return term_boolean(bms_overlap(possible, wanted));
	return term_call("xpra.node_is", collection_term(cc), id,
					 term_text(class_test_text(cc->map, wanted, possible)));
}
