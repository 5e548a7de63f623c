/*
 * fragment.h
 *	  Tells a fragment of XML from a document.
 */
#ifndef XPRA_XML_FRAGMENT_H
#define XPRA_XML_FRAGMENT_H

/*
 * Is the text content that the type xml allows, but no document?  That is so if it has no element,
 * several at the top, or text beside them.  The text is in the database's encoding, and need not
 * end in a zero byte.
 *
 * This is quick, allocates nothing and raises no error.  It only follows the nesting of tags, so
 * the answer is exact for well-formed content.  It is false if a tag or an element does not end,
 * and loading the text then gives the error.
 */
extern bool xml_is_fragment(const char *text, size_t length);

/* The same for the bytes of a file, which are decoded first.  False if they decode to 64 MB. */
extern bool xml_bytes_are_fragment(const char *data, size_t length);

#endif
