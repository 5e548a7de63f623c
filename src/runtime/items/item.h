/*
 * item.h
 *	  The items of sequences.
 *
 * In SQL an item is a bytea, and null is the empty sequence.  item_read() turns it into an
 * XPathItem, and item_datum() turns it back.  An XPathItem owns nothing: its strings point into the
 * bytea, or to wherever its maker had them.
 *
 * A dynamic error is an item too.  A function returns it, also if it is given one, so that it does
 * not matter when the planner has the function called.  Only the use of the item raises it.
 */
#ifndef XPRA_RUNTIME_ITEMS_ITEM_H
#define XPRA_RUNTIME_ITEMS_ITEM_H

#include "fmgr.h"

#include "runtime/items/chars.h"
#include "runtime/items/decimal.h"
#include "runtime/items/times.h"
#include "xpath/item_kinds.h"

#define ERROR_CODE_LENGTH 8

typedef struct XPathItem
{
	ItemKind kind;

	/* A string, an untyped value, a node's value, a map's or array's JSON, an error's message. */
	Chars text;
	union
	{
		bool boolean;
		Decimal exact; /* an integer or a decimal */
		double real;
		Moment moment;	/* a date or a dateTime */
		int64 duration; /* in microseconds */
		struct
		{
			bool has_id; /* a row of a user's table has none */
			int64 id;
			const char *kind;
			const char *name; /* NULL if it has none */
		} node;
		char code[ERROR_CODE_LENGTH + 1]; /* the W3C's, for an error */
	};
} XPathItem;

#define GETARG_ITEM(n) item_read(PG_GETARG_DATUM(n))
#define RETURN_ITEM(item)                                                                          \
	do                                                                                             \
	{                                                                                              \
		XPathItem returned_item = (item);                                                          \
		return item_datum(&returned_item);                                                         \
	} while (0)

/* item.c */

/* Raises an error if the bytea is no item.  Strings are valid in the database's encoding. */
extern XPathItem item_read(Datum datum);
extern Datum item_datum(const XPathItem *item);

/* As string() gives it.  Raises an error item, and FOTY0014 for a map or an array. */
extern Chars item_string(const XPathItem *item);

/* A node gives its untyped value, and a map or an array the error FOTY0013.  Others stay. */
extern XPathItem atomized(XPathItem item);

/* For messages: "xs:date", "a map". */
extern const char *item_type_name(ItemKind kind);

static inline bool
item_is(const XPathItem *item, Kinds kinds)
{
	return (KIND(item->kind) & kinds) != 0;
}

static inline bool
both_are(const XPathItem *a, const XPathItem *b, Kinds kinds)
{
	return item_is(a, kinds) && item_is(b, kinds);
}

static inline bool
either_is(const XPathItem *a, const XPathItem *b, Kinds kinds)
{
	return item_is(a, kinds) || item_is(b, kinds);
}

/* The kind is ITEM_STRING, ITEM_UNTYPED, ITEM_MAP or ITEM_ARRAY. */
static inline XPathItem
text_item(ItemKind kind, Chars text)
{
	return (XPathItem){.kind = kind, .text = text};
}

static inline XPathItem
boolean_item(bool value)
{
	return (XPathItem){.kind = ITEM_BOOLEAN, .boolean = value};
}

/* The kind is ITEM_INTEGER or ITEM_DECIMAL. */
static inline XPathItem
exact_item(ItemKind kind, Decimal value)
{
	return (XPathItem){.kind = kind, .exact = value};
}

static inline XPathItem
integer_item(int64 value)
{
	return exact_item(ITEM_INTEGER, decimal_from_int64(value, 0));
}

static inline XPathItem
double_item(double value)
{
	return (XPathItem){.kind = ITEM_DOUBLE, .real = value};
}

/* The kind is ITEM_DATE, which drops the time, or ITEM_DATE_TIME. */
static inline XPathItem
moment_item(ItemKind kind, Moment value)
{
	return (XPathItem){.kind = kind, .moment = kind == ITEM_DATE ? moment_date(value) : value};
}

static inline XPathItem
duration_item(int64 microseconds)
{
	return (XPathItem){.kind = ITEM_DURATION, .duration = microseconds};
}

/* errors.c */

/* Is it four capital letters and four digits? */
extern bool is_error_code(Chars code);

/* The code is the W3C's, such as "FORG0001". */
extern XPathItem error_item(const char *code, const char *format, ...) pg_attribute_printf(2, 3);

/* The error whose code and message are this argument and the next. */
extern XPathItem error_argument(FunctionCallInfo fcinfo, int argument);

/* For messages: an atomic item's string, cut short if it is long, and in quotes if it is text. */
extern char *item_shown(const XPathItem *item);

/* For messages: the type and the value, as in xs:date("2024-01-31"), or just "a map". */
extern const char *item_described(const XPathItem *item);

/* "document" is the name for the message, or NULL. */
extern void raise_item(const XPathItem *error, const char *document);

/* compare.c */

typedef enum ItemOrder
{
	ITEMS_LESS = 1,
	ITEMS_EQUAL = 2,
	ITEMS_GREATER = 4,
	ITEMS_UNORDERED = 8, /* one is NaN */
	ITEMS_INCOMPARABLE = 16
} ItemOrder;

/* As a value comparison has it: an untyped value is a string, and strings go by code points. */
extern ItemOrder order_items(const XPathItem *a, const XPathItem *b);

/* Of atomic items, as deep-equal() has it: NaN equals NaN, and what is not comparable differs. */
extern bool atomic_items_equal(const XPathItem *a, const XPathItem *b);

/* cast.c */

/* The type is one that a cast can name. */
extern XPathItem cast_item(XPathItem item, ItemKind type);

/* The effective boolean value of a sequence with this one item, or an error. */
extern XPathItem effective_boolean(const XPathItem *item);

/* As number() gives it, for an atomic item or a node. */
extern double item_number(const XPathItem *item);

/* Where a function takes an integer: that, from an untyped value or a whole number, or an error. */
extern XPathItem integer_argument(XPathItem item);

#endif
