/*
 * document.h
 *	  Documents as libxml2 trees, in the data model that xpra's interface defines.
 */
#ifndef DIFFERENTIAL_DOCUMENT_H
#define DIFFERENTIAL_DOCUMENT_H

#include <libxml/tree.h>

#include "support.h"

typedef struct Document Document;

typedef struct Node
{
	xmlNodePtr xml; /* a namespace node is an xmlNs whose "next" is its element, as in XPath */
	Document *document;
	int64_t id; /* xpra's id of the node that has the same rank in the document */
} Node;

struct Document
{
	const char *name;
	const char *path; /* its file, or NULL */
	const char *text; /* if it has no file */
	bool open;		  /* it is in an open collection, which keeps all text */
	int number;		  /* ascends in the order of loading */
	xmlDocPtr xml;
	int nnodes;
	Node *nodes; /* all of them, in document order */
};

/* Fills in the tree and the nodes.  The DTD in the file, if any, is the external subset. */
extern void parse_document(Document *document, const char *dtd_path);
extern void free_document(Document *document);

extern Node *node_of(xmlNodePtr xml);
extern int compare_nodes(const Node *a, const Node *b);
extern const char *node_kind(const Node *node);
extern const char *node_name(const Node *node);
extern const char *node_value(const Node *node);

#endif
