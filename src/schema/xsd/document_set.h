/*
 * document_set.h
 *	  The texts that make up an XML Schema: given, or gathered from files.
 */
#ifndef XPRA_SCHEMA_XSD_DOCUMENT_SET_H
#define XPRA_SCHEMA_XSD_DOCUMENT_SET_H

#include "schema/xsd/document.h"
#include "xml/doctype/dtd_source.h"

/* Reads a server file and the modules that it needs.  The caller checks the privilege. */
extern DtdSource *xsd_source_from_file(const char *path);

/*
 * The XsdDocuments of the schema and of all modules that it leads to, its own first.  Where one
 * module has come under several addresses, all links have the same target.  Opens no file.
 */
extern List *xsd_read_documents(const DtdSource *source, XsdForm form);

#endif
