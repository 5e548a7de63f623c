/*
 * modules.c
 *	  Finds the texts that make up a DTD.
 *
 * A module that is read from a file is stored under its address: its system identifier, resolved
 * against the address of the module that declares it.  The DTD's own address is empty, so
 * addresses do not depend on where the files were.
 */
#include "postgres.h"

#include <sys/stat.h>

#include <libxml/catalog.h>
#include <libxml/uri.h>

#include "xml/bounds.h"
#include "xml/input.h"
#include "xml/modules.h"
#include "xml/prolog.h"

#define HTML_HINT "If it was downloaded, it may be an error page in place of the DTD."

char *
module_place(const Module *module)
{
	if (module->address[0] == '\0')
		return pstrdup("DTD");
	return psprintf("DTD module \"%s\"", utf8_convert_escaping(module->address));
}

static bool
has_word(const char *text, const char *word)
{
	return pg_strncasecmp(text, word, strlen(word)) == 0 &&
		   strchr(BLANKS "/>[", text[strlen(word)]) != NULL;
}

static bool
is_html_doctype(const char *doctype)
{
	doctype += strlen("<!DOCTYPE");
	return has_word(doctype + strspn(doctype, BLANKS), "html");
}

/* Is it a DOCTYPE of HTML that XML does not allow, or that holds and names no DTD? */
static bool
is_plain_html(const char *doctype, int length)
{
	int quotes = 0;

	if (!is_html_doctype(doctype) || memchr(doctype, '[', length) != NULL)
		return false;
	for (int i = 0; i < length; i++)
		quotes += doctype[i] == '"' || doctype[i] == '\'';
	return !starts_with(doctype, "<!DOCTYPE") || quotes == 0 ||
		   memmem(doctype, length, "DTD HTML", 8) != NULL ||
		   memmem(doctype, length, "legacy-compat", 13) != NULL;
}

/* Raises an error that says what the text is, if it is known to be no DTD. */
static void
refuse_other_formats(const Module *module, const char *text, Prolog prolog)
{
	const char *start = text + prolog.start;
	const char *format = NULL;
	const char *hint = "xpra.infer_dtd() writes a DTD from sample documents.";

	if (prolog.kind == PROLOG_ELEMENT)
	{
		const char *name = start + 1;
		size_t prefix = strcspn(name, BLANKS ":/>");

		name += name[prefix] == ':' ? prefix + 1 : 0;
		if (has_word(name, "schema"))
			format = "an XML Schema (XSD)";
		else if (has_word(name, "grammar"))
			format = "a RELAX NG schema";
		else if (has_word(name, "html") || has_word(name, "head") || has_word(name, "body"))
			format = "an HTML page", hint = HTML_HINT;
		else
			format = "a document without a DOCTYPE";
	}
	else if (prolog.kind == PROLOG_DOCTYPE)
	{
		int length = prolog.end - prolog.start;

		if (is_plain_html(start, length) || (module->address[0] != '\0' && is_html_doctype(start)))
			format = "an HTML page", hint = HTML_HINT;
		else if (memmem(start, length, "DTD XMLSCHEMA", 13) != NULL)
			format = "an XML Schema (XSD)";
	}
	if (format != NULL)
		ereport(ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT),
				errmsg("%s: text is %s, not a DTD", module_place(module), format),
				errhint("%s", hint));
}

/* The text with so many empty lines before it. */
static char *
with_blank_lines(int count, const char *text)
{
	char *result = palloc(count + strlen(text) + 1);

	memset(result, '\n', count);
	memcpy(result + count, text, strlen(text) + 1);
	return result;
}

/* The text is decoded already.  Its lines keep their numbers. */
static char *
without_declaration(const char *text, int first_line)
{
	const char *end = starts_with(text, "<?xml") && is_blank(text[5]) ? strstr(text, "?>") : NULL;
	const char *rest = end != NULL ? end + 2 : text;

	return with_blank_lines(first_line - 1 + count_lines(text, rest - text), rest);
}

/* Reads a text whole, or up to the end of its DOCTYPE.  Closes "input". */
static void
read_module(ModuleSet *set, Module *module, XmlInput *input)
{
	Prolog prolog = {PROLOG_INCOMPLETE};
	StringInfoData text;
	Failure failure = {0};
	int separators = 0;
	int first_line;

	initStringInfo(&text);
	first_line = xml_input_begin(input, &text);
	do
	{
		if (prolog.kind == PROLOG_INCOMPLETE)
			prolog = prolog_scan(text.data);
		refuse_other_formats(module, text.data, prolog);
		if (prolog.kind == PROLOG_DOCTYPE)
			text.data[text.len = prolog.end] = '\0';
		if (set->size + first_line + text.len > MAX_DTD_MB * MEGABYTE)
			ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
					errmsg("DTD is larger than %d MB", MAX_DTD_MB));
	} while (prolog.kind != PROLOG_DOCTYPE && xml_input_read(input, &text));

	if (prolog.kind != PROLOG_DOCTYPE)
		failure = *xml_input_failure(input);
	xml_input_close(input);
	if (failed(&failure))
		failure_raise(&failure, module_place(module),
					  first_line + count_lines(text.data, text.len));
	if (strlen(text.data) != text.len)
		failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT, "text holds a zero character");
	check_group_size(text.data, &separators, &failure);
	if (failed(&failure))
		failure_raise(&failure, module_place(module), 0);

	set->size += first_line + text.len;
	module->text = without_declaration(text.data, first_line);
	pfree(text.data);
}

