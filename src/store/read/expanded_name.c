/*
 * expanded_name.c
 *	  A stored node's name as XPath compares it.
 */
#include "postgres.h"

#include "store/packed/properties.h"
#include "store/read/expanded_name.h"

void
append_expanded_name(StringInfo out, WindowCache *cache, const StoredNode *node)
{
	const char *local = local_part(node->name);
	bool has_prefix = local != node->name;

	if (has_prefix || node->location.label > DOCUMENT_TYPE)
	{
		char *prefix = pnstrdup(node->name, has_prefix ? local - node->name - 1 : 0);
		char *uri = bound_uri(cache, node->id, prefix);

		appendStringInfoString(out, "Q{");
		appendStringInfoString(out, uri != NULL ? uri : "");
		appendStringInfoChar(out, '}');
		pfree(prefix);
		if (uri != NULL)
			pfree(uri);
	}
	appendStringInfoString(out, local);
}
