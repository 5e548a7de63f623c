/*
 * item_kinds.h
 *	  What an item of a sequence can be.
 */
#ifndef XPRA_XPATH_ITEM_KINDS_H
#define XPRA_XPATH_ITEM_KINDS_H

typedef enum ItemKind
{
	/* The types that a cast can name. */
	ITEM_STRING,
	ITEM_BOOLEAN,
	ITEM_INTEGER,
	ITEM_DECIMAL,
	ITEM_DOUBLE,
	ITEM_DATE,
	ITEM_DATE_TIME,
	ITEM_DURATION,

	ITEM_UNTYPED, /* the value of a node */
	ITEM_NODE,
	ITEM_MAP,
	ITEM_ARRAY,
	ITEM_ERROR /* a dynamic error, which is raised only if the item is used */
} ItemKind;

#define NUM_CAST_TYPES (ITEM_DURATION + 1)

/* A set of kinds. */
typedef unsigned int Kinds;

#define KIND(kind) (1U << (kind))
#define TEXT_KINDS (KIND(ITEM_STRING) | KIND(ITEM_UNTYPED))
#define EXACT_KINDS (KIND(ITEM_INTEGER) | KIND(ITEM_DECIMAL))
#define NUMBER_KINDS (EXACT_KINDS | KIND(ITEM_DOUBLE))
#define MOMENT_KINDS (KIND(ITEM_DATE) | KIND(ITEM_DATE_TIME))
#define TIME_KINDS (MOMENT_KINDS | KIND(ITEM_DURATION))
#define ATOMIC_KINDS (TEXT_KINDS | NUMBER_KINDS | TIME_KINDS | KIND(ITEM_BOOLEAN))
#define JSON_KINDS (KIND(ITEM_MAP) | KIND(ITEM_ARRAY))
#define FAILS KIND(ITEM_ERROR)

/* Of a type that a cast can name, without "xs:". */
static inline const char *
cast_type_name(ItemKind kind)
{
	static const char *const names[NUM_CAST_TYPES] = {
		"string", "boolean", "integer", "decimal", "double", "date", "dateTime", "dayTimeDuration"};

	return names[kind];
}

#endif
