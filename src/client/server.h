/*
 * server.h
 *	  Connections, the server's errors, and cancelling.
 */
#ifndef XPRA_CLIENT_SERVER_H
#define XPRA_CLIENT_SERVER_H

#include <stdatomic.h>

#include "client/options.h"

#define MAX_CONNECTIONS 256

/* The signal that asked the program to stop, or 0. */
extern atomic_int interrupted;

/* Exits on failure.  The connection speaks UTF-8, and has an empty search path. */
extern PGconn *server_connect(const Options *options);

/* The schema of xpra's functions, or of their counterparts on a coordinator. */
extern const char *function_schema(const Options *options);

/* The quoted schema of xpath_rel.  Exits if the database lacks the extension. */
extern char *require_extension(PGconn *connection, const Options *options);

/* Runs a statement with parameters in text form.  Exits on failure. */
extern PGresult *run_statement(PGconn *connection, const char *statement, int nvalues,
							   const char *const *values);

/* Whether the error's SQLSTATE starts with "code". */
extern bool has_sqlstate(const PGresult *error, const char *code);

/* "file" and "name" are those of the document that was being loaded, or NULL. */
extern void report_error(const PGresult *error, const char *file, const char *name);

/* "text" is a message and perhaps a detail, on a line each, about a document that was skipped. */
extern void report_skipped(const char *text, const char *file, const char *name);

extern _Noreturn void exit_with_error(PGconn *connection, const PGresult *error);

/*
 * From now on SIGINT and SIGTERM cancel the statements of all connections, and set "interrupted".
 * The same signal again ends the program at once.
 */
extern void catch_interrupts(void);
extern void cancel_statements(void);

/* Dies of the signal that was caught, if any, so that a calling shell stops too. */
extern void exit_if_interrupted(void);

#endif
