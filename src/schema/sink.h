/*
 * sink.h
 *	  What receives a document's nodes, with their names and their codes in the type graph.
 */
#ifndef XPRA_SCHEMA_SINK_H
#define XPRA_SCHEMA_SINK_H

typedef struct XmlAttribute
{
	int index; /* in ElementType.attributes */
	const char *name;
	const char *value;
	size_t length;
	bool is_id;
} XmlAttribute;

typedef struct XmlNamespace
{
	const char *prefix; /* "" for the default namespace */
	const char *uri;	/* "" undeclares the default namespace */
} XmlNamespace;

typedef struct XmlStartTag
{
	int type;
	const char *name;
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

#endif
