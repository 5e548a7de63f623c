/*
 * refusal.c
 *	  Words the fault that libxml2's validator has found in a document.
 *
 * The common faults are told by their codes and worded as a DTD's are, with names as the document
 * spells them.  Only libxml2's message has the attribute and what was expected, so those are cut
 * out of it, and left out if it has another form.  A rare fault gets that message as its detail.
 */
#include "postgres.h"

#include "lib/stringinfo.h"

#include "schema/xsd/refusal.h"

#define WAY_OUT                                                                                    \
	"To take such documents, use a collection without a schema, which xpra.create_collection "     \
	"makes."

/* libxml2 lists no more of the elements that were allowed. */
#define MAX_LISTED_NAMES 10

/* Of a list of allowed values, or a pattern. */
#define SHOWN_FACET_SIZE 200

typedef struct Refusal
{
	const Scene *scene;
	const xmlError *error;
	const char *sentence; /* libxml2's message, past the names of the element and the attribute */
	const char *element;
	const EventAttribute *attribute; /* NULL if the fault is not in one */
	Failure failure;
} Refusal;

/* What a value should have been.  The error's last string has the facet's value. */
static const struct
{
	xmlParserErrors code;
	const char *before;
	const char *after;
} facets[] = {
	{XML_SCHEMAV_CVC_ENUMERATION_VALID, "one of ", ""},
	{XML_SCHEMAV_CVC_PATTERN_VALID, "a match for the pattern \"", "\""},
	{XML_SCHEMAV_CVC_LENGTH_VALID, "a length of ", ""},
	{XML_SCHEMAV_CVC_MINLENGTH_VALID, "a length of at least ", ""},
	{XML_SCHEMAV_CVC_MAXLENGTH_VALID, "a length of at most ", ""},
	{XML_SCHEMAV_CVC_MININCLUSIVE_VALID, "at least ", ""},
	{XML_SCHEMAV_CVC_MAXINCLUSIVE_VALID, "at most ", ""},
	{XML_SCHEMAV_CVC_MINEXCLUSIVE_VALID, "more than ", ""},
	{XML_SCHEMAV_CVC_MAXEXCLUSIVE_VALID, "less than ", ""},
	{XML_SCHEMAV_CVC_TOTALDIGITS_VALID, "a precision of at most ", ""},
	{XML_SCHEMAV_CVC_FRACTIONDIGITS_VALID, "a scale of at most ", ""},
	{XML_SCHEMAV_CVC_AU, "\"", "\""},
	{XML_SCHEMAV_CVC_ELT_5_2_2_2_1, "\"", "\""},
	{XML_SCHEMAV_CVC_ELT_5_2_2_2_2, "\"", "\""},
};

#define set_cause(refusal, ...)                                                                    \
	failure_set(&(refusal)->failure, ERRCODE_INVALID_XML_DOCUMENT, __VA_ARGS__)

/* On one line, and cut off after whole characters. */
static char *
shortened(const char *text, int size)
{
	int length = strnlen(text, size);
	char *result;

	while (is_continuation_byte(text[length]))
		length--;
	result = psprintf("%.*s%s", length, text, text[length] != '\0' ? "..." : "");
	for (char *c = result; *c != '\0'; c++)
		*c = is_blank(*c) ? ' ' : *c;
	return result;
}

static char *
text_between(const char *text, const char *before, const char *after)
{
	const char *start = strstr(text, before);
	const char *end = start != NULL ? strstr(start += strlen(before), after) : NULL;

	return end != NULL ? pnstrdup(start, end - start) : NULL;
}

/* Splits libxml2's "{uri}local".  Returns the local name, and sets "uri" to "" if there is none. */
static const char *
split_name(const char *name, const char **uri)
{
	const char *close = name[0] == '{' ? strrchr(name, '}') : NULL;

	*uri = close != NULL ? pnstrdup(name + 1, close - name - 1) : "";
	return close != NULL ? close + 1 : name;
}

static bool
stands_for(const Scene *scene, const char *prefix, const char *uri)
{
	const char *bound = namespace_uri(scene->namespaces, prefix);

	return strcmp(bound != NULL ? bound : "", uri) == 0;
}

/* The name under a prefix that is in scope, or NULL. */
static char *
prefixed_name(const Scene *scene, const char *uri, const char *local)
{
	ListCell *cell;

	foreach(cell, uri[0] != '\0' ? scene->prefixes : NIL)
	{
		const char *prefix = lfirst(cell);

		if (prefix[0] != '\0' && stands_for(scene, prefix, uri))
			return psprintf("%s:%s", prefix, local);
	}
	return NULL;
}

static const char *
spell_attribute(const Scene *scene, const char *name)
{
	const char *uri;
	const char *local = split_name(name, &uri);
	const char *prefixed = prefixed_name(scene, uri, local);

	return prefixed != NULL ? prefixed : name;
}

