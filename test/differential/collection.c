/*
 * collection.c
 *	  Makes the same collection in libxml2 and in the server.
 */
#include "collection.h"

#include <limits.h>
#include <unistd.h>

void
parse_documents(Collection *collection)
{
	char path[] = P_tmpdir "/differential-XXXXXX";
	FILE *file = fdopen(mkstemp(path), "w");

	if (file == NULL || fputs(collection->dtd_text, file) < 0 || fclose(file) != 0)
		fatal("could not write \"%s\"", path);
	for (int i = 0; i < collection->ndocuments; i++)
		parse_document(&collection->documents[i], collection->open ? NULL : path);
	unlink(path);
}

static const char *
random_index_path(const Dtd *dtd)
{
	const ElementType *type = &dtd->types[below(dtd->ntypes)];
	const char *element = percent(25) ? "*" : type->name;
	const char *attribute;

	if (type->nattributes == 0 || percent(50))
		return format("//%s", element);
	attribute = type->attributes[below(type->nattributes)].name;
	return format("//%s/@%s", element, strncmp(attribute, "xmlns", 5) == 0 ? "*" : attribute);
}

void
choose_indexes(Collection *collection, const Dtd *dtd)
{
	static const char *const kinds[] = {"value", "value", "number", "substring"};
	const char *statements = "";

	/* A random query seldom tests the very name that a narrow index covers. */
	if (percent(collection->open ? 70 : 25))
		statements = format("SELECT xpra.create_index('%s', '//*', 'value');\n"
							"SELECT xpra.create_index('%s', '//*/@*', 'value');\n",
							collection->name, collection->name);
	for (int count = between(1, 8); count > 0; count--)
	{
		const char *path = random_index_path(dtd);
		const char *statement = format("SELECT xpra.create_index('%s', '%s', '%s');\n",
									   collection->name, path, PICK(kinds));

		if (strstr(statements, statement) == NULL)
			statements = format("%s%s", statements, statement);
	}
	if (percent(50))
		collection->before_loading = statements;
	else
		collection->after_loading = statements;
}

const char *
analyze_sql(const Collection *collection)
{
	return format(
		"DO $$DECLARE t regclass; BEGIN FOR t IN SELECT oid FROM pg_class WHERE relkind = 'r' "
		"AND relnamespace = '%s'::regnamespace LOOP EXECUTE 'ANALYZE ' || t; END LOOP; END$$;\n",
		collection->name);
}

Collection
empty_collection(const char *name, const Dtd *dtd)
{
	Collection collection = {name, "", dtd_text(dtd), .before_loading = "", .after_loading = ""};

	for (int i = 0; i < dtd->nroots; i++)
		collection.root = join(collection.root, " ", dtd->types[i].name);
	collection.open = percent(50);
	return collection;
}

Collection
random_collection(const char *name)
{
	Dtd *dtd = random_dtd();
	Collection collection = empty_collection(name, dtd);

	collection.window_nodes = percent(85) ? between(2, percent(50) ? 8 : 40) : 0;
	collection.ndocuments = between(2, 4);
	collection.documents = allocate(collection.ndocuments * sizeof(Document));
	for (int i = 0; i < collection.ndocuments; i++)
	{
		/* The documents of an open collection need have nothing in common. */
		const Dtd *own = collection.open && percent(30) ? random_dtd() : dtd;

		/* The order of the names is not that of loading. */
		collection.documents[i] = (Document){.name = format("%c.xml", "nzam"[i]),
											 .text = random_document(own, collection.open),
											 .open = collection.open,
											 .number = i};
	}
	parse_documents(&collection);

	if (percent(collection.open ? 65 : 40))
		choose_indexes(&collection, dtd);
	if (percent(50))
		collection.after_loading =
			format("%s%s", collection.after_loading, analyze_sql(&collection));
	return collection;
}

void
free_collection(Collection *collection)
{
	for (int i = 0; i < collection->ndocuments; i++)
		free_document(&collection->documents[i]);
}

const char *
drop_sql(const Collection *collection)
{
	return format("DROP SCHEMA IF EXISTS %s CASCADE;\n", collection->name);
}

const char *
setup_sql(const Collection *collection)
{
	const char *sql;

	if (collection->dtd_text == NULL)
		return "";
	if (collection->open)
		sql = format("SELECT xpra.create_collection('%s');", collection->name);
	else
		sql = format("SELECT xpra.register_dtd('%s', $dtd$%s$dtd$, '%s');", collection->name,
					 collection->dtd_text, collection->root);
	sql = format("%s%s\n%s", drop_sql(collection), sql, collection->before_loading);
	if (collection->window_nodes > 0)
		sql = format("%sSET xpra.window_nodes = %d;\n", sql, collection->window_nodes);
	for (int i = 0; i < collection->ndocuments; i++)
		sql = format("%sSELECT xpra.load('%s', '%s', $xml$%s$xml$);\n", sql, collection->name,
					 collection->documents[i].name, collection->documents[i].text);
	return format("%s%s", sql, collection->after_loading);
}

