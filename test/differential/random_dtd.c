/*
 * random_dtd.c
 *	  Random DTDs, in several shapes that lead to different mappings.
 *
 * A type requires only types that come after it, so each has a finite instance.  A content model
 * names a type once, or first and last, so each is deterministic.
 */
#include "random_xml.h"

typedef struct Shape
{
	int weight;
	int min_types;
	int max_types;
	int own_child;	 /* % of types that are given to one parent of their own */
	int extra_edges; /* the most other children of a type, from anywhere in the DTD */
	int repeated;	 /* % of children that may repeat */
	int mixed;		 /* % of types with children that also hold text */
} Shape;

static const Shape shapes[] = {
	{25, 3, 9, 100, 2, 50, 25},	 /* a bit of everything */
	{20, 3, 8, 100, 3, 70, 0},	 /* recursive, seldom reducible */
	{12, 3, 8, 70, 4, 80, 70},	 /* a tangle of mixed content */
	{20, 6, 24, 100, 0, 20, 4},	 /* records, which inline deeply */
	{12, 6, 16, 100, 1, 25, 4},	 /* recursive records */
	{14, 10, 24, 100, 0, 8, 30}, /* inlined records with mixed fields */
	{4, 48, 64, 100, 0, 3, 0},	 /* more slots than one table takes */
	{7, 30, 44, 100, 1, 95, 2},	 /* more repeated types than get tables */
};

/* Names that are XPath operators and node tests, SQL keywords and xpra's own columns. */
static const char *const awkward_names[] = {
	"div", "and", "text", "node", "id", "value", "parent", "select", "A", "é", "x-y", "x.y", "x",
};

static const Attribute plain_attributes[] = {
	{"x", "CDATA", "#IMPLIED"},
	{"x", "CDATA", "#REQUIRED"},
	{"x", "CDATA", "", "1"},
	{"y", "CDATA", "#IMPLIED"},
	{"y", "CDATA", "#FIXED", "ab"},
	{"b", "CDATA", "#IMPLIED"},
	{"value", "CDATA", "#IMPLIED"},
	{"kind", "(one|two|3)", "", "two"},
	{"kind", "(one|two|3)", "#IMPLIED"},
	{"tokens", "NMTOKENS", "#IMPLIED"},
	{"id", "ID", "#IMPLIED"},
	{"id", "CDATA", "#IMPLIED"},
	{"key", "ID", "#REQUIRED"},
	{"ref", "IDREF", "#IMPLIED"},
	{"refs", "IDREFS", "#IMPLIED"},
	{"xml:lang", "CDATA", "#IMPLIED"},
};

static const Attribute namespace_attributes[] = {
	{"p:x", "CDATA", "#IMPLIED"},	  {"q:y", "CDATA", "#IMPLIED"},
	{"q:y", "CDATA", "", "2"},		  {"xmlns", "CDATA", "#IMPLIED"},
	{"xmlns:p", "CDATA", "#IMPLIED"}, {"xmlns:r", "CDATA", "#IMPLIED"},
};

const char *
random_namespace_uri(void)
{
	static const char *const uris[] = {"urn:one", "urn:two", "urn:three"};

	return PICK(uris);
}

static const char *
new_type_name(const Dtd *dtd, int index, bool prefixed)
{
	const char *plain = index < 23 ? format("%c", 'a' + index) : format("t%d", index);
	const char *name = plain;

	if (prefixed && percent(35))
		name = format("%s:%c", percent(60) ? "p" : "q", 'a' + below(3));
	else if (percent(12))
		name = PICK(awkward_names);
	for (int i = 0; i < index; i++)
		if (equal(dtd->types[i].name, name))
			return plain;
	return name;
}

