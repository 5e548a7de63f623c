/*
 * modules.c
 *	  Finds the texts that make up a DTD.
 */
#include "postgres.h"

#include "xml/bounds.h"
#include "xml/decode.h"
#include "xml/doctype/modules.h"
#include "xml/prolog.h"
#include "xml/utf8.h"
#include "xml/xml_declaration.h"

#define XSD_HINT "xpra.register_xsd() takes an XML Schema."
#define HTML_HINT "If it was downloaded, it may be an error page in place of the DTD."

/* How errors name the module, in the database's encoding. */
static char *
module_name(const Module *module)
{
	if (module->address[0] == '\0')
		return pstrdup("DTD");
	return psprintf("DTD module \"%s\"", utf8_convert_escaping(module->address));
}

void
report_in_module(int level, const Failure *failure, DtdMark mark, Warnings *warnings)
{
	Location location = {NULL};

	if (level == WARNING && !warnings_admit(warnings, failure, "DTD"))
		return;
	location.source = module_name(mark.module);
	location.place = place_in_text(mark.module->text, mark.at);
	if (mark.entity != NULL)
	{
		location.entity = mark.entity->name;
		location.in_entity = place_in_text(mark.entity->text, mark.in_entity);
	}
	failure_report(level, failure, &location);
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
			format = "an XML Schema (XSD)", hint = XSD_HINT;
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
			format = "an XML Schema (XSD)", hint = XSD_HINT;
	}
	if (format != NULL)
		ereport(ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT),
				errmsg("%s: text is %s, not a DTD", module_name(module), format),
				errhint("%s", hint));
}

static bool
is_too_large(const ModuleSet *set, const StringInfoData *text)
{
	return set->size + text->len > MAX_DTD_MB * MEGABYTE;
}

typedef struct ModuleScanner
{
	Scanner scanner;
	const Module *module;
	Warnings *warnings;
} ModuleScanner;

static void
report_declaration_fault(Scanner *scanner, const Fault *fault)
{
	ModuleScanner *self = (ModuleScanner *) scanner;
	Failure failure = failure_from_fault(fault);

	report_in_module(WARNING, &failure, (DtdMark){self->module, fault->at}, self->warnings);
}

/*
 * A file is read twice, the second time as stored text.  Its encoding can be checked only the first
 * time, and the rest of its declaration is checked only the second.
 */
static void
check_declaration(ModuleSet *set, const Module *module, const XmlInput *input, bool is_document)
{
	const char *start = module->text + strspn(module->text, BLANKS);
	ModuleScanner self = {{start, .report = report_declaration_fault}, module, set->warnings};
	Failure flaw = {0};

	if (module->path == NULL)
		check_xml_declaration(&self.scanner, is_document ? DECLARES_DOCTYPE : DECLARES_MODULE);
	xml_input_check_encoding(input, start, &flaw);
	if (failed(&flaw))
		report_in_module(WARNING, &flaw, (DtdMark){module, start}, set->warnings);
}

/* Gives "module" the text that was read from "input", and closes that. */
static void
accept_text(ModuleSet *set, Module *module, XmlInput *input, StringInfo text, bool is_document)
{
	module->text = text->data;
	module->body = skip_xml_declaration(text->data);
	if (module->body != module->text)
		check_declaration(set, module, input, is_document);
	set->size += text->len;
	xml_input_close(input);
}

/* Reads a text whole, or up to the end of its DOCTYPE.  Closes "input". */
static void
read_module(ModuleSet *set, Module *module, XmlInput *input)
{
	Prolog prolog = {PROLOG_INCOMPLETE};
	StringInfoData text;

	initStringInfo(&text);
	xml_input_begin_entity(input, &text);
	do
	{
		if (prolog.kind == PROLOG_INCOMPLETE)
			prolog = prolog_scan(text.data);
		refuse_other_formats(module, text.data, prolog);
		if (prolog.kind == PROLOG_DOCTYPE)
			text.data[text.len = prolog.end] = '\0';
		if (is_too_large(set, &text))
			ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
					errmsg("DTD is larger than %d MB", MAX_DTD_MB));
	} while (prolog.kind != PROLOG_DOCTYPE && xml_input_read(input, &text));

	module->text = text.data;
	if (prolog.kind != PROLOG_DOCTYPE && failed(xml_input_failure(input)))
		report_in_module(ERROR, xml_input_failure(input), (DtdMark){module, text.data + text.len},
						 NULL);
	accept_text(set, module, input, &text, starts_with(text.data + prolog.start, "<!DOCTYPE"));
}

