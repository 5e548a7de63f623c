/*
 * references.c
 *	  Finds the files that an XML Schema includes, imports or redefines.
 *
 * The parser needs the server, so the tags are only skimmed here, up to the first fault.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include <setjmp.h>

#include "schema/xsd/references.h"
#include "xml/doctype/dtd_reader.h"
#include "xml/prolog.h"

typedef struct Gathering
{
	DtdReader dtd; /* comes first; its scanner reads the tags too */
	Expansion expansion;
	jmp_buf on_fault;

	XsdReader *reader;
	XsdFile *files; /* starts with the schema itself */
	int nmodules;
	size_t size;
} Gathering;

static const char *
skip_prefix(const char *name)
{
	size_t length = strcspn(name, BLANKS ":/>");

	return name[length] == ':' ? name + length + 1 : name;
}

bool
is_xsd(const char *text)
{
	Prolog prolog = prolog_scan(text);
	const char *name;

	if (prolog.kind == PROLOG_DOCTYPE)
		prolog = prolog_scan(text += prolog.end);
	if (prolog.kind != PROLOG_ELEMENT)
		return false;
	name = skip_prefix(text + prolog.start + 1);
	return starts_with(name, "schema") && name_length(name) == strlen("schema");
}

bool
is_xsd_reference(const char *local_name)
{
	return strcmp(local_name, "include") == 0 || strcmp(local_name, "import") == 0 ||
		   strcmp(local_name, "redefine") == 0;
}

bool
imports_xml_namespace(const XsdReference *reference)
{
	return reference->namespace != NULL && strcmp(reference->namespace, XML_URI) == 0;
}

bool
xsd_needs_module(const XsdReference *reference)
{
	return reference->location != NULL && !imports_xml_namespace(reference);
}

static char *
trimmed(const char *text)
{
	size_t length = strlen(text += strspn(text, BLANKS));

	while (length > 0 && is_blank(text[length - 1]))
		length--;
	return pnstrdup(text, length);
}

/* Takes out "./" and "name/../", or modules that name each other would get ever new addresses. */
static char *
remove_dot_segments(char *address)
{
	char *host = strstr(address, "://");
	char *root = host != NULL ? host + 3 + strcspn(host + 3, "/") : address;
	char *segment = root += *root == '/';

	for (char *slash; (slash = strchr(segment, '/')) != NULL;)
	{
		char *rest = slash + 1;

		if (starts_with(segment, "../") && segment == root)
			root = segment = rest;
		else if (starts_with(segment, "../"))
		{
			for (segment--; segment > root && segment[-1] != '/';)
				segment--;
		}
		else if (slash > segment && !starts_with(segment, "./"))
			segment = rest;
		if (segment != rest)
			memmove(segment, rest, strlen(rest) + 1);
		CHECK_FOR_INTERRUPTS();
	}
	return address;
}

char *
xsd_address(const char *base, const XsdReference *reference)
{
	if (reference->location != NULL)
		return remove_dot_segments(resolve_reference(base, trimmed(reference->location)));
	return reference->namespace != NULL ? trimmed(reference->namespace) : NULL;
}

/* Catalogs list a schema under its address or under its namespace. */
static char *
locate(const Module *parent, const XsdReference *reference)
{
	char *path = NULL;

	if (reference->location != NULL)
		path = locate_module(parent, &(ExternalId){NULL, trimmed(reference->location)});
	if (path == NULL && reference->namespace != NULL)
		path = locate_in_catalog(NULL, trimmed(reference->namespace));
	return path;
}

static void
follow(Gathering *gathering, const Module *parent, const XsdReference *reference)
{
	Module module = {xsd_address(parent->address, reference)};
	XsdFile **link = &gathering->files;

	if (module.address == NULL || gathering->nmodules > MAX_MODULES ||
		gathering->size > MAX_DTD_MB * MEGABYTE)
		return;
	for (; *link != NULL; link = &(*link)->next)
	{
		if (strcmp((*link)->module.address, module.address) == 0)
			return;
	}
	module.path = locate(parent, reference);
	if (module.path == NULL && xsd_needs_module(reference))
		gathering->reader->report_missing(gathering->reader, parent, reference);
	if (module.path == NULL)
		return;
	module.text = gathering->reader->read(gathering->reader, &module);
	module.body = skip_xml_declaration(module.text);
	gathering->nmodules++;
	gathering->size += strlen(module.text);
	*link = palloc(sizeof(XsdFile));
	**link = (XsdFile){NULL, module};
}

