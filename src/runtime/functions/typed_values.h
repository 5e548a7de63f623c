/*
 * typed_values.h
 *	  XPath's strings and numbers as values of a column's type, which its indexes can look up.
 */
#ifndef XPRA_RUNTIME_FUNCTIONS_TYPED_VALUES_H
#define XPRA_RUNTIME_FUNCTIONS_TYPED_VALUES_H

/* Does xpra.parse_as take this type?  Each of its values then is what its text reads back as. */
extern bool can_parse_as(Oid type);

#endif