static ModuleSet *
make_set(XmlInput *input, const char *path, Warnings *warnings)
{
	ModuleSet *set = palloc0(sizeof(ModuleSet));
	Module *main = palloc0(sizeof(Module));
	Prolog prolog;

	set->warnings = warnings;
	main->address = "";
	main->path = path;
	read_module(set, main, input);
	prolog = prolog_scan(main->text);
	set->main = main;
	set->is_doctype =
		prolog.kind == PROLOG_DOCTYPE || starts_with(main->text + prolog.start, "<!DOCTYPE");
	set->is_html = set->is_doctype && is_html_doctype(main->text + prolog.start);
	return set;
}

ModuleSet *
modules_from_source(const DtdSource *source, Warnings *warnings)
{
	ModuleSet *set =
		make_set(xml_input_from_text(source->text, strlen(source->text)), NULL, warnings);

	if (list_length(source->modules) > MAX_MODULES)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("DTD has more than %d modules", MAX_MODULES));
	set->modules = source->modules;
	return set;
}

ModuleSet *
modules_from_file(const char *path, Warnings *warnings)
{
	return make_set(xml_input_from_file(path), path, warnings);
}

char *
modules_stored_text(const ModuleSet *set)
{
	StringInfoData text;

	/* Lines keep their numbers. */
	initStringInfo(&text);
	for (const char *c = set->main->text; c < set->main->body; c++)
	{
		if (*c == '\n')
			appendStringInfoChar(&text, '\n');
	}
	appendStringInfoString(&text, set->main->body);
	return utf8_convert_escaping(text.data);
}

List *
copy_modules(const List *modules)
{
	List *copies = NIL;
	ListCell *cell;

	foreach(cell, modules)
	{
		const DtdModule *module = lfirst(cell);
		DtdModule *copy = palloc(sizeof(DtdModule));

		*copy = (DtdModule){pstrdup(module->identifier), pstrdup(module->text)};
		copies = lappend(copies, copy);
	}
	return copies;
}

static DtdModule *
find_stored(const List *modules, const char *identifier)
{
	ListCell *cell;

	if (identifier == NULL)
		return NULL;
	identifier = utf8_convert_escaping(identifier);
	foreach(cell, modules)
	{
		if (strcmp(((DtdModule *) lfirst(cell))->identifier, identifier) == 0)
			return lfirst(cell);
	}
	return NULL;
}

static void
store_module(ModuleSet *set, const Module *module, const char *public_id)
{
	DtdModule *stored = find_stored(set->modules, module->address);
	char *text = utf8_convert_escaping(module->text);
	const char *identifier = module->address;

	if (stored != NULL && (public_id == NULL || strcmp(stored->text, text) == 0))
		return;

	/* The catalog can lead from one address to several files. */
	if (stored != NULL)
		identifier = public_id;
	stored = palloc(sizeof(DtdModule));
	*stored = (DtdModule){utf8_convert_escaping(identifier), text};
	set->modules = lappend(set->modules, stored);
}

const DtdModule *
find_stored_module(const List *modules, const char *const *identifiers, int count)
{
	for (int i = 0; i < count; i++)
	{
		DtdModule *stored = find_stored(modules, identifiers[i]);

		if (stored != NULL)
			return stored;
	}
	return NULL;
}

static XmlInput *
open_stored(const List *modules, const char *const *identifiers, int count)
{
	const DtdModule *stored = find_stored_module(modules, identifiers, count);

	return stored != NULL ? xml_input_from_text(stored->text, strlen(stored->text)) : NULL;
}

