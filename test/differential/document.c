/*
 * document.c
 *	  Parses documents with libxml2, and lists their nodes in document order.
 */
#include "document.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/xpath.h>

#define PARSE_OPTIONS                                                                              \
	(XML_PARSE_NOENT | XML_PARSE_DTDLOAD | XML_PARSE_DTDATTR | XML_PARSE_NOCDATA |                 \
	 XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_NOWARNING)

static const char *substitute_dtd;

static void
load_substitute_dtd(void *parser, const xmlChar *name, const xmlChar *public_id,
					const xmlChar *system_id)
{
	if (substitute_dtd != NULL)
		xmlSAX2ExternalSubset(parser, name, NULL, BAD_CAST substitute_dtd);
}

/* libxml2 asks for an external subset only after a DOCTYPE. */
static const char *
with_doctype(const char *text)
{
	const char *declaration = strstr(text, "<?xml ");
	const char *rest = declaration ? strstr(declaration, "?>") + 2 : text;

	if (strstr(text, "<!DOCTYPE") != NULL)
		return text;
	return format("%.*s<!DOCTYPE any>%s", (int) (rest - text), text, rest);
}

static xmlDocPtr
parse_tree(const Document *document, const char *dtd_path)
{
	void *start = mark();
	size_t size;
	const char *text =
		with_doctype(document->path ? read_file(document->path, &size) : document->text);
	xmlParserCtxtPtr parser = xmlNewParserCtxt();
	xmlDocPtr tree;

	/* A document may be its own DTD. */
	substitute_dtd = dtd_path;
	if (document->path == NULL || dtd_path == NULL || !equal(document->path, dtd_path))
		parser->sax->externalSubset = load_substitute_dtd;
	tree = xmlCtxtReadMemory(parser, text, (int) strlen(text), NULL, NULL, PARSE_OPTIONS);
	if (tree == NULL)
		fatal("libxml2 could not parse document \"%s\"", document->name);
	xmlFreeParserCtxt(parser);
	release(start);
	return tree;
}

static bool
allows_text(xmlNodePtr element)
{
	xmlDtdPtr dtd = element->doc->extSubset ? element->doc->extSubset : element->doc->intSubset;
	xmlElementPtr type =
		xmlGetDtdQElementDesc(dtd, element->name, element->ns ? element->ns->prefix : NULL);

	return type == NULL || type->etype != XML_ELEMENT_TYPE_ELEMENT;
}

/* Joins neighbouring text, and drops text that is empty or that the DTD does not allow. */
static void
normalize_text(xmlNodePtr element, bool keep_all)
{
	bool keep_text = keep_all || allows_text(element);
	xmlNodePtr next;

	for (xmlNodePtr child = element->children; child != NULL; child = next)
	{
		while (child->type == XML_TEXT_NODE && child->next && child->next->type == XML_TEXT_NODE)
			xmlTextMerge(child, child->next);
		next = child->next;
		if (child->type == XML_ELEMENT_NODE)
			normalize_text(child, keep_all);
		else if (child->type == XML_TEXT_NODE && (!keep_text || xmlStrlen(child->content) == 0))
		{
			xmlUnlinkNode(child);
			xmlFreeNode(child);
		}
	}
}

static void
drop_dtds(xmlDocPtr tree)
{
	xmlDtdPtr subsets[] = {tree->intSubset, tree->extSubset};

	for (int i = 0; i < lengthof(subsets); i++)
	{
		xmlUnlinkNode((xmlNodePtr) subsets[i]);
		xmlFreeDtd(subsets[i]);
	}
}

static void
add_node(Document *document, xmlNodePtr xml)
{
	document->nodes = grow(document->nodes, document->nnodes, sizeof(Node));
	document->nodes[document->nnodes++] = (Node){.xml = xml, .document = document};
}

