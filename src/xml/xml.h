/*
 * xml.h
 *	  Reads DTDs and documents.  This folder alone touches libxml2 and zlib.
 */
#ifndef XPRA_XML_XML_H
#define XPRA_XML_XML_H

#include "nodes/pg_list.h"

#include "dtd/type_graph.h"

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

/* A parsed DTD: its graph, and what validation needs.  Freed with its memory context. */
typedef struct Dtd Dtd;

/*
 * Reads a server file and the modules that it needs.  The caller checks the privilege.
 */
extern DtdSource *dtd_source_from_file(const char *path, const char *roots);

/*
 * Parses without opening any file, and warns of the DTD's flaws.  Equal sources give equal graphs,
 * codes included.
 */
extern Dtd *dtd_parse(const DtdSource *source);

/* The same without warnings, which were given when the DTD was registered. */
extern Dtd *dtd_parse_stored(const DtdSource *source);

extern const TypeGraph *dtd_graph(const Dtd *dtd);

/* The source to store: roots spelt out, and a document cut down to its DTD. */
extern const DtdSource *dtd_source(const Dtd *dtd);

/* A stream of bytes that holds one document or several.  Close it, or reset its context. */
typedef struct XmlInput XmlInput;

/* Text in the database's encoding: a declared encoding is ignored. */
extern XmlInput *xml_input_from_text(const char *data, size_t length);

/* Bytes in any encoding that XML allows, gzipped or not.  "read" returns 0 at the end. */
typedef size_t (*XmlReadFunction)(void *arg, char *buffer, size_t size);
extern XmlInput *xml_input_from_bytes(const char *data, size_t length);
extern XmlInput *xml_input_from_file(const char *path);
extern XmlInput *xml_input_from_function(XmlReadFunction read, void *arg);
extern void xml_input_close(XmlInput *input);

typedef struct XmlAttribute
{
	int index; /* in ElementType.attributes */
	const char *value;
	size_t length;
} XmlAttribute;

typedef struct XmlNamespace
{
	int prefix;		 /* index in TypeGraph.prefixes */
	const char *uri; /* "" undeclares the default namespace */
} XmlNamespace;

typedef struct XmlStartTag
{
	int type;
	int nattributes;
	const XmlAttribute *attributes; /* as written, then the defaults */
	int nnamespaces;
	const XmlNamespace *namespaces; /* the declarations on this element, defaults included */
} XmlStartTag;

/*
 * Receives a document's nodes in order, valid so far, in the database's encoding.  Entities are
 * expanded, and whitespace is dropped where the DTD allows no text.  One text node may come as
 * several calls, each of whole characters.  The calls are made outside libxml2's frames, so they
 * may raise errors.  Their arguments last until they return.
 */
typedef struct XmlSink
{
	void (*start_element)(struct XmlSink *sink, const XmlStartTag *tag);
	void (*end_element)(struct XmlSink *sink);
	void (*text)(struct XmlSink *sink, const char *text, size_t length);
	void (*comment)(struct XmlSink *sink, const char *text);
	void (*instruction)(struct XmlSink *sink, const char *target, const char *data);
} XmlSink;

/*
 * Validates the input's next document in one streaming pass.  An error or a warning gives
 * "name", the place and the cause.  With "allow_more", returns whether another document follows in
 * the input; without, one that follows is an error.
 */
extern bool xml_read_document(Dtd *dtd, XmlInput *input, const char *name, bool allow_more,
							  XmlSink *sink);

#endif
