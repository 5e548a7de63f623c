/*
 * printer.h
 *	  What the parts of the printer share.  Other stages use syntax_tree.h.
 */
#ifndef XPRA_XPATH_PRINTER_H
#define XPRA_XPATH_PRINTER_H

#include "lib/stringinfo.h"

#include "xpath/vocabulary.h"

typedef struct Printer
{
	StringInfoData out;
	bool keeps_spelling; /* of numbers */
} Printer;

/* printer.c */
extern void print_operand(Printer *p, const XPath *expr, Precedence least);
extern void print_predicates(Printer *p, const List *predicates);

/* print_literal.c */
extern void print_literal(Printer *p, const char *value);
extern void print_number(Printer *p, const XPath *number);
extern bool spelling_matters(const XPath *expr);

/* print_path.c */
extern void print_path(Printer *p, const XPath *path);

#endif
