/*
 * run_keys.h
 *	  What indexes on the runs table hold for one window.
 *
 * An index leads to the windows that may have a node with some value, and the query then searches
 * them.  A span's value is not in any one window, so its window has a key that every search
 * looks up.
 */
#ifndef XPRA_RUNTIME_INDEXED_RUN_KEYS_H
#define XPRA_RUNTIME_INDEXED_RUN_KEYS_H

/* That key in xpra.run_text. */
#define SPAN_WORD "xpraqspanqword"

#endif
