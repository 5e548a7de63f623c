/*
 * namespace_check.c
 *	  The constraints of Namespaces in XML 1.0 on a document.
 *
 * Every fault goes through complain(), which makes it a warning: such a document can be valid.
 */
#include "postgres.h"

#include "xml/name_table.h"
#include "xml/namespace_check.h"

#define XML_URI "http://www.w3.org/XML/1998/namespace"
#define XMLNS_URI "http://www.w3.org/2000/xmlns/"

#define COLON_HINT "Namespaces in XML allows one only between a prefix and a local name."

/* What a declaration has replaced, until its element ends. */
typedef struct Shadowed
{
	int depth;
	int prefix;
	char *uri;
} Shadowed;

typedef struct ExpandedName
{
	const char *uri;
	const EventAttribute *attribute;
} ExpandedName;

struct NamespaceChecker
{
	Parser *parser;
	MemoryContext context;
	NameTable *prefixes; /* numbered as in "uris"; NULL until one is declared */
	List *uris;			 /* a member is NULL while its prefix is unbound */
	List *shadowed;
	int innermost; /* the depth of the last of those, or 0 */
};

NamespaceChecker *
namespace_checker_create(Parser *parser)
{
	NamespaceChecker *checker = palloc0(sizeof(NamespaceChecker));

	checker->parser = parser;
	checker->context = CurrentMemoryContext;
	return checker;
}

bool
needs_namespace_check(const char *name)
{
	if (starts_with(name, "xml:") && name_length(name + strlen("xml:")) > 0)
		name += strlen("xml:");
	return strchr(name, ':') != NULL || strcmp(name, "xmlns") == 0;
}

const char *
declared_prefix(QualifiedName attribute)
{
	if (attribute.prefix == NULL)
		return strcmp(attribute.local, "xmlns") == 0 ? "" : NULL;
	return strcmp(attribute.prefix, "xmlns") == 0 ? attribute.local : NULL;
}

/* Reserved Prefixes and Namespace Names; No Prefix Undeclaring */
const char *
declaration_fault(const char *prefix, const char *uri)
{
	bool is_xml = strcmp(prefix, "xml") == 0;

	if (strcmp(prefix, "xmlns") == 0 || (is_xml && strcmp(uri, XML_URI) != 0))
		return "changes a reserved prefix";
	if (strcmp(uri, XMLNS_URI) == 0 || (!is_xml && strcmp(uri, XML_URI) == 0))
		return "names a reserved namespace";
	return prefix[0] != '\0' && uri[0] == '\0' ? "is empty" : NULL;
}

static void complain(NamespaceChecker *checker, const Event *event, const EventAttribute *attribute,
					 const char *hint, const char *format, ...) pg_attribute_printf(5, 6);

static void
complain(NamespaceChecker *checker, const Event *event, const EventAttribute *attribute,
		 const char *hint, const char *format, ...)
{
	Failure flaw = {ERRCODE_INVALID_XML_DOCUMENT, .hint = hint};
	char *name = attribute != NULL ? qualified_name_text(attribute->name) : NULL;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(flaw.cause, sizeof(flaw.cause), format, arguments);
	va_end(arguments);
	parser_warn(checker->parser, &flaw, event, name);
	if (name != NULL)
		pfree(name);
}

static int
prefix_number(const NamespaceChecker *checker, const char *prefix)
{
	return checker->prefixes != NULL ? name_table_find(checker->prefixes, 0, prefix) : -1;
}

const char *
namespace_uri(const NamespaceChecker *checker, const char *prefix)
{
	int number = prefix_number(checker, prefix);
	const char *uri = number >= 0 ? list_nth(checker->uris, number) : NULL;

	if (strcmp(prefix, "xml") == 0)
		return XML_URI;
	return uri != NULL && uri[0] != '\0' ? uri : NULL;
}

static void
bind_prefix(NamespaceChecker *checker, int depth, const char *prefix, const char *uri)
{
	int number = prefix_number(checker, prefix);
	char *old = number >= 0 ? list_nth(checker->uris, number) : NULL;
	MemoryContext caller;
	Shadowed *shadowed;

	if (old != NULL && strcmp(old, uri) == 0)
		return;
	caller = MemoryContextSwitchTo(checker->context);
	if (checker->prefixes == NULL)
		checker->prefixes = name_table_create();
	if (number < 0)
	{
		number = name_table_add(checker->prefixes, 0, pstrdup(prefix), list_length(checker->uris));
		checker->uris = lappend(checker->uris, NULL);
	}
	shadowed = palloc(sizeof(Shadowed));
	*shadowed = (Shadowed){depth, number, old};
	checker->shadowed = lappend(checker->shadowed, shadowed);
	checker->innermost = depth;
	lfirst(list_nth_cell(checker->uris, number)) = pstrdup(uri);
	MemoryContextSwitchTo(caller);
}

