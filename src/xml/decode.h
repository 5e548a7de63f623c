/*
 * decode.h
 *	  Reads an XmlInput as valid UTF-8 whose lines end in a line feed.
 */
#ifndef XPRA_XML_DECODE_H
#define XPRA_XML_DECODE_H

#include "lib/stringinfo.h"

#include "xml/failure.h"
#include "xml/input.h"

/*
 * Moves to the next document.  "out" holds what has been read of it, which starts at "position".
 * Drops blanks and byte-order marks from that, and reads on until there is something else.
 */
extern void xml_input_begin(XmlInput *input, StringInfo out, Position *position);

/* The same for a module or an entity, whose leading blanks are part of it. */
extern void xml_input_begin_entity(XmlInput *input, StringInfo out);

/* Sets "flaw" if the text's XML declaration names another encoding than the one it was read in. */
extern void xml_input_check_encoding(const XmlInput *input, const char *declaration, Failure *flaw);

/*
 * Appends the next piece, of whole characters.  An XML declaration only ever starts a piece.
 * Returns false at the end of the input and after a failure.
 */
extern bool xml_input_read(XmlInput *input, StringInfo out);

/* Does the next piece start with an XML declaration? */
extern bool xml_input_at_declaration(XmlInput *input);

/* Takes the latest piece back.  Returns false if it is too late for that. */
extern bool xml_input_unread(XmlInput *input);

/* If the failure is a byte that cannot be decoded, moves past that and returns true. */
extern bool xml_input_skip_byte(XmlInput *input);

extern bool xml_input_is_rebuilt(const XmlInput *input);

/* Why xml_input_read() returned false, unless it was the end. */
extern const Failure *xml_input_failure(const XmlInput *input);

#endif
