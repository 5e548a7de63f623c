/*
 * label.h
 *	  Labels: what kind of node, and which name.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_LABEL_H
#define XPRA_RUNTIME_FUNCTIONS_LABEL_H

/* The word for xpath_rel's column "kind". */
extern const char *label_kind(int label);

#endif
