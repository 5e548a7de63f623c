/*
 * dtd_reader.h
 *	  Reads the part of a DTD's syntax that decides which text there is to read: the DOCTYPE, entity
 *	  declarations, parameter entities and conditional sections.
 *
 * The other declarations are left to the caller.  pg_xpra compiles this code too, to find the
 * modules that a DTD uses.
 */
#ifndef XPRA_XML_DOCTYPE_DTD_READER_H
#define XPRA_XML_DOCTYPE_DTD_READER_H

#include "xml/bounds.h"
#include "xml/doctype/entities.h"

/* A position that can be reported later. */
typedef struct DtdMark
{
	const Module *module;
	const char *at;		   /* in the module's text; the reference, if there is an entity */
	const Entity *entity;  /* the innermost internal parameter entity, or NULL */
	const char *in_entity; /* in its text */
} DtdMark;

/* A text that is being read: the outermost one, or that of a parameter entity. */
typedef struct DtdFrame
{
	OpenEntity open;
	const Module *module;  /* NULL for an internal entity */
	const char *reference; /* in the frame below, where reading resumes after it */
	const char *resume;
	int serial; /* tells apart two expansions of one entity */
} DtdFrame;

typedef struct DtdReader
{
	Scanner scanner; /* comes first, so that its report() can find the reader */
	Expansion *expansion;

	/* Reads a module that "parent" declares.  If this is NULL, external entities count as empty. */
	const Module *(*open_module)(struct DtdReader *reader, const Module *parent,
								 const ExternalId *id);

	/* Reads an ELEMENT, ATTLIST or NOTATION declaration, from its "<!" up to its ">". */
	void (*read_declaration)(struct DtdReader *reader);

	/* These may be NULL. */
	void (*found_instruction)(struct DtdReader *reader, const char *target, const char *data,
							  int length);
	void (*found_notation_use)(struct DtdReader *reader, char *name, DtdMark mark);

	bool requires_namespaces; /* a colon in the name of an entity or the like is an error */

	/* Results. */
	char *doctype_name;
	const char *doctype_end;
	bool in_internal_subset; /* or in a module that it refers to */

	bool has_unread_entity; /* a parameter entity has been referred to, but not read */

	/* Private. */
	bool has_unread_text; /* declarations may lie in a text that is not read */
	DtdFrame frames[MAX_LITERAL_ENTITY_DEPTH + 1];
	int depth;
	int last_serial;
} DtdReader;

/* Reads a module that is a list of declarations. */
extern void dtd_read_subset(DtdReader *reader, const Module *module);

/* Reads a module's DOCTYPE, which comments may precede, and then the DTD that it names. */
extern void dtd_read_doctype(DtdReader *reader, const Module *module);

/* "at" is in the text that is being read. */
extern DtdMark dtd_mark(const DtdReader *reader, const char *at);

/* The rest is for read_declaration(). */

/* Skips blanks, and enters and leaves parameter entities.  Returns whether there were any. */
extern bool dtd_skip_blanks(DtdReader *reader);
extern void dtd_require_blanks(DtdReader *reader);

/* Identifies the text that is being read, for dtd_close(). */
static inline int
dtd_text_serial(const DtdReader *reader)
{
	return reader->frames[reader->depth].serial;
}

/* Moves past a closing delimiter, which must be in the same text as the one that it closes. */
extern void dtd_close(DtdReader *reader, const char *delimiter, int opened_in);

/* Returns false if none comes next.  With "may_be_public", the system literal is optional. */
extern bool dtd_read_external_id(DtdReader *reader, ExternalId *id, bool may_be_public);

/* Complains if the name at "at", of an entity, a notation or a target, has a colon. */
extern void dtd_check_no_colon(DtdReader *reader, const char *at, const char *name);

#endif