static ModuleSet *
make_set(XmlInput *input, const char *path)
{
	ModuleSet *set = palloc0(sizeof(ModuleSet));
	Module *main = palloc0(sizeof(Module));
	Prolog prolog;

	main->address = pstrdup("");
	main->path = path != NULL ? pstrdup(path) : NULL;
	read_module(set, main, input);
	prolog = prolog_scan(main->text);
	set->main = main;
	set->is_doctype =
		prolog.kind == PROLOG_DOCTYPE || starts_with(main->text + prolog.start, "<!DOCTYPE");
	set->is_html = set->is_doctype && is_html_doctype(main->text + prolog.start);
	set->source.text = utf8_convert_escaping(main->text);
	return set;
}

ModuleSet *
modules_from_source(const DtdSource *source)
{
	ModuleSet *set = make_set(xml_input_from_text(source->text, strlen(source->text)), NULL);

	if (list_length(source->modules) > MAX_MODULES)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("DTD has more than %d modules", MAX_MODULES));
	set->source.modules = source->modules;
	return set;
}

ModuleSet *
modules_from_file(const char *path)
{
	return make_set(xml_input_from_file(path), path);
}

static bool
has_scheme(const char *reference)
{
	return reference[strcspn(reference, ":/")] == ':';
}

/* Resolves a reference against the address or path of the text that holds it. */
static char *
resolve(const char *base, const char *reference)
{
	const char *slash = strrchr(base, '/');

	while (starts_with(reference, "./"))
		reference += 2;
	if (slash == NULL || reference[0] == '/' || has_scheme(reference))
		return pstrdup(reference);
	return psprintf("%.*s/%s", (int) (slash - base), base, reference);
}

static DtdModule *
find_stored(const ModuleSet *set, const char *identifier)
{
	ListCell *cell;

	if (identifier == NULL)
		return NULL;
	identifier = utf8_convert_escaping(identifier);
	foreach(cell, set->source.modules)
	{
		if (strcmp(((DtdModule *) lfirst(cell))->identifier, identifier) == 0)
			return lfirst(cell);
	}
	return NULL;
}

/* The path of the file that a URI names, or NULL if there is no such file here. */
static char *
existing_file(const char *base, const char *uri)
{
	struct stat status;
	char *path;

	if (starts_with(uri, "file:/"))
		uri += strlen(starts_with(uri, "file:///") ? "file://" : "file:");
	if (has_scheme(uri))
		return NULL;
	path = pstrdup(uri);
	xmlURIUnescapeString(uri, 0, path);
	path = resolve(base, path);
	return stat(path, &status) == 0 && !S_ISDIR(status.st_mode) ? path : NULL;
}

static char *
find_file(const Module *parent, const char *public_id, const char *system_id, const char *address)
{
	char *path = existing_file(parent->path, system_id);
	char listed[MAXPGPATH];
	xmlChar *uri;

	if (path != NULL)
		return path;
	uri = xmlCatalogResolve((const xmlChar *) public_id, (const xmlChar *) address);
	if (uri == NULL)
		uri = xmlCatalogResolveURI((const xmlChar *) address);
	if (uri != NULL)
	{
		strlcpy(listed, (const char *) uri, sizeof(listed));
		xmlFree(uri);
		path = existing_file("", listed);
	}

	/* People keep a copy of a DTD from the web beside their documents. */
	if (path == NULL && has_scheme(system_id) && strrchr(system_id, '/') != NULL)
		path = existing_file(parent->path, strrchr(system_id, '/') + 1);
	return path;
}

static void
store_module(ModuleSet *set, const Module *module, const char *public_id)
{
	DtdModule *stored = find_stored(set, module->address);
	char *text = utf8_convert_escaping(module->text);
	const char *identifier = module->address;

	if (stored != NULL && (public_id == NULL || strcmp(stored->text, text) == 0))
		return;

	/* The catalog can lead from one address to several files. */
	if (stored != NULL)
		identifier = public_id;
	stored = palloc(sizeof(DtdModule));
	*stored = (DtdModule){utf8_convert_escaping(identifier), text};
	set->source.modules = lappend(set->source.modules, stored);
}

static XmlInput *
open_stored(const ModuleSet *set, const char *public_id, const char *system_id, const char *address)
{
	const char *slash = strrchr(system_id, '/');
	const char *identifiers[] = {public_id, address, system_id, slash != NULL ? slash + 1 : NULL};

	for (int i = 0; i < lengthof(identifiers); i++)
	{
		DtdModule *stored = find_stored(set, identifiers[i]);

		if (stored != NULL)
			return xml_input_from_text(stored->text, strlen(stored->text));
	}
	return NULL;
}

static void
report_missing(const ModuleSet *set, const char *public_id, const char *address)
{
	ereport(ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
			set->is_html ? errmsg("DTD module \"%s\", which this HTML page names, is missing",
								  utf8_convert_escaping(address))
						 : errmsg("DTD module \"%s\" is missing", utf8_convert_escaping(address)),
			public_id != NULL
				? errdetail("Its public identifier is \"%s\".", utf8_convert_escaping(public_id))
				: 0,
			set->main->path != NULL
				? errhint("Put it beside the file that names it, or list it in the XML catalog.  "
						  "Nothing is fetched from the network.")
				: errhint("Pass its text in the argument \"modules\", under its system or public "
						  "identifier."));
}

Module *
modules_find(ModuleSet *set, const Module *parent, const char *public_id, const char *system_id)
{
	Module *module = palloc0(sizeof(Module));
	XmlInput *input = NULL;

	module->address = resolve(parent->address, system_id);
	if (parent->path == NULL)
		input = open_stored(set, public_id, system_id, module->address);
	else if ((module->path = find_file(parent, public_id, system_id, module->address)) != NULL)
		input = xml_input_from_file(module->path);
	if (input == NULL)
		report_missing(set, public_id, module->address);

	set->is_html = false;
	read_module(set, module, input);
	if (module->path != NULL)
		store_module(set, module, public_id);
	return module;
}
