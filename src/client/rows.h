/*
 * rows.h
 *	  Runs a query, and prints its rows as they arrive.
 */
#ifndef XPRA_CLIENT_ROWS_H
#define XPRA_CLIENT_ROWS_H

#include "libpq-fe.h"

#include "client/formats.h"

/*
 * "row" describes the query's columns.  One more column, if there is one, gives "is_markup".  Exits
 * on failure.
 */
extern void print_query(PGconn *connection, const char *statement, int nvalues,
						const char *const *values, const Format *format, Row *row);

#endif
