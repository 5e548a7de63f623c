/*
 * packer.h
 *	  Turns the packed nodes of one document into rows of the runs table.
 *
 * The caller chooses the ids, and gives nodes and bindings in their order: an element's bindings
 * before the element.  Strings are in the database's encoding.  The packer allocates in the memory
 * context in which it began, and that must be the current one.
 */
#ifndef XPRA_STORE_PACKED_PACKER_H
#define XPRA_STORE_PACKED_PACKER_H

#include "store/packed/backlog.h"
#include "store/packed/scope.h"

/* The setting xpra.window_nodes. */
#define DEFAULT_WINDOW_NODES 8192
extern int window_nodes;

typedef struct Packer Packer;

/* The parent of a packed node, which need not be packed itself. */
typedef struct PackedParent
{
	int64 row;		  /* its id, or that of the row which it is inlined into */
	const char *name; /* "" for the document node */
} PackedParent;

/* Gets each name of an element or attribute at least once.  "uri" is "" for no namespace. */
typedef void (*NameReceiver)(void *arg, bool is_attribute, const char *name, const char *uri);

extern Packer *packer_begin(int64 document, WindowReceiver receive, NameReceiver receive_name,
							void *arg);

/* "last" is the document's last id. */
extern void packer_end(Packer *packer, int64 last);

/* From this id on, the prefix stands for the URI.  That is needed for all elements, packed or not.
 */
extern void packer_bind(Packer *packer, int64 id, NamespaceBinding binding);

extern void packer_start_element(Packer *packer, int64 id, PackedParent parent, const char *name);
extern void packer_end_element(Packer *packer, int64 last);
extern void packer_attribute(Packer *packer, int64 id, PackedParent parent, const char *name,
							 bool is_id, const char *value, size_t length);

/* "target" is NULL for a comment. */
extern void packer_leaf(Packer *packer, int64 id, PackedParent parent, const char *target,
						const char *value);

/* One text node may come as several calls, each of whole characters and with the same id. */
extern void packer_text(Packer *packer, int64 id, PackedParent parent, const char *text,
						size_t length);

/* A window holds a text node whole, unless it is given a spare id at which to start another. */
extern bool packer_wants_to_cut_text(const Packer *packer);
extern void packer_cut_text(Packer *packer, int64 spare_id);

#endif