static void
add_attribute(ElementType *type, Attribute attribute)
{
	for (int i = 0; i < type->nattributes; i++)
	{
		const Attribute *other = &type->attributes[i];

		if (equal(other->name, attribute.name) ||
			(equal(other->type, "ID") && equal(attribute.type, "ID")))
			return;
	}
	type->attributes = grow(type->attributes, type->nattributes, sizeof(Attribute));
	type->attributes[type->nattributes++] = attribute;
}

static void
declare_namespace(ElementType *root, const char *attribute)
{
	if (percent(50))
		add_attribute(root, (Attribute){attribute, "CDATA", "#FIXED", random_namespace_uri()});
	else
		add_attribute(root, (Attribute){attribute, "CDATA", "#REQUIRED"});
}

static void
choose_attributes(Dtd *dtd, bool prefixed)
{
	bool default_namespace = percent(prefixed ? 50 : 10);

	for (int i = 0; i < dtd->ntypes; i++)
	{
		ElementType *type = &dtd->types[i];

		if (i < dtd->nroots && prefixed)
		{
			declare_namespace(type, "xmlns:p");
			declare_namespace(type, "xmlns:q");
		}
		if (i < dtd->nroots && default_namespace)
			declare_namespace(type, "xmlns");
		for (int n = percent(35) ? 0 : between(1, 4); n > 0; n--)
			add_attribute(type, prefixed && percent(35) ? PICK(namespace_attributes)
														: PICK(plain_attributes));
	}

	/* More attributes than get columns. */
	if (percent(4))
	{
		ElementType *type = &dtd->types[below(dtd->ntypes)];

		for (int i = 0; i < 260; i++)
			add_attribute(type, (Attribute){format("n%d", i), "CDATA", "#IMPLIED"});
	}
}

static Particle *
new_particle(int type, char connector, char occurrence)
{
	Particle *particle = allocate(sizeof(Particle));

	*particle = (Particle){.type = type, .connector = connector, .occurrence = occurrence};
	return particle;
}

static Particle *
random_child(Dtd *dtd, const Shape *shape, int parent, int child)
{
	bool repeated = percent(shape->repeated);
	bool required = child > parent && dtd->types[child].least_size <= 8 && percent(45);

	if (required)
	{
		dtd->types[parent].least_size += dtd->types[child].least_size;
		return new_particle(child, 0, repeated ? '+' : 0);
	}
	return new_particle(child, 0, repeated ? '*' : '?');
}

static Particle *
random_group(Dtd *dtd, const Shape *shape, int parent, const int *children, int count)
{
	Particle *group = new_particle(-1, percent(count > 3 ? 90 : 70) ? ',' : '|', 0);

	if (percent(shape->repeated / 2))
		group->occurrence = percent(70) ? '*' : '+';
	else if (percent(10))
		group->occurrence = '?';
	for (int i = 0; i < count;)
	{
		int taken = count - i > 2 && percent(20) ? 2 : 1;

		group->parts[group->nparts++] = taken > 1
											? random_group(dtd, shape, parent, children + i, taken)
											: random_child(dtd, shape, parent, children[i]);
		i += taken;
	}
	return group;
}

static Particle *
element_model(Dtd *dtd, const Shape *shape, int parent, const int *children, int count)
{
	Particle *model;

	if (count < 2 || children[0] <= parent || dtd->types[children[0]].least_size > 8 || percent(90))
		return random_group(dtd, shape, parent, children, count);

	/* (a, ..., a?): a type that occurs twice although nothing repeats. */
	model = new_particle(-1, ',', 0);
	model->parts[model->nparts++] = new_particle(children[0], 0, 0);
	model->parts[model->nparts++] = random_group(dtd, shape, parent, children + 1, count - 1);
	model->parts[model->nparts++] = new_particle(children[0], 0, '?');
	dtd->types[parent].least_size += dtd->types[children[0]].least_size;
	return model;
}

