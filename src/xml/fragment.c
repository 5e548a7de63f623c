/*
 * fragment.c
 *	  Tells a fragment of XML from a document.
 */
#include "postgres.h"

#include "xml/decode.h"
#include "xml/fragment.h"
#include "xml/markup.h"

static bool
is_padding(const char *text, const char *end)
{
	while (text < end && is_blank(*text))
		text++;
	return text == end;
}

/*
 * Is the start tag at "tag" closed by the last markup?  True for nearly every document, and quicker
 * than following all tags: the last end tag has the element's name, and no other one does.
 */
static bool
encloses_rest(const char *tag, const char *end)
{
	const char *last = end;
	size_t length;

	while (is_blank(last[-1]))
		last--;
	if (*(end = --last) != '>')
		return false;
	while (*--last != '<')
	{
		if (*last == '>' || is_blank(*last))
			return false;
	}
	length = end - last - strlen("</");
	return last[1] == '/' && tag + 1 + length < last && memcmp(tag + 1, last + 2, length) == 0 &&
		   (tag[1 + length] == '>' || is_blank(tag[1 + length])) &&
		   memmem(tag, last - tag, last, end - last) == NULL;
}

bool
xml_is_fragment(const char *text, size_t length)
{
	const char *end = text + length;
	const char *markup;
	bool has_text = false;
	int nroots = 0;
	int depth = 0;

	if (has_prefix(text, end, BYTE_ORDER_MARK))
		text += strlen(BYTE_ORDER_MARK);
	while ((markup = memchr(text, '<', end - text)) != NULL)
	{
		CHECK_FOR_INTERRUPTS();
		has_text |= depth == 0 && !is_padding(text, markup);
		text = markup_end(markup, end, &(MarkupSearch){0});
		if (text == NULL || text[-1] != '>')
			return false;
		if (markup[1] == '/' && --depth < 0)
			return false;
		if (markup[1] == '!' && markup[2] != '-' && markup[2] != '[')
			return false;
		has_text |= depth == 0 && markup[1] == '!' && markup[2] == '[';
		if (markup[1] != '/' && markup[1] != '!' && markup[1] != '?')
		{
			if (nroots == 0 && !has_text && text[-2] != '/' && encloses_rest(markup, end))
				return false;
			nroots += depth == 0;
			depth += text[-2] != '/';
		}
	}
	return depth == 0 && (nroots != 1 || has_text || !is_padding(text, end));
}

bool
xml_bytes_are_fragment(const char *data, size_t length)
{
	XmlInput *input = xml_input_from_bytes(data, length);
	StringInfoData text;
	bool result;

	initStringInfo(&text);
	xml_input_begin_entity(input, &text);
	while (text.len < MAX_MARKUP_MB * MEGABYTE && xml_input_read(input, &text))
		continue;
	result = text.len < MAX_MARKUP_MB * MEGABYTE && !failed(xml_input_failure(input)) &&
			 xml_is_fragment(text.data, text.len);
	pfree(text.data);
	xml_input_close(input);
	return result;
}
