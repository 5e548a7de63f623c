/*
 * departures.h
 *	  Where libxml2 departs from the XPath 1.0 recommendation, and what the oracle does about it.
 *
 *	1.	Its conversion of a string to a number accepts a lone "-" and an exponent without digits,
 *		and is not correctly rounded.  number() and sum() are replaced, every implicit conversion is
 *		spelt out, and compare-numbers() compares node-sets numerically.  Both it and xpra accept an
 *		exponent with digits, which the recommendation does not.
 *	2.	It prints numbers with at most 15 digits, and large and small ones with an exponent.
 *		string() is replaced.
 *	3.	It misorders namespace nodes, and attributes and text among elements.  Wherever order
 *		matters, the nodes go through in-order(), which sorts by a preorder walk.
 *	4.	Its following axis, from an attribute or a namespace node, lacks the element's descendants.
 *		They are added.
 *	5.	Its preceding axis, from a node after the root element, lacks that element if it is the
 *		document's first child.  The preceding siblings are added.
 *	6.	It has a namespace node for xmlns="".  That is filtered out.
 *	7.	Its lang() is false for every namespace node.  lang() asks the node's element.
 *	8.	Its id() misses the first token after leading whitespace.  Arguments are normalised.
 *	9.	Its parser skips a namespace declaration from the DTD if the prefix is bound to the value of
 *		the element's first default.  Below the root, random documents write the later ones out.
 *	10.	A processing instruction without data has no value at all, which differs from that of an
 *		empty node.  It is given the empty string.
 *
 * The recommendation leaves the order of one element's namespace nodes open; the oracle adopts
 * xpra's.  It also lacks ends-with(), lower-case(), upper-case() and matches(), which are added.
 * The oracle maps case one character to one, so it is wrong on real text with İ or ß.
 */
#ifndef DIFFERENTIAL_DEPARTURES_H
#define DIFFERENTIAL_DEPARTURES_H

#include <libxml/xpathInternals.h>

extern void register_corrections(xmlXPathContextPtr context);
extern void replace_function(xmlXPathContextPtr context, const char *name,
							 xmlXPathFunction function);

/* Sorts into document order, and drops duplicates. */
extern void sort_nodes(xmlNodeSetPtr nodes);
extern void append_nodes(xmlNodeSetPtr to, xmlNodeSetPtr from);

extern double string_to_number(const char *text);
extern const char *number_to_string(double number);
extern const char *object_to_string(xmlXPathObjectPtr object);

#endif
