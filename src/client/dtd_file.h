/*
 * dtd_file.h
 *	  Reads a DTD or an XML Schema, and its modules, from the client's files.
 */
#ifndef XPRA_CLIENT_DTD_FILE_H
#define XPRA_CLIENT_DTD_FILE_H

#define MISSING_MODULE_HINT                                                                        \
	"Put it beside the file that names it, or list it in the XML catalog. Nothing is fetched from the network."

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

/* Exits if the file has a problem, and else returns it. */
extern DtdFile *require_whole(DtdFile *file);

/*
 * Each links to "main" the modules that it uses, and exits if one is missing.  Any other fault is
 * left for the server to report.  A DTD also gets the files of its external entities, and a
 * document is cut down to its DOCTYPE.
 */
extern void gather_dtd(DtdFile *main);
extern void gather_xsd(DtdFile *main);

#endif
