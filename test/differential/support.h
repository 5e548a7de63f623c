/*
 * support.h
 *	  Memory, strings and random choices for the differential test.
 */
#ifndef DIFFERENTIAL_SUPPORT_H
#define DIFFERENTIAL_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define lengthof(array) ((int) (sizeof(array) / sizeof((array)[0])))

extern void fatal(const char *fmt, ...) __attribute__((noreturn, format(printf, 1, 2)));

/* Zeroed memory, which lasts until release() is given a mark that was taken before it. */
extern void *allocate(size_t size) __attribute__((returns_nonnull));
extern void *mark(void);
extern void release(void *to);

/* Makes room for one more item in an allocated array that holds count of them. */
extern void *grow(void *array, int count, size_t item_size) __attribute__((returns_nonnull));

/* These return allocated strings. */
extern char *format(const char *fmt, ...) __attribute__((returns_nonnull, format(printf, 1, 2)));
extern char *join(const char *list, const char *separator, const char *item);
extern char *replace(const char *text, char from, const char *to);
extern char *sql_literal(const char *text);
extern char *json_string(const char *text);
extern char *read_file(const char *path, size_t *size); /* gzipped or not */

static inline bool
equal(const char *a, const char *b)
{
	return strcmp(a, b) == 0;
}

/* The choices that follow depend only on these three numbers. */
extern void seed_random(int seed, int purpose, int number);
extern int below(int limit);
extern int between(int low, int high);
extern bool percent(int chance);

/* Each item starts with an int, its weight. */
extern int weighted_index(const void *items, int count, size_t item_size);

#define PICK(array) ((array)[below(lengthof(array))])
#define PICK_WEIGHTED(array) (&(array)[weighted_index(array, lengthof(array), sizeof((array)[0]))])

#endif
