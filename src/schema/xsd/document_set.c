/*
 * document_set.c
 *	  Finds the texts that make up an XML Schema.
 */
#include "postgres.h"

#include "schema/xsd/document_set.h"
#include "xml/doctype/modules.h"
#include "xml/utf8.h"

/* Most schemas import these attributes from the web, where xpra does not go. */
static const char xml_attributes[] =
	"<schema xmlns='" XSD_URI "' targetNamespace='" XML_URI "'>"
	"<attribute name='base' type='anyURI'/>"
	"<attribute name='id' type='ID'/>"
	"<attribute name='lang'><simpleType><union memberTypes='language'><simpleType>"
	"<restriction base='string'><length value='0'/></restriction>"
	"</simpleType></union></simpleType></attribute>"
	"<attribute name='space'><simpleType><restriction base='NCName'>"
	"<enumeration value='default'/><enumeration value='preserve'/>"
	"</restriction></simpleType></attribute>"
	"<attributeGroup name='specialAttrs'>"
	"<attribute ref='xml:base'/><attribute ref='xml:id'/>"
	"<attribute ref='xml:lang'/><attribute ref='xml:space'/>"
	"</attributeGroup></schema>";

typedef struct DocumentSet
{
	const DtdSource *source;
	XsdForm form;
	Extent *extent;
	List *documents;
} DocumentSet;

typedef struct FileReader
{
	XsdReader reader;
	size_t size;
	int nmodules;
} FileReader;

static void
check_size(size_t size, int nmodules)
{
	if (size > MAX_DTD_MB * MEGABYTE)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("XML Schema is larger than %d MB", MAX_DTD_MB));
	if (nmodules > MAX_MODULES)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("XML Schema has more than %d modules", MAX_MODULES));
}

static _Noreturn void
report_missing(const char *base, const XsdReference *reference, const char *hint)
{
	ereport(ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
			errmsg("%s is missing", xsd_document_name(xsd_address(base, reference))),
			reference->namespace != NULL
				? errdetail("The %s imports the namespace \"%s\" from it.", xsd_document_name(base),
							utf8_convert_escaping(reference->namespace))
				: errdetail("The %s refers to it.", xsd_document_name(base)),
			errhint("%s  Nothing is fetched from the network.", utf8_convert_escaping(hint)));
}

static void
report_missing_file(XsdReader *reader, const Module *parent, const XsdReference *reference)
{
	const char *location = reference->location;

	report_missing(parent->address, reference,
				   psprintf("Save it as \"%s\", relative to the file that names it, or list it in "
							"the XML catalog.",
							strchr(location, ':') != NULL ? last_part(location) : location));
}

static const char *
read_file(XsdReader *reader, const Module *module)
{
	FileReader *self = (FileReader *) reader;
	const char *text = xsd_decode(xml_input_from_file(module->path), module->address);

	self->nmodules += module->address[0] != '\0';
	self->size += strlen(text);
	check_size(self->size, self->nmodules);
	return text;
}

DtdSource *
xsd_source_from_file(const char *path)
{
	FileReader self = {{read_file, report_missing_file}};
	const char *text = read_file(&self.reader, &(Module){"", path});
	DtdSource *source = palloc0(sizeof(DtdSource));

	source->text = utf8_convert_escaping(text);
	for (const XsdFile *file = xsd_gather(&self.reader, path, text); file != NULL;
		 file = file->next)
	{
		DtdModule *module = palloc(sizeof(DtdModule));

		*module = (DtdModule){utf8_convert_escaping(file->module.address),
							  utf8_convert_escaping(file->module.text)};
		source->modules = lappend(source->modules, module);
	}
	return source;
}

/* An import that gives no location needs no module, and takes none by the end of its namespace. */
static const DtdModule *
find_module(const List *modules, const XsdReference *reference, const char *address)
{
	const char *location = reference->location != NULL ? reference->location : address;
	const char *identifiers[] = {address,
								 unescape_reference(address),
								 location,
								 reference->namespace,
								 last_part(address),
								 unescape_reference(last_part(address))};

	return find_stored_module(modules, identifiers,
							  reference->location != NULL ? lengthof(identifiers) : 1);
}

static void
add_document(DocumentSet *set, const char *address, const char *text)
{
	set->documents =
		lappend(set->documents, xsd_document_read(address, text, set->form, set->extent));
}

