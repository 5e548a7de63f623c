/*
 * encoding.c
 *	  Tells a text's encoding from its first bytes, as appendix F of XML 1.0 describes.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include "xml/encoding.h"
#include "xml/prolog.h"

const CharacterLayout narrow_layout = {"UTF-8", 1, 0, NULL};

/* UTF-32 comes first, since its first two bytes can be read as UTF-16. */
static const CharacterLayout wide_layouts[] = {{"UTF-32LE", 4, 0, "\xFF\xFE\0\0"},
											   {"UTF-32BE", 4, 3, "\0\0\xFE\xFF"},
											   {"UTF-16LE", 2, 0, "\xFF\xFE"},
											   {"UTF-16BE", 2, 1, "\xFE\xFF"}};

/* The ASCII character that "layout" reads at "bytes", or 0. */
static char
ascii_at(const CharacterLayout *layout, const char *bytes, const char *end)
{
	if (end - bytes < layout->width)
		return 0;
	for (int i = 0; i < layout->width; i++)
	{
		if (i == layout->offset ? IS_HIGHBIT_SET(bytes[i]) : bytes[i] != 0)
			return 0;
	}
	return bytes[layout->offset];
}

const CharacterLayout *
detect_wide_layout(const char *bytes, const char *end)
{
	for (int i = 0; i < lengthof(wide_layouts); i++)
	{
		const CharacterLayout *layout = &wide_layouts[i];

		if (ascii_at(layout, bytes, end) != 0 ||
			(end - bytes >= layout->width && memcmp(bytes, layout->mark, layout->width) == 0))
			return layout;
	}
	return NULL;
}

bool
is_xml_declaration(const CharacterLayout *layout, const char *bytes, const char *end)
{
	for (const char *expected = "<?xml"; *expected != '\0'; expected++)
	{
		if (ascii_at(layout, bytes, end) != *expected)
			return false;
		bytes += layout->width;
	}
	return is_blank(ascii_at(layout, bytes, end));
}

/* A declaration that can be read byte by byte is wrong if it names a wide encoding. */
const char *
declared_encoding(const char *bytes, const char *end, char buffer[NAMEDATALEN])
{
	if (!prolog_encoding(bytes, end, buffer, NAMEDATALEN) ||
		pg_strncasecmp(buffer, "UTF-16", 6) == 0 || pg_strncasecmp(buffer, "UTF-32", 6) == 0)
		return narrow_layout.encoding;
	return buffer;
}
