/*
 * window.c
 *	  The part of a text that is in memory.
 *
 * Lines and columns are counted only on request, and for text that is dropped.  Requests in
 * ascending order take one pass in all.
 */
#include "postgres.h"

#include "xml/syntax.h"
#include "xml/window.h"

Window
window_on_start(StringInfoData text, Position position)
{
	return (Window){.text = text, .start_position = position, .cursor_position = position};
}

Window
window_on_text(const char *text, int length)
{
	Window window = window_on_start((StringInfoData){(char *) text, length}, FIRST_POSITION);

	window.complete = true;
	return window;
}

Position
window_position(Window *window, int64 offset)
{
	Assert(offset >= window->start && offset <= window_end(window));
	if (offset < window->cursor)
	{
		window->cursor = window->start;
		window->cursor_position = window->start_position;
	}
	position_advance(&window->cursor_position, window_at(window, window->cursor),
					 window_at(window, offset));
	window->cursor = offset;
	return window->cursor_position;
}

Place
window_place(Window *window, int64 offset)
{
	return place_at(window->text.data, window_at(window, offset), window_position(window, offset));
}

void
window_discard(Window *window, int64 offset)
{
	offset -= EXCERPT_BYTES(EXCERPT_BEFORE);
	while (offset > window->start && is_continuation_byte(*window_at(window, offset)))
		offset--;
	if (offset <= window->start)
		return;
	window->start_position = window_position(window, offset);
	window->text.len = window_end(window) - offset;
	memmove(window->text.data, window_at(window, offset), window->text.len + 1);
	window->start = offset;
}

void
window_truncate(Window *window, int64 offset)
{
	(void) window_position(window, offset);
	window->text.len = offset - window->start;
	window->text.data[window->text.len] = '\0';
	window->complete = false;
}
