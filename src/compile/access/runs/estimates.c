/*
 * estimates.c
 *	  How many packed nodes of each class a collection has, and what it costs to find them.
 */
#include "postgres.h"

#include <math.h>

#include "access/htup_details.h"
#include "catalog/pg_class.h"
#include "utils/syscache.h"

#include "compile/access/runs/runs.h"
#include "store/packed/census.h"
#include "xml/name_table.h"

#define COST_WINDOW 3.0 /* opening one */
#define COST_CALL 0.5	/* starting on an axis, in a window that is open */

/* Of the nodes of one name, those with a value that a sample does not show to be common. */
#define EQUAL_FRACTION 0.002

/* Directories count the nodes of each name, but not whose children they are. */
#define TYPICAL_CHILDREN 4

/* Of comments and processing instructions, for each element. */
#define RARE_FRACTION 0.01

/* The scopes of a NameTable; an attribute's is that of its element's type. */
#define ELEMENT_NAMES (-1)

double
estimate_documents(Source *source)
{
	HeapTuple tuple =
		SearchSysCache1(RELOID, ObjectIdGetDatum(collection_of(&source->map)->documents->relid));
	double rows = 1;

	if (HeapTupleIsValid(tuple))
	{
		rows = fmax(((Form_pg_class) GETSTRUCT(tuple))->reltuples, 1);
		ReleaseSysCache(tuple);
	}
	return rows;
}

/* The class of an element, or with an owner of an attribute; -1 if the graph has none. */
static int
class_named(const NameTable *classes, int owner, const char *name)
{
	const char *colon = strchr(name, ':');
	int cls = name_table_find(classes, owner, name);

	if (cls < 0)
		cls = name_table_find(classes, owner, psprintf("*:%s", colon != NULL ? colon + 1 : name));
	return cls >= 0 ? cls : name_table_find(classes, owner, "");
}

static void
count_names(const ClassMap *map, const Census *census, double *counts)
{
	NameTable *classes = name_table_create();

	for_each_member(cls, bms_union(map->of_kind[CLASS_ELEMENT], map->of_kind[CLASS_ATTRIBUTE]))
		if (cls != DOCUMENT_TYPE)
			name_table_add(classes, cls == map->owner[cls] ? ELEMENT_NAMES : map->owner[cls],
						   class_name(map, cls), cls);
	for (const NameCount *entry = census->names; entry < census->names + census->count; entry++)
	{
		int cls = -1;

		if (entry->kind == RUN_ELEMENT)
			cls = class_named(classes, ELEMENT_NAMES, entry->name);
		else if (entry->kind == RUN_ATTRIBUTE &&
				 (cls = class_named(classes, ELEMENT_NAMES, entry->owner)) >= 0)
			cls = class_named(classes, cls, entry->name);
		if (cls >= 0)
			counts[cls] += entry->count;
	}
}

const Census *
source_census(Source *source)
{
	StoredSource *self = stored(&source->map);

	if (self->census == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(source->context);

		self->census = take_census(self->collection);
		MemoryContextSwitchTo(caller);
	}
	return self->census;
}

static const double *
class_counts(Source *source)
{
	StoredSource *self = stored(&source->map);

	if (self->counts == NULL)
	{
		const Census *census = source_census(source);
		double *counts =
			MemoryContextAllocZero(source->context, source->map.nclasses * sizeof(double));

		counts[DOCUMENT_TYPE] = estimate_documents(source);
		count_names(&source->map, census, counts);
		self->counts = counts;
	}
	return self->counts;
}

static double
count_class(Source *source, int cls)
{
	const double *counts = class_counts(source);
	ClassKind kind = class_kind(&source->map, cls);

	if (kind == CLASS_ELEMENT || kind == CLASS_ATTRIBUTE)
		return counts[cls];
	return source->access->count_nodes(source, bms_make_singleton(source->map.owner[cls])) *
		   (kind == CLASS_COMMENT || kind == CLASS_PI ? RARE_FRACTION : 1);
}

double
packed_nodes(Source *source, const Bitmapset *classes)
{
	double count = 0;

	for_each_member(cls, classes)
		count += count_class(source, cls);
	return fmax(count, 1);
}

double
packed_children(Source *source, const Bitmapset *from, const Bitmapset *to)
{
	const ClassMap *map = &source->map;
	Bitmapset *elements = bms_int_members(classes_related(map, AXIS_CHILD, from), to);
	double count = 0;
	double most;

	for_each_member(cls, bms_difference(elements, map->of_kind[CLASS_ELEMENT]))
		count += count_class(source, cls);
	elements = bms_int_members(elements, map->of_kind[CLASS_ELEMENT]);
	if (bms_is_empty(elements))
		return count;
	most = packed_nodes(source, elements);
	if (bms_next_member(from, DOCUMENT_TYPE) < 0)
		return count + fmin(most, estimate_documents(source));
	if (bms_num_members(elements) > 2 || bms_overlap(elements, map->unlisted))
		most = fmin(most, source->access->count_nodes(source, from) * TYPICAL_CHILDREN);
	return count + most;
}

double
packed_equal(Source *source, const Bitmapset *classes, const char *value)
{
	double fraction =
		value != NULL
			? sample_equal_fraction(collection_of(&source->map),
									class_test_text(&source->map, classes, source->map.all), value)
			: 0;

	return fmax(packed_nodes(source, classes) * fmax(fraction, EQUAL_FRACTION), 1);
}

/* All of a document's may be one family.  To assume so leads to methods that are never quadratic.
 */
double
packed_siblings(Source *source, const Bitmapset *classes)
{
	return fmax(packed_nodes(source, classes) / estimate_documents(source), 1);
}

double
packed_scan_cost(const Compiler *cc, const Bitmapset *classes, double fraction)
{
	double windows =
		bms_next_member(classes, DOCUMENT_TYPE) >= 0 ? source_census(cc->source)->windows : 0;

	return COST_PROBE +
		   fraction * (windows * COST_WINDOW + packed_nodes(cc->source, classes) * COST_SCAN);
}

/* A context node that has a large subtree, or a large parent, takes a pass over many windows. */
double
packed_probe_cost(const Compiler *cc, const StepSize *step)
{
	const Bitmapset *spanned =
		axis_is_sibling(step->axis) ? classes_parents(cc->map, step->from) : step->from;
	double passed =
		source_census(cc->source)->windows /
		(step->axis == AXIS_FOLLOWING || step->axis == AXIS_PRECEDING ? count_documents(cc)
																	  : count_nodes(cc, spanned));

	if (step->axis == AXIS_PARENT || step->axis == AXIS_ATTRIBUTE || axis_is_ancestor(step->axis))
		passed = 0;
	return step->contexts * (COST_CALL + passed * COST_WINDOW) + step->rows * COST_SCAN;
}
