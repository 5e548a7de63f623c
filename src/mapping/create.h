/*
 * create.h
 *	  Makes the relations of a collection.
 */
#ifndef XPRA_MAPPING_CREATE_H
#define XPRA_MAPPING_CREATE_H

#include "mapping/collection.h"
#include "xml/xml.h"

/* Creates the relations in an existing schema, which may have its documents table already. */
extern void collection_create(const char *name, const Dtd *dtd, bool has_documents);

/* Parse the arguments after the name of register_dtd and register_dtd_file, or their like. */
extern Dtd *dtd_from_text_arguments(FunctionCallInfo fcinfo);
extern Dtd *dtd_from_file_arguments(FunctionCallInfo fcinfo);

#endif
