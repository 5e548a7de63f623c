/*
 * internal_subset.c
 *	  Reads the DOCTYPE of a document that is being loaded.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "xml/doctype/internal_subset.h"

#define SLIP_HINT                                                                                  \
	"Repair or delete the declaration that leads up to this place.  Of a document's DOCTYPE, "     \
	"only the declarations of entities and of attributes have an effect."

typedef struct SubsetReader
{
	DtdReader reader;
	Scanner *outer;
	SubsetRules rules;
	Declarations declarations;
	AttributeLists *lists;
	MemoryContext scratch; /* NULL until it is needed */
} SubsetReader;

/* A fault in a parameter entity is reported at the reference. */
static void
report(Scanner *scanner, const Fault *fault)
{
	SubsetReader *self = (SubsetReader *) scanner;
	Fault in_document = *fault;

	in_document.at = dtd_mark(&self->reader, fault->at).at;
	if (fault->hint == NULL && fault->kind == FAULT_MALFORMED)
		in_document.hint = SLIP_HINT;
	self->outer->report(self->outer, &in_document);
}

/* XML 1.0, section 5.1: the entity that was not read may have declared the attribute first. */
static void
add_attribute(SubsetReader *self, AttributeDeclaration *attribute, const char *at)
{
	if (!self->reader.has_unread_entity || self->rules.is_standalone)
		attribute_lists_add(self->lists, attribute);
	else if (self->rules.is_unvalidated &&
			 (attribute->default_value != NULL || attribute->type == DECLARED_ID))
		scanner_warn(&self->reader.scanner, at,
					 "Move it before the reference, or write standalone=\"yes\" in the XML "
					 "declaration.",
					 "declaration of attribute \"%s\" is ignored, as it follows a parameter entity "
					 "that is not read",
					 attribute->name);
}

static void
read_declaration(DtdReader *reader)
{
	SubsetReader *self = (SubsetReader *) reader;
	MemoryContext caller = CurrentMemoryContext;
	int known = list_length(self->declarations.attributes);

	if (starts_with(reader->scanner.at, "<!ATTLIST"))
	{
		declarations_read(&self->declarations, reader);
		for (int i = known; i < list_length(self->declarations.attributes); i++)
			add_attribute(self, list_nth(self->declarations.attributes, i), reader->scanner.at);
		return;
	}

	/* Any other has to be well-formed, and is then forgotten. */
	if (self->scratch == NULL)
		self->scratch = AllocSetContextCreate(caller, "xpra declaration", ALLOCSET_DEFAULT_SIZES);
	MemoryContextSwitchTo(self->scratch);
	declarations_read(&(Declarations){NIL}, reader);
	MemoryContextSwitchTo(caller);
	MemoryContextReset(self->scratch);
}

void
scan_doctype(Scanner *scanner, SubsetRules rules, Expansion *expansion, AttributeLists *lists)
{
	Module *document = palloc0(sizeof(Module));
	SubsetReader self = {.reader = {.scanner.report = report,
									.expansion = expansion,
									.read_declaration = read_declaration,
									.requires_namespaces = rules.is_unvalidated},
						 .outer = scanner,
						 .rules = rules,
						 .lists = lists};

	document->address = "";
	document->body = scanner->at;
	dtd_read_doctype(&self.reader, document);
	scanner->at = self.reader.doctype_end;

	/* External entities refer to the module for its address, after its text is gone. */
	document->body = NULL;
}