static void
add_namespace(Document *document, xmlNodePtr element, const xmlChar *prefix, const xmlChar *uri)
{
	xmlNsPtr node = allocate(sizeof(xmlNs));

	*node = (xmlNs){
		.next = (xmlNsPtr) element, .type = XML_NAMESPACE_DECL, .href = uri, .prefix = prefix};
	add_node(document, (xmlNodePtr) node);
}

static void
add_subtree(Document *document, xmlNodePtr xml)
{
	add_node(document, xml);
	if (xml->type == XML_PI_NODE && xml->content == NULL)
		xml->content = xmlStrdup(BAD_CAST "");
	if (xml->type == XML_ELEMENT_NODE)
	{
		xmlNsPtr *scope = xmlGetNsList(xml->doc, xml);

		add_namespace(document, xml, BAD_CAST "xml", XML_XML_NAMESPACE);
		for (xmlNsPtr *ns = scope; ns != NULL && *ns != NULL; ns++)
			if (xmlStrlen((*ns)->href) > 0 && !xmlStrEqual((*ns)->prefix, BAD_CAST "xml"))
				add_namespace(document, xml, (*ns)->prefix, (*ns)->href);
		xmlFree(scope);
		for (xmlAttrPtr attribute = xml->properties; attribute; attribute = attribute->next)
			add_node(document, (xmlNodePtr) attribute);
	}
	for (xmlNodePtr child = xml->children; child != NULL; child = child->next)
		add_subtree(document, child);
}

void
parse_document(Document *document, const char *dtd_path)
{
	document->xml = parse_tree(document, dtd_path);
	normalize_text(xmlDocGetRootElement(document->xml), document->open);
	drop_dtds(document->xml);
	xmlXPathOrderDocElems(document->xml);
	add_subtree(document, (xmlNodePtr) document->xml);
	for (Node *node = document->nodes; node < document->nodes + document->nnodes; node++)
		if (node->xml->type != XML_NAMESPACE_DECL)
			node->xml->_private = node;
}

void
free_document(Document *document)
{
	xmlFreeDoc(document->xml);
}

Node *
node_of(xmlNodePtr xml)
{
	xmlNsPtr ns = (xmlNsPtr) xml;
	Node *node;

	if (xml->type != XML_NAMESPACE_DECL)
		return xml->_private;
	node = node_of((xmlNodePtr) ns->next) + 1;
	while (!xmlStrEqual(((xmlNsPtr) node->xml)->prefix, ns->prefix))
		node++;
	return node;
}

int
compare_nodes(const Node *a, const Node *b)
{
	if (a->document != b->document)
		return a->document->number - b->document->number;
	return (a > b) - (a < b);
}

const char *
node_kind(const Node *node)
{
	switch (node->xml->type)
	{
		case XML_DOCUMENT_NODE:
			return "document";
		case XML_ELEMENT_NODE:
			return "element";
		case XML_ATTRIBUTE_NODE:
			return "attribute";
		case XML_TEXT_NODE:
			return "text";
		case XML_COMMENT_NODE:
			return "comment";
		case XML_PI_NODE:
			return "processing-instruction";
		case XML_NAMESPACE_DECL:
			return "namespace";
		default:
			fatal("a node has the unexpected type %d", node->xml->type);
	}
}

const char *
node_name(const Node *node)
{
	xmlNodePtr xml = node->xml;

	if (xml->type == XML_NAMESPACE_DECL)
		return ((xmlNsPtr) xml)->prefix ? (const char *) ((xmlNsPtr) xml)->prefix : "";
	if (xml->type == XML_PI_NODE)
		return (const char *) xml->name;
	if (xml->type != XML_ELEMENT_NODE && xml->type != XML_ATTRIBUTE_NODE)
		return "";
	if (xml->ns != NULL && xml->ns->prefix != NULL)
		return format("%s:%s", xml->ns->prefix, xml->name);
	return (const char *) xml->name;
}

const char *
node_value(const Node *node)
{
	xmlChar *value = xmlXPathCastNodeToString(node->xml);
	const char *copy = format("%s", value);

	xmlFree(value);
	return copy;
}
