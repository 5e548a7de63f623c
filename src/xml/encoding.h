/*
 * encoding.h
 *	  Tells a text's encoding from its first bytes.  pg_xpra compiles this code too.
 */
#ifndef XPRA_XML_ENCODING_H
#define XPRA_XML_ENCODING_H

/* How an encoding writes an ASCII character: as one byte, among zeros. */
typedef struct CharacterLayout
{
	const char *encoding;
	int width;
	int offset;
	const char *mark; /* the byte-order mark, of "width" bytes */
} CharacterLayout;

/* That of UTF-8, and of every other encoding in which ASCII reads as ASCII. */
extern const CharacterLayout narrow_layout;

/* UTF-16 or UTF-32, if the bytes start with its byte-order mark or an ASCII character; else NULL.
 */
extern const CharacterLayout *detect_wide_layout(const char *bytes, const char *end);

/* Does an XML declaration start here? */
extern bool is_xml_declaration(const CharacterLayout *layout, const char *bytes, const char *end);

/* The encoding of a text whose XML declaration, in the narrow layout, starts at "bytes". */
extern const char *declared_encoding(const char *bytes, const char *end, char buffer[NAMEDATALEN]);

#endif
