/*
 * collection_dtd.c
 *	  xpra.collection_dtd: infers a DTD from a collection's documents.
 */
#include "postgres.h"

#include "utils/builtins.h"

#include "commands/collection_dtd/entity_declarations.h"
#include "commands/collection_dtd/stored_ids.h"
#include "mapping/schema_cache.h"
#include "store/read/rebuilt.h"
#include "store/read/walk.h"

static bool
add_document(Reader *reader, const StoredNode *document, const char *name, void *inference)
{
	XmlInput *input = xml_input_from_function(rebuilt_read, rebuilt_begin(reader, document));

	inference_add(inference, input, name);
	xml_input_close(input);
	note_stored_ids(inference, reader, document);
	return true;
}

PG_FUNCTION_INFO_V1(xpra_collection_dtd);
Datum
xpra_collection_dtd(PG_FUNCTION_ARGS)
{
	Collection *collection = collection_for_call(fcinfo, 0);
	Inference *inference = inference_create(INFER_KEEPING_PROSE);
	const char *dtd;

	visit_documents(collection, add_document, inference);
	dtd = inference_dtd(inference);
	if (dtd == NULL)
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("collection \"%s\" has no documents to infer a DTD from", collection->name),
				errhint("Load some documents first."));
	if (collection->kind != SCHEMA_XSD)
		dtd = psprintf("%s%s", dtd, entity_declarations(collection_schema(collection)));
	PG_RETURN_TEXT_P(cstring_to_text(dtd));
}
