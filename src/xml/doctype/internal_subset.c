/*
 * internal_subset.c
 *	  Reads the DOCTYPE of a document that is being loaded.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "xml/doctype/type_declarations.h"
#include "xml/doctype/internal_subset.h"

#define SLIP_HINT                                                                                  \
	"Repair or delete the declaration that leads up to this place.  Of a document's DOCTYPE, "     \
	"only the entities are used."

typedef struct SubsetReader
{
	DtdReader reader;
	Scanner *outer;
	Declarations declarations;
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

static void
read_declaration(DtdReader *reader)
{
	declarations_read(&((SubsetReader *) reader)->declarations, reader);
}

List *
scan_doctype(Scanner *scanner, Expansion *expansion)
{
	Module *document = palloc0(sizeof(Module));
	SubsetReader self = {.reader = {.scanner.report = report,
									.expansion = expansion,
									.read_declaration = read_declaration},
						 .outer = scanner};

	document->address = "";
	document->body = scanner->at;
	dtd_read_doctype(&self.reader, document);
	scanner->at = self.reader.doctype_end;

	/* External entities refer to the module for its address, after its text is gone. */
	document->body = NULL;
	return self.declarations.attributes;
}
