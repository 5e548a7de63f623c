/*
 * namespace_check.c
 *	  The constraints of Namespaces in XML 1.0 on a document.
 *
 * Every fault goes through complain().  Under a DTD it is a warning: such a document can be valid.
 */
#include "postgres.h"

#include "xml/name_table.h"
#include "xml/namespace_check.h"

#define XML_URI "http://www.w3.org/XML/1998/namespace"
#define XMLNS_URI "http://www.w3.org/2000/xmlns/"

#define COLON_HINT "Namespaces in XML allows one only between a prefix and a local name."

/* A declaration on an open element. */
typedef struct Binding
{
	int depth;
	char *prefix;
	char *uri;
	int shadowed; /* the position of the binding that it hides, or -1 */
	bool is_hidden;
} Binding;

typedef struct ExpandedName
{
	const char *uri;
	const EventAttribute *attribute;
} ExpandedName;

struct NamespaceChecker
{
	Parser *parser;
	MemoryContext context;
	List *bindings;		 /* outermost first */
	NameTable *prefixes; /* the positions of those that are not hidden; NULL until there is one */
	int nprefixes;
	int innermost; /* the depth of the last binding, or 0 */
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
	const char *name = attribute != NULL ? attribute->name.spelt : NULL;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(flaw.cause, sizeof(flaw.cause), format, arguments);
	va_end(arguments);
	if (parser_is_unvalidated(checker->parser))
		parser_raise(checker->parser, &flaw, event, name);
	parser_warn(checker->parser, &flaw, event, name);
}

static int
find_binding(const NamespaceChecker *checker, const char *prefix)
{
	return checker->prefixes != NULL ? name_table_find(checker->prefixes, 0, prefix) : -1;
}

static inline Binding *
binding_at(const NamespaceChecker *checker, int position)
{
	return list_nth(checker->bindings, position);
}

const char *
namespace_uri(const NamespaceChecker *checker, const char *prefix)
{
	int position = find_binding(checker, prefix);

	if (position < 0)
		return strcmp(prefix, "xml") == 0 ? XML_URI : NULL;
	return binding_at(checker, position)->uri[0] != '\0' ? binding_at(checker, position)->uri
														 : NULL;
}

static void
bind_prefix(NamespaceChecker *checker, int depth, const char *prefix, const char *uri)
{
	int old = find_binding(checker, prefix);
	MemoryContext caller;
	Binding *binding;

	if (old >= 0 && strcmp(binding_at(checker, old)->uri, uri) == 0)
		return;
	caller = MemoryContextSwitchTo(checker->context);
	if (checker->prefixes == NULL)
		checker->prefixes = name_table_create();
	binding = palloc(sizeof(Binding));
	*binding = (Binding){depth, pstrdup(prefix), pstrdup(uri), old};
	if (old >= 0)
	{
		binding_at(checker, old)->is_hidden = true;
		name_table_remove(checker->prefixes, 0, prefix);
	}
	name_table_add(checker->prefixes, 0, binding->prefix, list_length(checker->bindings));
	checker->bindings = lappend(checker->bindings, binding);
	checker->nprefixes += old < 0;
	checker->innermost = depth;
	MemoryContextSwitchTo(caller);
}

static void
unbind_last(NamespaceChecker *checker)
{
	Binding *binding = llast(checker->bindings);

	name_table_remove(checker->prefixes, 0, binding->prefix);
	if (binding->shadowed >= 0)
	{
		Binding *shadowed = binding_at(checker, binding->shadowed);

		shadowed->is_hidden = false;
		name_table_add(checker->prefixes, 0, shadowed->prefix, binding->shadowed);
	}
	checker->nprefixes -= binding->shadowed < 0;
	pfree(binding->prefix);
	pfree(binding->uri);
	pfree(binding);
	checker->bindings = list_delete_last(checker->bindings);
	checker->innermost =
		checker->bindings != NIL ? ((Binding *) llast(checker->bindings))->depth : 0;
}

void
namespace_check_end(NamespaceChecker *checker, int depth)
{
	while (unlikely(checker->innermost >= depth) && checker->bindings != NIL)
		unbind_last(checker);
}

int
namespace_count(const NamespaceChecker *checker)
{
	return checker->nprefixes;
}

void
namespace_declarations(const NamespaceChecker *checker, EventAttribute *attributes)
{
	ListCell *cell;

	foreach(cell, checker->bindings)
	{
		const Binding *binding = lfirst(cell);
		QualifiedName name = {NULL, "xmlns", "xmlns"};

		if (binding->is_hidden)
			continue;
		if (binding->prefix[0] != '\0')
			name = (QualifiedName){"xmlns", binding->prefix, psprintf("xmlns:%s", binding->prefix)};
		*attributes++ = (EventAttribute){name, pstrdup(binding->uri), strlen(binding->uri)};
	}
}

/* Checks the name of an attribute, or else of the element.  Returns its prefix's URI, or NULL. */
static const char *
check_name(NamespaceChecker *checker, const Event *event, const EventAttribute *attribute)
{
	QualifiedName name = attribute != NULL ? attribute->name : event->name;
	const char *uri;

	if (strchr(name.local, ':') != NULL)
	{
		complain(checker, event, attribute, COLON_HINT, "name \"%s\" has a misplaced colon",
				 name.spelt);
		return NULL;
	}
	if (name.prefix == NULL || (attribute != NULL && strcmp(name.prefix, "xmlns") == 0))
		return NULL;
	if ((uri = namespace_uri(checker, name.prefix)) != NULL)
		return uri;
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
namespace_declare(NamespaceChecker *checker, const Event *event, int depth,
				  const EventAttribute *attributes, int count)
{
	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		const char *prefix = declared_prefix(attribute->name);
		const char *fault = prefix != NULL ? declaration_fault(prefix, attribute->value) : NULL;

		/* The parser refuses one that is written in the tag, so this is a default. */
		if (fault != NULL)
			complain(checker, event, attribute, NULL, "namespace declaration \"xmlns%s%s\" %s",
					 prefix[0] != '\0' ? ":" : "", prefix, fault);
		else if (prefix != NULL && strcmp(prefix, "xml") != 0)
			bind_prefix(checker, depth, prefix, attribute->value);
	}
}

void
namespace_check_start(NamespaceChecker *checker, const Event *event, int depth,
					  const EventAttribute *attributes, int count)
{
	ExpandedName *names = palloc(count * sizeof(ExpandedName));
	int nnames = 0;

	namespace_declare(checker, event, depth, attributes, count);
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
	if (strchr(attribute->value, ':') != NULL)
		complain(
			checker, event, attribute,
			"Namespaces in XML allows none in an ID, or in the name of an entity or a notation.",
			"value of attribute \"%s\" has a colon", attribute->name.spelt);
}

void
namespace_check_instruction(NamespaceChecker *checker, const Event *event)
{
	if (strchr(event->name.local, ':') != NULL)
		complain(checker, event, NULL, COLON_HINT,
				 "target \"%s\" of a processing instruction has a colon", event->name.local);
}