/* The start tag that would give this name here, or a description of a wildcard. */
static const char *
spell_element(const Scene *scene, const char *name)
{
	const char *uri;
	const char *local = split_name(name, &uri);
	const char *prefixed = prefixed_name(scene, uri, local);

	if (starts_with(name, "##other") || starts_with(uri, "##other"))
		return "an element of another namespace";
	if (strcmp(local, "*") == 0 && strcmp(uri, "*") != 0 && uri[0] != '\0')
		return psprintf("an element of the namespace \"%s\"", uri);
	if (strcmp(local, "*") == 0)
		return uri[0] != '\0' ? "an element of any namespace" : "an element in no namespace";
	if (stands_for(scene, "", uri))
		return psprintf("<%s>", local);
	return prefixed != NULL ? psprintf("<%s>", prefixed)
							: psprintf("<%s xmlns=\"%s\">", local, uri);
}

/* From "Expected is one of ( a, {uri}b )." */
static const char *
describe_expected(const Refusal *refusal)
{
	char *rest = text_between(refusal->sentence, "( ", " )");
	StringInfoData list;
	int count = 0;

	if (rest == NULL)
		return NULL;
	initStringInfo(&list);
	for (char *name = rest; name != NULL && *name != '\0'; name = rest)
	{
		bool is_last;

		if ((rest = strstr(name, ", ")) != NULL)
			*rest = '\0', rest += strlen(", ");
		is_last = ++count < MAX_LISTED_NAMES && (rest == NULL || *rest == '\0');
		appendStringInfo(&list, "%s%s",
						 count == 1 ? ""
						 : is_last	? " or "
									: ", ",
						 spell_element(refusal->scene, name));
	}
	return psprintf("Expected %s%s.", list.data, count >= MAX_LISTED_NAMES ? ", among others" : "");
}

static void
refuse_child(Refusal *refusal, const char *detail)
{
	set_cause(refusal, "element \"%s\" is not allowed here in element \"%s\"", refusal->element,
			  qualified_name_text(refusal->scene->parent));
	refusal->failure.detail = detail;
}

static const char *
describe_namespace(const char *uri)
{
	return uri != NULL ? psprintf("the namespace \"%s\"", uri) : "no namespace";
}

static void
refuse_undeclared(Refusal *refusal)
{
	const Scene *scene = refusal->scene;
	const char *actual = describe_namespace(scene->uri);
	const char *target = describe_namespace(scene->target_namespace);

	set_cause(refusal,
			  scene->parent.local == NULL ? "element \"%s\" is not allowed as the root"
										  : "element \"%s\" is not declared",
			  refusal->element);
	refusal->failure.detail =
		strcmp(actual, target) != 0
			? psprintf("It is in %s, and the XML Schema is for %s.", actual, target)
			: "The XML Schema has no global declaration of it.";
}

static void
refuse_value(Refusal *refusal, const char *detail)
{
	const Scene *scene = refusal->scene;

	if (refusal->attribute != NULL)
		set_cause(refusal, "value \"%s\" of attribute \"%s\" of element \"%s\" is not valid",
				  shortened(refusal->attribute->value, SHOWN_VALUE_SIZE),
				  qualified_name_text(refusal->attribute->name), refusal->element);
	else
		set_cause(refusal, "value \"%s\" of element \"%s\" is not valid",
				  shortened(pnstrdup(scene->value, scene->value_length), SHOWN_VALUE_SIZE),
				  refusal->element);
	refusal->failure.detail = detail;
}

/* From "'x' is not a valid value of the atomic type 'xs:int'."  The value may hold anything. */
static const char *
describe_type(const Refusal *refusal)
{
	const char *rest = NULL;
	const char *name;
	const char *uri;

	for (const char *c = refusal->sentence; (c = strstr(c, " a valid value of the ")) != NULL; c++)
		rest = c;
	if (rest == NULL)
		return shortened(refusal->sentence, SHOWN_FACET_SIZE);
	name = text_between(rest, " type '", "'.");
	return name != NULL ? psprintf("Expected a value of the type \"%s\".", split_name(name, &uri))
						: "Expected a value of the type that its declaration defines.";
}

/* Returns false if the fault is not that of a facet or a fixed value. */
static bool
refuse_facet(Refusal *refusal)
{
	const xmlError *error = refusal->error;
	const char *limit = error->str3 != NULL ? error->str3 : error->str2;

	for (int i = 0; i < lengthof(facets) && limit != NULL; i++)
	{
		if (facets[i].code != error->code)
			continue;
		refuse_value(refusal, psprintf("Expected %s%s%s.", facets[i].before,
									   shortened(limit, SHOWN_FACET_SIZE), facets[i].after));
		return true;
	}
	return false;
}

static void
refuse_content(Refusal *refusal)
{
	if (refusal->scene->at == AT_START_TAG)
		refuse_child(refusal, describe_expected(refusal));
	else
	{
		set_cause(refusal, "element \"%s\" is incomplete", refusal->element);
		refusal->failure.detail = describe_expected(refusal);
	}
}