/* Sets the link's target, and adds that to the set if it is new. */
static void
follow_link(DocumentSet *set, const char *base, XsdLink *link)
{
	const char *address = xsd_address(base, &link->reference);
	const DtdModule *module =
		address != NULL ? find_module(set->source->modules, &link->reference, address) : NULL;

	if (module == NULL && xsd_needs_module(&link->reference))
		report_missing(
			base, &link->reference,
			psprintf("Pass its text in the argument \"modules\", under the key \"%s\".", address));
	if (module == NULL)
		return;
	for (link->target = 0; link->target < list_length(set->documents); link->target++)
	{
		if (((XsdDocument *) list_nth(set->documents, link->target))->stored == module->text)
			return;
	}
	add_document(set, address, module->text);
}

/* The position of the document that declares xml:lang.  Adds the built-in one if there is none. */
static int
find_xml_attributes(DocumentSet *set)
{
	ListCell *cell;

	foreach(cell, set->documents)
	{
		if (declares_xml_attributes(lfirst(cell)))
			return foreach_current_index(cell);
	}
	add_document(set, XML_URI, xml_attributes);
	return list_length(set->documents) - 1;
}

/* Copies of xml.xsd differ in little but remarks, so all imports take the same one. */
static void
link_xml_imports(DocumentSet *set)
{
	ListCell *cell;

	for (int i = 0; i < list_length(set->documents); i++)
	{
		foreach(cell, ((XsdDocument *) list_nth(set->documents, i))->links)
		{
			XsdLink *link = lfirst(cell);

			if (imports_xml_namespace(&link->reference))
				link->target = find_xml_attributes(set);
		}
	}
}

static bool
same_tags(const XsdDocument *a, const XsdDocument *b)
{
	return a->tags.len == b->tags.len && strcmp(a->tags.data, b->tags.data) == 0;
}

static bool
same_targets(const XsdDocument *a, const XsdDocument *b, const int *first_alike)
{
	ListCell *a_cell;
	ListCell *b_cell;

	forboth(a_cell, a->links, b_cell, b->links)
	{
		int first = ((XsdLink *) lfirst(a_cell))->target;
		int second = ((XsdLink *) lfirst(b_cell))->target;

		if (first != second &&
			(first < 0 || second < 0 || first_alike[first] != first_alike[second]))
			return false;
	}
	return true;
}

/*
 * For each document, the first one that has the same tags and whose links lead to documents that
 * are alike in turn.  Equal tags are not enough: "v1/all.xsd" and "v2/all.xsd" may each include the
 * "types.xsd" beside it.
 */
static int *
find_alike(const List *documents)
{
	int count = list_length(documents);
	int *alike = palloc0(count * sizeof(int));
	int *previous = palloc(count * sizeof(int));

	for (int i = 0; i < count; i++)
	{
		while (!same_tags(list_nth(documents, i), list_nth(documents, alike[i])))
			alike[i]++;
	}
	do
	{
		memcpy(previous, alike, count * sizeof(int));
		for (int i = 0; i < count; i++)
		{
			CHECK_FOR_INTERRUPTS();
			while (previous[alike[i]] != previous[i] ||
				   !same_targets(list_nth(documents, i), list_nth(documents, alike[i]), previous))
				alike[i]++;
		}
	} while (memcmp(previous, alike, count * sizeof(int)) != 0);
	return alike;
}

/*
 * One file may be reached as "a.xsd" and as "../main/a.xsd", and the schema's own under any name.
 * libxml2 would take its components for duplicates.
 */
static void
merge_alike(const List *documents)
{
	const int *alike = find_alike(documents);
	ListCell *document;
	ListCell *cell;

	foreach(document, documents)
	{
		foreach(cell, ((XsdDocument *) lfirst(document))->links)
		{
			XsdLink *link = lfirst(cell);

			if (link->target >= 0)
				link->target = alike[link->target];
		}
	}
}

List *
xsd_read_documents(const DtdSource *source, XsdForm form)
{
	size_t size = strlen(source->text);
	DocumentSet set = {source, form, extent_create()};
	ListCell *cell;

	foreach(cell, source->modules)
		size += strlen(((DtdModule *) lfirst(cell))->text);
	check_size(size, list_length(source->modules));

	add_document(&set, "", source->text);
	for (int i = 0; i < list_length(set.documents); i++)
	{
		const XsdDocument *document = list_nth(set.documents, i);

		foreach(cell, document->links)
		{
			CHECK_FOR_INTERRUPTS();
			follow_link(&set, document->address, lfirst(cell));
		}
	}
	link_xml_imports(&set);
	extent_check(set.extent);
	merge_alike(set.documents);
	return set.documents;
}