/* Fills children[] in a random order, and returns their number. */
static int
choose_children(const Dtd *dtd, const Shape *shape, int parent, const int *owners, int *children)
{
	bool chosen[MAX_TYPES] = {0};
	int count = 0;

	for (int n = percent(60) ? between(0, shape->extra_edges) : 0; n > 0; n--)
		chosen[below(dtd->ntypes)] = true;
	for (int child = 0; child < dtd->ntypes; child++)
	{
		int place;

		if (!chosen[child] && owners[child] != parent)
			continue;
		place = below(++count);
		children[count - 1] = children[place];
		children[place] = child;
	}
	return count;
}

static void
choose_content(Dtd *dtd, const Shape *shape, int index, const int *owners)
{
	ElementType *type = &dtd->types[index];
	int children[MAX_TYPES] = {0};
	int count = choose_children(dtd, shape, index, owners, children);

	type->least_size = 1;
	if (count == 0)
		type->content = percent(75) ? CONTENT_TEXT : CONTENT_EMPTY;
	else if (!percent(shape->mixed))
	{
		type->content = CONTENT_ELEMENTS;
		type->model = element_model(dtd, shape, index, children, count);
	}
	else if (percent(15))
		type->content = CONTENT_ANY;
	else
	{
		type->content = CONTENT_MIXED;
		type->model = new_particle(-1, '|', '*');
		for (int i = 0; i < count; i++)
			type->model->parts[type->model->nparts++] = new_particle(children[i], 0, 0);
	}
}

Dtd *
random_dtd(void)
{
	const Shape *shape = PICK_WEIGHTED(shapes);
	Dtd *dtd = allocate(sizeof(Dtd));
	bool prefixed = percent(25);
	int owners[MAX_TYPES] = {0};

	dtd->ntypes = between(shape->min_types, shape->max_types);
	dtd->nroots = percent(20) ? 2 : 1;
	for (int i = 0; i < dtd->ntypes; i++)
	{
		dtd->types[i].name = new_type_name(dtd, i, prefixed);
		owners[i] = i == 1 || (i > 0 && percent(shape->own_child)) ? below((i + 1) * 2 / 3) : -1;
	}
	for (int i = dtd->ntypes - 1; i >= 0; i--)
		choose_content(dtd, shape, i, owners);
	choose_attributes(dtd, prefixed);
	return dtd;
}

static const char *
particle_text(const Dtd *dtd, const Particle *particle)
{
	const char *text = "";

	for (int i = 0; i < particle->nparts; i++)
		text = join(text, particle->connector == ',' ? "," : "|",
					particle_text(dtd, particle->parts[i]));
	text = particle->connector ? format("(%s)", text) : dtd->types[particle->type].name;
	return format("%s%.1s", text, &particle->occurrence);
}

static const char *
content_text(const Dtd *dtd, const ElementType *type)
{
	switch (type->content)
	{
		case CONTENT_EMPTY:
			return "EMPTY";
		case CONTENT_TEXT:
			return "(#PCDATA)";
		case CONTENT_ANY:
			return "ANY";
		case CONTENT_MIXED:
			return format("(#PCDATA|%s", particle_text(dtd, type->model) + 1);
		default:
			return particle_text(dtd, type->model);
	}
}

char *
dtd_text(const Dtd *dtd)
{
	char *text = "<!ENTITY word 'entité'><!ENTITY digit '7'>";

	for (int i = 0; i < dtd->ntypes; i++)
	{
		const ElementType *type = &dtd->types[i];
		const char *list = "";

		text = format("%s\n<!ELEMENT %s %s>", text, type->name, content_text(dtd, type));
		for (int j = 0; j < type->nattributes; j++)
		{
			const Attribute *attribute = &type->attributes[j];

			list = join(format("%s %s %s", list, attribute->name, attribute->type),
						*attribute->presence ? " " : "", attribute->presence);
			if (attribute->value != NULL)
				list = format("%s \"%s\"", list, attribute->value);
		}
		if (*list)
			text = format("%s <!ATTLIST %s%s>", text, type->name, list);
	}
	return text;
}
