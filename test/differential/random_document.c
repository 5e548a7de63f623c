/*
 * random_document.c
 *	  Random valid documents.  Values come from a small pool, so that they often meet.
 */
#include "random_xml.h"

#define MAX_DEPTH 7

typedef struct Writer
{
	const Dtd *dtd;
	FILE *out;
	int nids;	  /* the IDs so far are i1, i2, ... */
	int oddments; /* % of places that get a comment or a processing instruction */
	bool spaced;  /* is there whitespace in element content? */
} Writer;

static void write_element(Writer *writer, const ElementType *type, int budget, int depth);

const char *
random_value(void)
{
	static const char *const common[] = {"1", "2", "3", "10", "ab", "abc", "b"};
	static const char *const numeric[] = {
		"0",		"-1",	"1.5",	 "0.1",	 " 2 ",
		"007",		".5",	"5.",	 "1e3",	 "+1",
		"-",		"-0",	"2.0",	 "-2.5", "NaN",
		"Infinity", "0x10", "\n3\t", "1 2",	 "12345678901234567890",
		"20E-1",	"2e",
	};
	static const char *const textual[] = {
		"",	  " ",	 "a b", " a  b ",	 "ABC",	 "é",	"École", "水",	  "a😀b",  "it's",
		"i1", "50%", "a_c", "\"q\" 'r'", "a\\b", "<&>", "true",	 "i2 i1", "a\nb", "{a,b}",
	};

	if (percent(6))
		return format("%s%s", "a value that is longer than sixty-four characters, if only just: ",
					  PICK(common));
	if (percent(50))
		return PICK(common);
	return percent(50) ? PICK(numeric) : PICK(textual);
}

static const char *
escaped(const char *text)
{
	text = replace(replace(replace(text, '&', "&amp;"), '<', "&lt;"), '"', "&quot;");
	return replace(replace(text, '\n', "&#10;"), '\t', "&#9;");
}

static void
write_text(Writer *writer)
{
	if (percent(5))
		fprintf(writer->out, "<![CDATA[%s]]>", random_value());
	else if (percent(5))
		fputs(percent(50) ? "&word;" : "&digit;", writer->out);
	else
		fputs(escaped(random_value()), writer->out);
}

static void
write_oddments(Writer *writer)
{
	static const char *const oddments[] = {
		"<!--1-->", "<!-- ab -->", "<!---->", "<?a 2?>", "<?pi ab c?>", "<?pi?>",
	};

	while (percent(writer->oddments))
		fputs(PICK(oddments), writer->out);
}

/* What may stand between the children of an element. */
static void
write_gap(Writer *writer, bool allows_text)
{
	do
	{
		if (allows_text && percent(65))
			write_text(writer);
		else if (!allows_text && writer->spaced && percent(50))
			fputs(percent(50) ? " " : "\n\t", writer->out);
		write_oddments(writer);
	} while (percent(15));
}

/* NULL if there is no valid value yet. */
static const char *
attribute_value(Writer *writer, const Attribute *attribute)
{
	static const char *const kinds[] = {"one", "two", "3"};
	static const char *const tokens[] = {"ab", " 1 ", "ab  b"};
	static const char *const languages[] = {"en", "en-GB", "EN-us", "de", "eng", ""};
	const char *references;

	if (equal(attribute->presence, "#FIXED"))
		return attribute->value;
	if (strncmp(attribute->name, "xmlns", 5) == 0)
		return equal(attribute->name, "xmlns") && percent(20) ? "" : random_namespace_uri();
	if (equal(attribute->name, "xml:lang"))
		return PICK(languages);
	if (equal(attribute->type, "CDATA"))
		return percent(3) ? "&word;" : escaped(random_value());
	if (equal(attribute->type, "NMTOKENS"))
		return PICK(tokens);
	if (attribute->type[0] == '(')
		return PICK(kinds);
	if (equal(attribute->type, "ID"))
		return format("i%d%c", ++writer->nids, MARK_ID);
	if (writer->nids == 0)
		return NULL;
	references = format("i%d", between(1, writer->nids));
	while (equal(attribute->type, "IDREFS") && percent(50))
		references = format("%s i%d", references, between(1, writer->nids));
	return references;
}

/* The second condition keeps clear of a fault in libxml2's parser: see departures.h. */
static bool
must_be_written(const ElementType *type, int index, int depth)
{
	const Attribute *attribute = &type->attributes[index];

	return equal(attribute->presence, "#REQUIRED") ||
		   (depth > 1 && index > 0 && attribute->value != NULL &&
			strncmp(attribute->name, "xmlns", 5) == 0);
}