Outcome
with_setup(const Collection *collection, Outcome outcome)
{
	outcome.sql = format("%s%s", setup_sql(collection), outcome.sql);
	return outcome;
}

static const char *
absolute_path(const char *path)
{
	char *resolved = realpath(path, allocate(PATH_MAX));

	if (resolved == NULL)
		fatal("could not find \"%s\"", path);
	return resolved;
}

/* The names of the collection's documents, in the order of loading. */
static Outcome
fetch_names(const Collection *collection, Table *names)
{
	return fetch_rows(format("SELECT doc FROM xpath_rel('%s', '/');", collection->name), names);
}

static const char *
file_name(const char *path)
{
	return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

static void
load_files(const Collection *collection, char **paths, int npaths)
{
	Outcome outcome = run_command(
		collection->open ? format("SELECT xpra.create_collection('%s');", collection->name)
						 : format("SELECT xpra.register_dtd_file('%s', %s, %s);", collection->name,
								  sql_literal(collection->dtd_path),
								  collection->root ? sql_literal(collection->root) : "NULL"));

	if (outcome.fault)
		fatal("could not create the collection:\n%s", outcome.remarks);
	for (int i = 0; i < npaths; i++)
	{
		outcome = run_command(format("SELECT xpra.load('%s', %s, pg_read_binary_file(%s));",
									 collection->name, sql_literal(file_name(paths[i])),
									 sql_literal(absolute_path(paths[i]))));
		if (outcome.fault)
			printf("-- %s is left out:\n%s", paths[i], outcome.remarks);
	}
}

void
open_files(Collection *collection, char **paths, int npaths)
{
	Table names;

	if (!collection->open)
		collection->dtd_path = absolute_path(collection->dtd_path);
	if (fetch_names(collection, &names).fault)
		load_files(collection, paths, npaths);
	if (fetch_names(collection, &names).fault || names.ncells == 0)
		fatal("found no document in the collection \"%s\"", collection->name);

	collection->ndocuments = names.ncells;
	collection->documents = allocate(names.ncells * sizeof(Document));
	for (int i = 0; i < names.ncells; i++)
	{
		Document *document = &collection->documents[i];

		*document = (Document){.name = names.cells[i], .open = collection->open, .number = i};
		for (int j = 0; j < npaths; j++)
			if (equal(file_name(paths[j]), file_name(document->name)))
				document->path = absolute_path(paths[j]);
		if (document->path == NULL)
			fatal("no file is given for the collection's document \"%s\"", document->name);
		parse_document(document, collection->dtd_path);
	}
}

/* Brings the element's namespace node of this name to the place of the given one. */
static void
adopt_namespace_order(Node *node, const char *name)
{
	Node *end = node->document->nodes + node->document->nnodes;

	for (Node *other = node; other < end && other->xml->type == XML_NAMESPACE_DECL; other++)
	{
		xmlNodePtr xml = other->xml;

		if (same_cell(node_name(other), name))
		{
			other->xml = node->xml;
			node->xml = xml;
			return;
		}
	}
}

static Outcome
number_document(const Collection *collection, Document *document)
{
	static const char *const paths[] = {"/", "//node()", "//@*", "//namespace::*"};
	const char *sql = "";
	Table expected = {.ncolumns = 4};
	Table actual;
	Outcome outcome;

	for (int i = 0; i < lengthof(paths); i++)
		sql = join(sql, "\nUNION ALL ",
				   format("SELECT id, kind, name, value FROM xpath_rel('%s', '%s', document => %s)",
						  collection->name, paths[i], sql_literal(document->name)));
	sql = format("SET statement_timeout = 0;\n%s\nORDER BY id;", sql);
	outcome = fetch_rows(sql, &actual);
	if (outcome.fault)
		return outcome;

	for (int i = 0; i < document->nnodes; i++)
	{
		Node *node = &document->nodes[i];
		const char **row = i < actual.ncells / 4 ? actual.cells + i * 4 : NULL;

		if (row != NULL && row[0] != NULL)
		{
			node->id = strtoll(row[0], NULL, 10);
			adopt_namespace_order(node, row[2]);
		}
		add_cell(&expected, row && (i == 0 || node->id > node[-1].id) ? row[0] : "a greater id");
		add_cell(&expected, node_kind(node));
		add_cell(&expected, node_name(node));
		add_cell(&expected, node_value(node));
	}
	return compare_rows(sql, &expected, &actual);
}

Outcome
number_nodes(Collection *collection)
{
	for (int i = 0; i < collection->ndocuments; i++)
	{
		void *start = mark();
		Outcome outcome = number_document(collection, &collection->documents[i]);

		if (outcome.fault)
			return outcome;
		release(start);
	}
	return (Outcome){0};
}