static XmlInput *
open_stored_module(const List *modules, const ExternalId *id, const char *address)
{
	const char *identifiers[] = {id->public_id,
								 address,
								 id->system_id,
								 last_part(id->system_id),
								 unescape_reference(address),
								 unescape_reference(last_part(id->system_id))};

	return open_stored(modules, identifiers, lengthof(identifiers));
}

/*
 * Registering does not require an entity's text.  If it is missing, a looser match would find that
 * of a file with the same name in another directory.
 */
static XmlInput *
open_stored_entity(const List *modules, const Entity *entity, const char *address)
{
	bool declared_at_top = strchr(entity->declared_in->address, '/') == NULL;
	const char *identifiers[] = {entity->id.public_id, address,
								 declared_at_top ? entity->id.system_id : NULL,
								 unescape_reference(address)};

	return open_stored(modules, identifiers, lengthof(identifiers));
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

static Module *
make_module(const Module *parent, const ExternalId *id)
{
	Module *module = palloc0(sizeof(Module));

	module->address = resolve_reference(parent->address, id->system_id);
	return module;
}

Module *
modules_find(ModuleSet *set, const Module *parent, const ExternalId *id)
{
	Module *module = make_module(parent, id);
	XmlInput *input = NULL;

	if (parent->path == NULL)
		input = open_stored_module(set->modules, id, module->address);
	else if ((module->path = locate_module(parent, id)) != NULL)
		input = xml_input_from_file(module->path);
	if (input == NULL)
		report_missing(set, id->public_id, module->address);

	set->is_html = false;
	read_module(set, module, input);
	if (module->path != NULL)
		store_module(set, module, id->public_id);
	return module;
}

/* Returns false if the text cannot be read, or the set has no room for it. */
static bool
read_entity_text(const ModuleSet *set, XmlInput *input, StringInfo text)
{
	initStringInfo(text);
	xml_input_begin_entity(input, text);
	while (!is_too_large(set, text) && xml_input_read(input, text))
		continue;
	return !is_too_large(set, text) && !failed(xml_input_failure(input));
}

/* A character reference is no substitute in a name, a comment or a CDATA section. */
static bool
fits_server_encoding(const StringInfoData *text)
{
	StringInfoData converted;
	bool fits;

	initStringInfo(&converted);
	fits = utf8_convert(&converted, text->data, text->len) == text->len;
	pfree(converted.data);
	return fits;
}

void
modules_gather_entity(ModuleSet *set, const Entity *entity)
{
	Module *module = make_module(entity->declared_in, &entity->id);
	StringInfoData text;
	XmlInput *input;

	CHECK_FOR_INTERRUPTS();
	if (list_length(set->modules) >= MAX_MODULES ||
		(module->path = locate_entity(entity->declared_in, &entity->id)) == NULL)
		return;
	input = xml_input_from_file(module->path);
	if (read_entity_text(set, input, &text) && fits_server_encoding(&text))
	{
		accept_text(set, module, input, &text, false);
		store_module(set, module, NULL);
		return;
	}
	xml_input_close(input);
	pfree(text.data);
}

ModuleSet *
modules_for_document(const DtdSource *source, Warnings *warnings)
{
	ModuleSet *set = palloc0(sizeof(ModuleSet));

	set->modules = source->modules;
	set->warnings = warnings;
	return set;
}

Module *
modules_find_entity(ModuleSet *set, const Entity *entity)
{
	Module *module = make_module(entity->declared_in, &entity->id);
	XmlInput *input = open_stored_entity(set->modules, entity, module->address);
	StringInfoData text;

	if (input == NULL)
		return NULL;
	if (!read_entity_text(set, input, &text))
	{
		Failure failure = *xml_input_failure(input);

		failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"external entities of one document are larger than %d MB", MAX_DTD_MB);
		module->text = text.data;
		report_in_module(ERROR, &failure, (DtdMark){module, text.data + text.len}, NULL);
	}
	accept_text(set, module, input, &text, false);
	return module;
}