static void
write_attributes(Writer *writer, const ElementType *type, int depth)
{
	bool in_order = percent(60);
	const char *list = "";

	for (int i = 0; i < type->nattributes; i++)
	{
		const Attribute *attribute = &type->attributes[i];
		const char *value;

		if (!must_be_written(type, i, depth) && !percent(type->nattributes > 20 ? 2 : 60))
			continue;
		value = attribute_value(writer, attribute);
		if (value == NULL)
			continue;
		if (in_order || percent(50))
			list = format("%s %s=\"%s\"", list, attribute->name, value);
		else
			list = format(" %s=\"%s\"%s", attribute->name, value, list);
	}
	fputs(list, writer->out);
}

/* Appends to children[] a sequence that the particle accepts: the shortest once there is no room.
 */
static void
expand(const Particle *particle, int room, int **children, int *count)
{
	bool required = particle->occurrence == 0 || particle->occurrence == '+';
	bool repeats = particle->occurrence == '*' || particle->occurrence == '+';

	if (!required && (*count >= room || percent(20)))
		return;
	do
	{
		if (particle->connector == '|')
			expand(particle->parts[below(particle->nparts)], room, children, count);
		else if (particle->connector == ',')
		{
			for (int i = 0; i < particle->nparts; i++)
				expand(particle->parts[i], room, children, count);
		}
		else
		{
			*children = grow(*children, *count, sizeof(int));
			(*children)[(*count)++] = particle->type;
		}
	} while (repeats && *count < room && percent(60));
}

/* May a child of this type be repeated in place?  A repeated choice repeats each alternative. */
static bool
may_repeat(const Particle *particle, int type, bool repeats)
{
	repeats |= particle->occurrence == '*' || particle->occurrence == '+';
	for (int i = 0; i < particle->nparts; i++)
		if (may_repeat(particle->parts[i], type,
					   repeats && (particle->connector == '|' || particle->nparts == 1)))
			return true;
	return repeats && particle->type == type;
}

static void
write_content(Writer *writer, const ElementType *type, int budget, int depth)
{
	int room = depth < MAX_DEPTH ? budget : 0;
	int *children = NULL;
	int count = 0;

	if (type->model != NULL)
		expand(type->model, room, &children, &count);
	while (type->content == CONTENT_ANY && count < room && percent(70))
	{
		children = grow(children, count, sizeof(int));
		children[count++] = below(writer->dtd->ntypes);
	}

	if (type->content == CONTENT_TEXT && percent(80))
	{
		write_text(writer);
		return;
	}
	write_gap(writer, type->content != CONTENT_ELEMENTS);
	for (int i = 0; i < count; i++)
	{
		bool marked = type->model == NULL || may_repeat(type->model, children[i], false);

		if (marked)
			fputc(MARK_START, writer->out);
		write_element(writer, &writer->dtd->types[children[i]], (budget - count) * 2 / (count + 1),
					  depth + 1);
		write_gap(writer, type->content != CONTENT_ELEMENTS);
		if (marked)
			fputc(MARK_END, writer->out);
	}
}

/* The budget is roughly how many elements may lie below this one. */
static void
write_element(Writer *writer, const ElementType *type, int budget, int depth)
{
	fprintf(writer->out, "<%s", type->name);
	write_attributes(writer, type, depth);
	if (type->content == CONTENT_EMPTY)
	{
		fputs("/>", writer->out);
		return;
	}
	fputc('>', writer->out);
	write_content(writer, type, budget, depth);
	fprintf(writer->out, "</%s>", type->name);
}

static char *
write_document(const Dtd *dtd, bool internal)
{
	static const int oddments[] = {0, 0, 4, 15};
	char *buffer;
	size_t size;
	char *text;
	Writer writer = {.dtd = dtd, .out = open_memstream(&buffer, &size)};
	const ElementType *root = &dtd->types[below(dtd->nroots)];

	writer.oddments = PICK(oddments);
	writer.spaced = percent(internal ? 60 : 25);
	if (internal)
		fprintf(writer.out, "<!DOCTYPE %s [%s]>", root->name, dtd_text(dtd));
	else if (percent(25))
		fprintf(writer.out, "<!DOCTYPE %s SYSTEM \"elsewhere.dtd\">", root->name);
	write_oddments(&writer);
	write_element(&writer, root, between(10, 40) + 2 * dtd->ntypes, 1);
	write_oddments(&writer);
	fclose(writer.out);
	text = format("%s", buffer);
	free(buffer);
	return text;
}

/* Chance often ends a document early; only a few should be that small. */
char *
random_marked_document(const Dtd *dtd, bool internal)
{
	size_t enough = 700 + (internal ? strlen(dtd_text(dtd)) : 0);
	char *text = write_document(dtd, internal);

	for (int tries = percent(90) ? 8 : 0; tries > 0 && strlen(text) < enough; tries--)
	{
		char *other = write_document(dtd, internal);

		if (strlen(other) > strlen(text))
			text = other;
	}
	return text;
}

char *
random_document(const Dtd *dtd, bool internal)
{
	char *text = random_marked_document(dtd, internal);

	return replace(replace(replace(text, MARK_START, ""), MARK_END, ""), MARK_ID, "");
}
