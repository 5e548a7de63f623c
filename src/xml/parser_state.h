/*
 * parser_state.h
 *	  What the files parser*.c share.  For those alone.
 */
#ifndef XPRA_XML_PARSER_STATE_H
#define XPRA_XML_PARSER_STATE_H

#include "xml/doctype/modules.h"
#include "xml/markup.h"
#include "xml/parser.h"
#include "xml/tokenizer.h"

/* The document, or an entity that is being expanded in it. */
typedef struct Level
{
	OpenEntity open; /* its entity is NULL for the document */
	Window window;
	int64 offset;	 /* of what is read next; an error leaves it at the faulty markup */
	int first_depth; /* how many elements were open at its start */
	int64 reference; /* the offset of the reference that the next level expands */
} Level;

/* What the parser knows of the document that it is in.  Starts out zeroed. */
typedef struct Document
{
	const char *name;
	char *beginning; /* an excerpt, if there is no name */
	Warnings warnings;

	Expansion expansion;
	AttributeLists attribute_lists;
	ModuleSet *modules;	   /* NULL until an external entity is looked for */
	EntityTable externals; /* the external entities that have been read */

	bool is_started;
	bool has_prolog; /* its XML declaration has been read, or it has none */
	bool is_standalone;
	bool doctype_seen;
	bool root_seen;
	bool finished;
	bool has_more;
} Document;

struct Parser
{
	Scanner scanner; /* for the text of the innermost level */
	MemoryContext context;
	MemoryContext scratch;		/* lasts as long as a list of events */
	MemoryContext declarations; /* lasts as long as the document; NULL until it is needed */
	XmlInput *input;
	const DtdSource *dtd;
	const EntityTable *entities;
	const char *subject; /* NULL, or see parser_set_subject() */
	bool allow_more;
	bool is_unvalidated;
	int64 piece; /* the offset of the latest piece of input */
	int64 ndocuments;
	Position start; /* of the latest document or record */

	Document document;
	ElementStack open;
	int nentities; /* the index of the innermost level */

	struct Records *records; /* NULL unless the document is split */
	int record_depth;		 /* how many elements are open around a record; -1 outside one */

	/* Not zeroed. */
	Level levels[MAX_ENTITY_DEPTH + 1];
	EventList list;
};

#define innermost(parser) (&(parser)->levels[(parser)->nentities])
#define document_level(parser) (&(parser)->levels[0])
#define document_window(parser) (&(parser)->levels[0].window)
#define level_text(level) window_at(&(level)->window, (level)->offset)

/* parser.c */

/* As parser_read(), but with no regard to records.  With "singly", takes one tag or text at most.
 */
extern Event *parser_read_list(Parser *parser, bool singly);

/* The memory context of what a document declares. */
extern MemoryContext parser_declarations(Parser *parser);

/* parser_content.c */

/* Reads what comes next in an element or an entity.  That may give no event. */
extern void parser_read_content(Parser *parser, bool singly);

/* parser_report.c */

/* Raises an ERROR or gives a WARNING about this offset of the innermost level. */
extern void parser_report(Parser *parser, int level, const Failure *failure, int64 offset);

/* The scanner's report(). */
extern void parser_report_fault(Scanner *scanner, const Fault *fault);

/* Raises an error if the input has ended because it could not be read or decoded. */
extern void parser_check_input(Parser *parser);

/* parser_feed.c */

/* Moves to the document's start, and reads its XML declaration. */
extern void parser_start_document(Parser *parser);

/* Reads what comes next before or after the root element, or its start tag. */
extern void parser_read_outside_root(Parser *parser, bool singly);

/* Appends a piece of the input to the document's window, and drops what has been read. */
extern void parser_read_more(Parser *parser);

/* Reads on until the window has all of the markup at the offset, or exceeds the limit on that. */
extern void parser_complete_markup(Parser *parser);

/* Ends the document, since another starts at the offset. */
extern void parser_end_before_next(Parser *parser);

/* parser_records.c */

/* parser_read(), for a document that is split. */
extern Event *parser_read_record(Parser *parser);

/* Was this attribute of the record's root added from an ancestor? */
extern bool parser_is_inherited(const Parser *parser, const Event *event, const char *attribute);

/* parser_skip.c */

/* Each moves on from a fault, with no regard for well-formedness. */

/* To the end of the element at "depth", or of the one that starts at the offset if none is open. */
extern void parser_skip_element(Parser *parser, int depth);

/* Past the faulty text or end tag at the offset.  Returns false at a start tag, and stays there. */
extern bool parser_skip_fault(Parser *parser);

/* To the next document, or to the end of the input. */
extern void parser_skip_document(Parser *parser);

#endif
