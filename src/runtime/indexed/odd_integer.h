/*
 * odd_integer.h
 *	  Tells the integers that SQL reads, but does not write so.
 */
#ifndef XPRA_RUNTIME_INDEXED_ODD_INTEGER_H
#define XPRA_RUNTIME_INDEXED_ODD_INTEGER_H

/* May it be an integer with blanks, a plus or leading zeros? */
extern bool is_odd_integer(const char *chars, size_t length);

#endif