static void
refuse_attribute(Refusal *refusal)
{
	if (refusal->attribute != NULL)
		set_cause(refusal, "attribute \"%s\" is not declared for element \"%s\"",
				  qualified_name_text(refusal->attribute->name), refusal->element);
}

/* Sets no cause for a rare fault. */
static void
word_common_fault(Refusal *refusal)
{
	const Scene *scene = refusal->scene;

	switch (refusal->error->code)
	{
		case XML_SCHEMAV_ELEMENT_CONTENT:
			refuse_content(refusal);
			break;
		case XML_SCHEMAV_CVC_ELT_1:
			refuse_undeclared(refusal);
			break;
		case XML_SCHEMAV_CVC_COMPLEX_TYPE_2_2:
		case XML_SCHEMAV_CVC_TYPE_3_1_2:
			refuse_child(refusal, "Expected only text.");
			break;
		case XML_SCHEMAV_CVC_COMPLEX_TYPE_2_1:
		case XML_SCHEMAV_CVC_ELT_3_2_1:
			set_cause(
				refusal, "element \"%s\" must be empty",
				qualified_name_text(scene->at == AT_START_TAG ? scene->parent : scene->element));
			if (refusal->error->code == XML_SCHEMAV_CVC_ELT_3_2_1)
				refusal->failure.detail = "It has xsi:nil.";
			break;
		case XML_SCHEMAV_CVC_COMPLEX_TYPE_2_3:
			set_cause(refusal, "text is not allowed in element \"%s\"", refusal->element);
			break;
		case XML_SCHEMAV_CVC_COMPLEX_TYPE_3_2_1:
		case XML_SCHEMAV_CVC_COMPLEX_TYPE_3_2_2:
		case XML_SCHEMAV_CVC_TYPE_3_1_1:
		case XML_SCHEMAV_CVC_WILDCARD:
			refuse_attribute(refusal);
			break;
		case XML_SCHEMAV_CVC_COMPLEX_TYPE_4:
			if (refusal->error->str1 != NULL)
				set_cause(refusal, "element \"%s\" lacks the required attribute \"%s\"",
						  refusal->element, spell_attribute(scene, refusal->error->str1));
			break;
		case XML_SCHEMAV_CVC_DATATYPE_VALID_1_2_1:
		case XML_SCHEMAV_CVC_DATATYPE_VALID_1_2_2:
		case XML_SCHEMAV_CVC_DATATYPE_VALID_1_2_3:
			refuse_value(refusal, describe_type(refusal));
			break;
		default:
			refuse_facet(refusal);
			break;
	}
}

static void
word_rare_fault(Refusal *refusal)
{
	int code = refusal->error->code;

	if (code == XML_ERR_NO_MEMORY)
		ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"));
	if (code == XML_SCHEMAV_INTERNAL || code == XML_ERR_OK)
		failure_set(&refusal->failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"libxml2 could not check element \"%s\"", refusal->element);
	else if (code == XML_SCHEMAV_CVC_IDC)
		set_cause(refusal, "element \"%s\" breaks an identity constraint", refusal->element);
	else
		set_cause(refusal, "element \"%s\" is not valid", refusal->element);
	if (refusal->sentence[0] != '\0')
		refusal->failure.detail = shortened(refusal->sentence, 2 * SHOWN_FACET_SIZE);
}

static const EventAttribute *
find_written(const Scene *scene, const char *name)
{
	const char *uri;
	const char *local = split_name(name, &uri);

	for (int i = 0; i < scene->nattributes; i++)
	{
		QualifiedName written = scene->attributes[i].name;

		if (strcmp(written.local, local) == 0 && declared_prefix(written) == NULL &&
			(written.prefix != NULL ? stands_for(scene, written.prefix, uri) : uri[0] == '\0'))
			return &scene->attributes[i];
	}
	return NULL;
}

/* Takes apart "Element 'e', attribute 'a': The sentence." */
static void
read_message(Refusal *refusal)
{
	const char *message = refusal->error->message != NULL ? pchomp(refusal->error->message) : "";
	const char *end = starts_with(message, "Element '") ? strstr(message, "': ") : NULL;
	const char *attribute;

	refusal->sentence = end != NULL ? end + strlen("': ") : message;
	attribute =
		text_between(pnstrdup(message, refusal->sentence - message), "', attribute '", "': ");
	if (attribute != NULL && refusal->scene->at == AT_START_TAG)
		refusal->attribute = find_written(refusal->scene, attribute);
}

void
refuse_document(Parser *parser, const Event *event, const xmlError *error, const Scene *scene)
{
	Refusal refusal = {scene, error, .element = qualified_name_text(scene->element),
					   .failure.hint = WAY_OUT};

	read_message(&refusal);
	word_common_fault(&refusal);
	if (!failed(&refusal.failure))
		word_rare_fault(&refusal);
	parser_raise(parser, &refusal.failure, event,
				 refusal.attribute != NULL ? qualified_name_text(refusal.attribute->name) : NULL);
}
