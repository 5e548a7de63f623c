/*
 * tokenizer.h
 *	  Has libxml2 turn the text of a window into events.  Knows nothing of DTDs and entities.
 */
#ifndef XPRA_XML_TOKENIZER_H
#define XPRA_XML_TOKENIZER_H

#include "xml/event.h"
#include "xml/window.h"

typedef struct Tokenizer Tokenizer;

/* Why there are no more events for now. */
typedef enum TokenizerState
{
	TOKENIZER_NEEDS_TEXT,	  /* the window is used up, and is not complete */
	TOKENIZER_AT_DECLARATION, /* see is_at_declaration() */
	TOKENIZER_STOPPED,		  /* at the end of the text, or at something malformed */
	TOKENIZER_ENDED_ENTITY	  /* all of an entity's text was read, and is balanced */
} TokenizerState;

/*
 * The tokenizer is freed with the current memory context.  It reads the content of an entity, or
 * else a document.  Limits are reported to "scanner", which must be one for the window's text.
 */
extern Tokenizer *tokenizer_create(Window *window, bool reads_entity, Scanner *scanner);

/* Starts, or starts again, at an offset.  For a document, that is past its XML declaration. */
extern void tokenizer_start(Tokenizer *tokenizer, int64 offset);

/* The next few events as a list, which lasts until the next call.  Else NULL, and sets "state". */
extern Event *tokenizer_read(Tokenizer *tokenizer, TokenizerState *state);

/* The events so far cover the text up to this offset.  The window must keep what follows. */
extern int64 tokenizer_offset(const Tokenizer *tokenizer);

/* After TOKENIZER_AT_DECLARATION: goes on at a later offset. */
extern void tokenizer_skip_to(Tokenizer *tokenizer, int64 offset);

/* A copy of the name that is fit for an event. */
extern QualifiedName tokenizer_intern(Tokenizer *tokenizer, QualifiedName name);

/* Where an event of the latest list starts.  For text, that is past any blanks. */
extern int64 event_offset(const Window *window, const Event *event);

#endif
