/*
 * locator.c
 *	  Finds the file that an external identifier names.
 *
 * A system identifier is a URI, but XML lets it hold spaces and accents as they are.  Those written
 * on Windows have backslashes between directories.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include <sys/stat.h>
#include <unistd.h>

#include <libxml/catalog.h>
#include <libxml/uri.h>

#include "compat/libxml2.h"
#include "xml/doctype/locator.h"
#include "xml/syntax.h"

static bool
has_scheme(const char *reference)
{
	return reference[strcspn(reference, ":/")] == ':';
}

static char *
with_slashes(const char *reference)
{
	char *copy = pstrdup(reference);

	for (char *c = copy; (c = strchr(c, '\\')) != NULL;)
		*c = '/';
	return copy;
}

static char *
join_path(const char *base, const char *reference)
{
	const char *slash = strrchr(base, '/');

	while (starts_with(reference, "./"))
		reference += 2;
	if (slash == NULL || reference[0] == '/' || has_scheme(reference))
		return pstrdup(reference);
	return psprintf("%.*s/%s", (int) (slash - base), base, reference);
}

char *
resolve_reference(const char *base, const char *reference)
{
	return join_path(base, with_slashes(reference));
}

const char *
last_part(const char *reference)
{
	const char *part = reference + strlen(reference);

	while (part > reference && part[-1] != '/' && part[-1] != '\\')
		part--;
	return part;
}

char *
unescape_reference(const char *reference)
{
	char *copy = pstrdup(reference);

	xmlURIUnescapeString(reference, 0, copy);
	return copy;
}

static bool
is_file(const char *path)
{
	struct stat status;

	return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* The path of the file that a URI names, or NULL if there is no such file here. */
static char *
existing_file(const char *base, const char *uri)
{
	char *path;

	if (starts_with(uri, "file:/"))
		uri += strlen(starts_with(uri, "file:///") ? "file://" : "file:");
	if (has_scheme(uri))
		return NULL;

	/* A file's name may really hold a backslash or a percent sign. */
	if (is_file(path = join_path(base, unescape_reference(uri))) ||
		is_file(path = resolve_reference(base, unescape_reference(uri))) ||
		is_file(path = resolve_reference(base, uri)))
		return path;
	return NULL;
}

static void
ignore_catalog_error(void *arg, LibxmlError *error)
{
}

/* One catalog may point to another on the web. */
static xmlParserInputBufferPtr
open_local_catalog(const char *uri, xmlCharEncoding encoding)
{
	if (strstr(uri, "://") != NULL && !starts_with(uri, "file://"))
		return NULL;
	return __xmlParserInputBufferCreateFilename(uri, encoding);
}

/*
 * libxml2's handlers are global, and shared with the built-in xml type.  Nothing may raise an error
 * until they are put back.
 */
char *
locate_in_catalog(const char *public_id, const char *address)
{
	xmlStructuredErrorFunc saved_handler;
	void *saved_handler_arg;
	xmlParserInputBufferCreateFilenameFunc saved_opener;
	char listed[MAXPGPATH] = "";
	xmlChar *uri;

	xmlInitParser();
	saved_handler = xmlStructuredError;
	saved_handler_arg = xmlStructuredErrorContext;
	saved_opener = xmlParserInputBufferCreateFilenameDefault(open_local_catalog);
	xmlSetStructuredErrorFunc(NULL, ignore_catalog_error);
	uri = xmlCatalogResolve((const xmlChar *) public_id, (const xmlChar *) address);
	if (uri == NULL)
		uri = xmlCatalogResolveURI((const xmlChar *) address);
	if (uri != NULL)
	{
		strlcpy(listed, (const char *) uri, sizeof(listed));
		xmlFree(uri);
	}
	xmlSetStructuredErrorFunc(saved_handler_arg, saved_handler);
	xmlParserInputBufferCreateFilenameDefault(saved_opener);
	return existing_file("", listed);
}

char *
locate_module(const Module *parent, const ExternalId *id)
{
	char *path = existing_file(parent->path, id->system_id);

	if (path == NULL)
		path = locate_in_catalog(id->public_id, resolve_reference(parent->address, id->system_id));

	/* People keep a copy of a DTD from the web, or from a drive of Windows, beside their files. */
	if (path == NULL && has_scheme(id->system_id))
		path = existing_file(parent->path, last_part(id->system_id));
	return path;
}

char *
locate_entity(const Module *parent, const ExternalId *id)
{
	char *name = with_slashes(unescape_reference(id->system_id));
	char *path;

	if (has_scheme(name) || name[0] == '/' || starts_with(name, "../") || strstr(name, "/../"))
		return NULL;
	path = existing_file(parent->path, id->system_id);
	return path != NULL && access(path, R_OK) == 0 ? path : NULL;
}
