/*
 * collection.h
 *	  A collection, in libxml2 and in the server, and the connection to that server.
 */
#ifndef DIFFERENTIAL_COLLECTION_H
#define DIFFERENTIAL_COLLECTION_H

#include "query.h"
#include "random_xml.h"

/* The purposes for seed_random(). */
enum
{
	SEED_COLLECTION,
	SEED_CASE
};

typedef struct Collection
{
	const char *name;
	const char *root;	  /* or NULL */
	const char *dtd_text; /* NULL if it is made of files */
	const char *dtd_path;
	bool open;		  /* then each random document has the DTD as its internal subset */
	int window_nodes; /* the setting; 0 for its default */
	int ndocuments;
	Document *documents;
	const char *before_loading; /* statements */
	const char *after_loading;
} Collection;

typedef struct Outcome
{
	const char *fault; /* NULL, "wrong", "crash", or the SQLSTATE of an error */
	const char *sql;
	const char *remarks; /* SQL comments that say what is wrong */
} Outcome;

/* server.c */
extern void connect_to_server(int timeout_seconds);
extern Outcome run_command(const char *sql);
extern Outcome fetch_rows(const char *sql, Table *rows);
extern Outcome compare_rows(const char *sql, const Table *expected, const Table *actual);
extern Outcome run_variant(const Collection *collection, const Query *query, const Variant *variant,
						   Table expected);

/* collection.c */
extern Collection random_collection(const char *name);
extern Collection empty_collection(const char *name, const Dtd *dtd); /* open or not, at random */
extern void choose_indexes(Collection *collection, const Dtd *dtd);
extern void parse_documents(Collection *collection);
extern const char *analyze_sql(const Collection *collection);
extern void free_collection(Collection *collection);
extern const char *drop_sql(const Collection *collection);
extern const char *setup_sql(const Collection *collection);
extern Outcome with_setup(const Collection *collection, Outcome outcome);

/* Parses the files; unless the server has the collection, loads them too. */
extern void open_files(Collection *collection, char **paths, int npaths);

/* Checks every node of the server's collection against libxml2's, and learns their ids. */
extern Outcome number_nodes(Collection *collection);

/* shrink.c: a script that shows the same fault on as little as it takes. */
extern Outcome shrink_failure(Collection *collection, Query query, Variant variant,
							  Outcome failure);

/* Offers simpler and simpler forms of the query, and goes on from each that the function accepts.
 */
typedef bool (*Accept)(const Query *query, void *argument);
extern void simplify_query(Query query, Accept accept, void *argument);

#endif
