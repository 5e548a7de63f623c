/*
 * dtd_file.h
 *	  Reads a DTD and its modules from the client's files.
 */
#ifndef XPRA_CLIENT_DTD_FILE_H
#define XPRA_CLIENT_DTD_FILE_H

typedef struct DtdFile
{
	struct DtdFile *next;
	const char *identifier; /* under which the server will look for it */
	const char *path;
	bool is_entity; /* of an external general entity, and not a part of the DTD */
	char *text;		/* in UTF-8, whatever its XML declaration says */

	/* Why the text ends before the file does, or NULL.  That is no fault in a document's body. */
	const char *problem;
} DtdFile;

/* Unpacks and decodes a file, or "-" for standard input.  Exits if it cannot be read. */
extern DtdFile *read_dtd_file(const char *path);

/*
 * Returns the DTD, followed by the modules that it uses and the files of its external entities.  A
 * document is cut down to its DOCTYPE.  Exits if a module is missing; any other fault of the DTD is
 * left for the server to report.
 */
extern DtdFile *gather_dtd(const char *path);

#endif
