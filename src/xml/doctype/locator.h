/*
 * locator.h
 *	  Finds the file that an external identifier names.  Never uses the network.
 *
 * pg_xpra compiles this code too, so that it and the server agree on files and addresses.
 */
#ifndef XPRA_XML_DOCTYPE_LOCATOR_H
#define XPRA_XML_DOCTYPE_LOCATOR_H

/*
 * The text of a DTD, of one of its modules, or of an external general entity.  Strings are in
 * UTF-8, except "path".
 *
 * A module is stored under its address: its system identifier, resolved against the address of the
 * module that declares it.  The DTD's own address is empty, so addresses do not depend on where the
 * files were.
 */
typedef struct Module
{
	const char *address;
	const char *path; /* of its file, if it comes from one */
	const char *text;
	const char *body; /* in "text", past the XML declaration */
} Module;

typedef struct ExternalId
{
	char *public_id; /* NULL if none */
	char *system_id;
} ExternalId;

/* Resolves a reference against the address or path of the text that holds it. */
extern char *resolve_reference(const char *base, const char *reference);

/* What follows the last slash or backslash. */
extern const char *last_part(const char *reference);

/* A copy in which each %XX is replaced by its byte. */
extern char *unescape_reference(const char *reference);

/* The path of the file that the XML catalog lists, or NULL.  The public identifier is optional. */
extern char *locate_in_catalog(const char *public_id, const char *address);

/* The path of a module that "parent" declares, or NULL. */
extern char *locate_module(const Module *parent, const ExternalId *id);

/*
 * The same for an external general entity, which has to be a readable file in the directory of
 * "parent" or below it.
 */
extern char *locate_entity(const Module *parent, const ExternalId *id);

#endif