void
namespace_check_end(NamespaceChecker *checker, int depth)
{
	while (unlikely(checker->innermost == depth))
	{
		Shadowed *shadowed = llast(checker->shadowed);
		ListCell *binding = list_nth_cell(checker->uris, shadowed->prefix);

		pfree(lfirst(binding));
		lfirst(binding) = shadowed->uri;
		pfree(shadowed);
		checker->shadowed = list_delete_last(checker->shadowed);
		checker->innermost =
			checker->shadowed != NIL ? ((Shadowed *) llast(checker->shadowed))->depth : 0;
	}
}

/* Checks the name of an attribute, or else of the element.  Returns its prefix's URI, or NULL. */
static const char *
check_name(NamespaceChecker *checker, const Event *event, const EventAttribute *attribute)
{
	QualifiedName name = attribute != NULL ? attribute->name : event->name;
	int number;

	if (strchr(name.local, ':') != NULL)
	{
		char *text = qualified_name_text(name);

		complain(checker, event, attribute, COLON_HINT, "name \"%s\" has a misplaced colon", text);
		pfree(text);
		return NULL;
	}
	if (name.prefix == NULL)
		return NULL;
	number = prefix_number(checker, name.prefix);
	if (number >= 0 && list_nth(checker->uris, number) != NULL)
		return list_nth(checker->uris, number);
	if (strcmp(name.prefix, "xml") == 0 || (attribute != NULL && strcmp(name.prefix, "xmlns") == 0))
		return NULL;
	complain(checker, event, attribute,
			 "Declare it with an attribute xmlns:prefix, here or on an ancestor.",
			 "namespace prefix \"%s\" is not declared", name.prefix);
	return NULL;
}

static int
compare_expanded(const ExpandedName *a, const ExpandedName *b)
{
	int order = strcmp(a->attribute->name.local, b->attribute->name.local);

	return order != 0 ? order : strcmp(a->uri, b->uri);
}

/* Equal names keep the order of the tag. */
static int
compare_in_tag(const void *a, const void *b)
{
	const ExpandedName *first = a;
	const ExpandedName *second = b;
	int order = compare_expanded(first, second);

	return order != 0 ? order : (int) (first->attribute - second->attribute);
}

/* Attributes Unique */
static void
check_unique(NamespaceChecker *checker, const Event *event, ExpandedName *names, int count)
{
	qsort(names, count, sizeof(ExpandedName), compare_in_tag);
	for (int i = 1; i < count; i++)
	{
		QualifiedName first = names[i - 1].attribute->name;
		QualifiedName second = names[i].attribute->name;

		if (compare_expanded(&names[i - 1], &names[i]) == 0)
			complain(checker, event, names[i].attribute, "Both prefixes stand for one namespace.",
					 "attributes \"%s:%s\" and \"%s:%s\" have the same expanded name", first.prefix,
					 first.local, second.prefix, second.local);
	}
}

void
namespace_check_start(NamespaceChecker *checker, const Event *event, int depth,
					  const EventAttribute *attributes, int count)
{
	ExpandedName *names = palloc(count * sizeof(ExpandedName));
	int nnames = 0;

	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		const char *prefix = declared_prefix(attribute->name);
		const char *fault = prefix != NULL ? declaration_fault(prefix, attribute->value) : NULL;

		/* The parser refuses one that is written in the tag, so this is a default. */
		if (fault != NULL)
			complain(checker, event, attribute, NULL, "namespace declaration \"xmlns%s%s\" %s",
					 prefix[0] != '\0' ? ":" : "", prefix, fault);
		else if (prefix != NULL)
			bind_prefix(checker, depth, prefix, attribute->value);
	}
	check_name(checker, event, NULL);
	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		const char *uri = check_name(checker, event, attribute);

		if (uri != NULL)
			names[nnames++] = (ExpandedName){uri, attribute};
	}
	if (nnames > 1)
		check_unique(checker, event, names, nnames);
	pfree(names);
}

void
namespace_check_value(NamespaceChecker *checker, const Event *event,
					  const EventAttribute *attribute)
{
	char *name;

	if (strchr(attribute->value, ':') == NULL)
		return;
	name = qualified_name_text(attribute->name);
	complain(checker, event, attribute,
			 "Namespaces in XML allows none in an ID, or in the name of an entity or a notation.",
			 "value of attribute \"%s\" has a colon", name);
	pfree(name);
}

void
namespace_check_instruction(NamespaceChecker *checker, const Event *event)
{
	if (strchr(event->name.local, ':') != NULL)
		complain(checker, event, NULL, COLON_HINT,
				 "target \"%s\" of a processing instruction has a colon", event->name.local);
}