static void
stop_at_fault(Scanner *scanner, const Fault *fault)
{
	if (fault->kind != FAULT_TOLERATED)
		longjmp(((Gathering *) scanner)->on_fault, 1);
}

/* Moves to the ">" of a tag or a declaration. */
static void
skip_to_close(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;

	while (*(scanner->at += strcspn(scanner->at, ">\"'")) != '>')
		scan_literal(scanner, "a literal");
}

static XsdReference
read_reference(Gathering *gathering)
{
	Scanner *scanner = &gathering->dtd.scanner;
	XsdReference reference = {NULL};

	while (scan_blanks(scanner) && name_length(scanner->at) > 0)
	{
		const char *name = scan_name(scanner, "a name");
		StringInfoData value;

		scanner->at += strspn(scanner->at, BLANKS "=");
		if (!is_quote(*scanner->at))
			scanner_expected(scanner, "a value");
		initStringInfo(&value);
		scan_attribute_value(scanner, &gathering->expansion, &value);
		if (strcmp(name, "schemaLocation") == 0)
			reference.location = value.data;
		else if (strcmp(name, "namespace") == 0)
			reference.namespace = value.data;
	}
	return reference;
}

/* Moves past a start tag, from its name on.  Returns whether an end tag is to come. */
static bool
skim_start_tag(Gathering *gathering, const Module *module, int depth)
{
	Scanner *scanner = &gathering->dtd.scanner;

	if (depth == 1 && is_xsd_reference(skip_prefix(scan_name(scanner, "a name"))))
	{
		XsdReference reference = read_reference(gathering);

		follow(gathering, module, &reference);
	}
	skip_to_close(&gathering->dtd);
	return (scanner->at++)[-1] != '/';
}

static void
skim_tags(Gathering *gathering, const Module *module)
{
	Scanner *scanner = &gathering->dtd.scanner;
	int depth = 0;

	while ((scanner->at = strchr(scanner->at, '<')) != NULL)
	{
		const char *start = scanner->at++;

		CHECK_FOR_INTERRUPTS();
		if (scan_word(scanner, "!--"))
			scan_through(scanner, "-->", start, "a comment");
		else if (scan_word(scanner, "![CDATA["))
			scan_through(scanner, "]]>", start, "a CDATA section");
		else if (scan_word(scanner, "?"))
			scan_through(scanner, "?>", start, "a processing instruction");
		else if (scan_word(scanner, "/"))
			depth--;
		else
			depth += skim_start_tag(gathering, module, depth);
	}
}

static void
skim_module(Gathering *gathering, const Module *module)
{
	gathering->expansion = (Expansion){.allowance = ENTITY_ALLOWANCE_MB * MEGABYTE};
	gathering->dtd = (DtdReader){.scanner = {module->body, .report = stop_at_fault},
								 .expansion = &gathering->expansion,
								 .read_declaration = skip_to_close};
	if (setjmp(gathering->on_fault) != 0)
		return;
	if (prolog_scan(module->body).kind == PROLOG_DOCTYPE)
	{
		dtd_read_doctype(&gathering->dtd, module);
		gathering->dtd.scanner.at = gathering->dtd.doctype_end;
	}
	skim_tags(gathering, module);
}

XsdFile *
xsd_gather(XsdReader *reader, const char *path, const char *text)
{
	Gathering *gathering = palloc0(sizeof(Gathering));
	XsdFile *main = palloc(sizeof(XsdFile));

	*main = (XsdFile){NULL, {"", path, text, skip_xml_declaration(text)}};
	gathering->reader = reader;
	gathering->files = main;
	gathering->size = strlen(text);
	for (const XsdFile *file = main; file != NULL; file = file->next)
	{
		if (is_xsd(file->module.text))
			skim_module(gathering, &file->module);
	}
	return main->next;
}
