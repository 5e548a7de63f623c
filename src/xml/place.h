/*
 * place.h
 *	  Lines, columns and excerpts of UTF-8 text whose lines end in a line feed.
 */
#ifndef XPRA_XML_PLACE_H
#define XPRA_XML_PLACE_H

/* An excerpt has up to so many characters before a fault, and from it on. */
#define EXCERPT_BEFORE 20
#define EXCERPT_AFTER 30

/* Holds so many characters, an ellipsis and a zero byte.  No character is shown in over 4 bytes. */
#define EXCERPT_BYTES(characters) ((characters) *4 + 4)

/* Both count from 1.  Columns count characters. */
typedef struct Position
{
	int64 line;
	int64 column;
} Position;

#define FIRST_POSITION ((Position){1, 1})

/* A position, with the text around it in its line. */
typedef struct Place
{
	Position position;
	char before[EXCERPT_BYTES(EXCERPT_BEFORE)];
	char after[EXCERPT_BYTES(EXCERPT_AFTER)];
} Place;

/* Moves "position" from that of "text" to that of "end". */
extern void position_advance(Position *position, const char *text, const char *end);

/* The place of "at", which is at "position".  Looks back no further than "start". */
extern Place place_at(const char *start, const char *at, Position position);

/* The same in a whole text. */
extern Place place_in_text(const char *text, const char *at);

#endif
