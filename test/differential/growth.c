/*
 * growth.c
 *	  Random collections in several sizes, which differ only in how often some parts are repeated.
 *
 * The copies are alike but for their IDs, so a query that finds something at one size finds it at
 * all.  The server makes them, which keeps the script of a finding short.
 */
#include "cliffs.h"

/* Fewer would hide work that is quadratic in the number of records or documents. */
#define LEAST_COPIES 6

typedef enum Growth
{
	MORE_RECORDS,  /* each outermost element that may repeat */
	MORE_SIBLINGS, /* one small element */
	MORE_DOCUMENTS
} Growth;

/* A part of the marked text, without its own marks. */
typedef struct Span
{
	const char *start;
	const char *end;
} Span;

static Span
span_at(const char *mark)
{
	Span span = {mark + 1, mark + 1};

	for (int depth = 1; (depth += (*span.end == MARK_START) - (*span.end == MARK_END)) > 0;)
		span.end++;
	return span;
}

static int
count_elements(Span span)
{
	int count = 0;

	for (const char *c = span.start; c < span.end; c++)
		count += c[0] == '<' && strchr("/!?&", c[1]) == NULL;
	return count;
}

/* The parts to repeat, in order.  Returns their number. */
static int
choose_spans(const char *text, Growth growth, Span **spans)
{
	int count = 0;
	Span smallest;

	for (const char *mark = text; (mark = strchr(mark, MARK_START)) != NULL; count++)
	{
		*spans = grow(*spans, count, sizeof(Span));
		(*spans)[count] = span_at(mark);
		mark = growth == MORE_RECORDS ? (*spans)[count].end : mark + 1;
	}
	if (growth == MORE_RECORDS || count == 0)
		return count;
	smallest = (*spans)[below(count)];
	for (int tries = below(3); tries > 0; tries--)
	{
		Span other = (*spans)[below(count)];

		if (count_elements(other) < count_elements(smallest))
			smallest = other;
	}
	(*spans)[0] = smallest;
	return 1;
}

static const char *
span_sql(Span span, const char *id_suffix)
{
	const char *text = format("%.*s", (int) (span.end - span.start), span.start);

	text = replace(replace(text, MARK_START, ""), MARK_END, "");
	return format("$xml$%s$xml$", replace(text, MARK_ID, id_suffix));
}

/* The first copy keeps its IDs, since the references of all copies lead to them. */
static const char *
document_sql(const char *text, const Span *spans, int count, int copies)
{
	const char *sql = "";

	for (int i = 0; i < count; i++)
	{
		sql = format(
			"%s%s\n|| (SELECT string_agg(replace(%s, '§', repeat('-' || n, least(n, 1))), '') "
			"FROM generate_series(0, %d) n)\n|| ",
			sql, span_sql((Span){text, spans[i].start}, ""), span_sql(spans[i], "§"), copies - 1);
		text = spans[i].end;
	}
	return format("%s%s", sql, span_sql((Span){text, text + strlen(text)}, ""));
}

Grown
grown_collection(const char *name, int elements, int factor)
{
	static const char *const descriptions[] = {"records", "siblings", "documents"};
	static const Growth growths[] = {MORE_RECORDS, MORE_RECORDS, MORE_SIBLINGS, MORE_SIBLINGS,
									 MORE_DOCUMENTS};
	Dtd *dtd = random_dtd();
	Grown grown = {empty_collection(name, dtd)};
	Collection *collection = &grown.collection;
	const char *text = random_marked_document(dtd, collection->open);
	Growth growth = PICK(growths);
	Span *spans = NULL;
	int count = growth == MORE_DOCUMENTS ? 0 : choose_spans(text, growth, &spans);
	int repeated = count > 0 ? 0 : count_elements((Span){text, text + strlen(text)});
	int copies;

	for (int i = 0; i < count; i++)
		repeated += count_elements(spans[i]);
	copies = elements / (repeated > 0 ? repeated : 1);
	copies = factor * (copies > LEAST_COPIES ? copies : LEAST_COPIES);

	grown.description = format("%s, more %s", collection->open ? "open" : "DTD",
							   descriptions[count > 0 ? growth : MORE_DOCUMENTS]);
	grown.document_sql = document_sql(text, spans, count, copies);
	grown.elements = copies * repeated;
	collection->window_nodes = percent(40) ? between(32, 256) : 0;
	if (percent(30))
		choose_indexes(collection, dtd);
	collection->after_loading = format(
		"SELECT count(xpra.load('%s', i || '.xml', %s))\nFROM generate_series(1, %d) i;\n%s%s",
		name, grown.document_sql, count > 0 ? 1 : copies, collection->after_loading,
		analyze_sql(collection));
	return grown;
}
