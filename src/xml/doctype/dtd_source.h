/*
 * dtd_source.h
 *	  The texts of a DTD, as a collection stores them.
 */
#ifndef XPRA_XML_DOCTYPE_DTD_SOURCE_H
#define XPRA_XML_DOCTYPE_DTD_SOURCE_H

#include "nodes/pg_list.h"

typedef struct DtdModule
{
	char *identifier;
	char *text;
} DtdModule;

/* All that it takes to read a DTD again without a file.  In the database's encoding. */
typedef struct DtdSource
{
	char *text;
	List *modules; /* of DtdModule */
	char *roots;   /* separated by spaces; NULL asks for the default */
} DtdSource;

#endif
