/*
 * support.c
 *	  Memory, strings and random choices for the differential test.
 */
#include "support.h"

#include <stdarg.h>
#include <zlib.h>

typedef union Chunk
{
	union Chunk *previous;
	max_align_t alignment;
} Chunk;

static Chunk *newest;
static uint64_t random_state;

void
fatal(const char *fmt, ...)
{
	va_list args;

	fflush(stdout);
	fputs("differential: ", stderr);
	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);
	exit(2);
}

void *
allocate(size_t size)
{
	Chunk *chunk = calloc(1, sizeof(Chunk) + size);

	if (chunk == NULL)
		fatal("out of memory");
	chunk->previous = newest;
	newest = chunk;
	return chunk + 1;
}

void *
mark(void)
{
	return newest;
}

void
release(void *to)
{
	while (newest != to)
	{
		Chunk *chunk = newest;

		newest = chunk->previous;
		free(chunk);
	}
}

void *
grow(void *array, int count, size_t item_size)
{
	if (count == 0)
		return allocate(item_size);
	/* The capacity is always a power of two. */
	if ((count & (count - 1)) != 0)
		return array;
	return memcpy(allocate(item_size * count * 2), array, item_size * count);
}

char *
format(const char *fmt, ...)
{
	va_list args;
	size_t size;
	char *text;

	va_start(args, fmt);
	size = (size_t) vsnprintf(NULL, 0, fmt, args) + 1;
	va_end(args);
	text = allocate(size);
	va_start(args, fmt);
	vsnprintf(text, size, fmt, args);
	va_end(args);
	return text;
}

char *
join(const char *list, const char *separator, const char *item)
{
	return format("%s%s%s", list, *list ? separator : "", item);
}

char *
replace(const char *text, char from, const char *to)
{
	char *result = allocate(strlen(text) * (strlen(to) + 1) + 1);
	char *end = result;

	for (; *text; text++)
	{
		if (*text == from)
			end = stpcpy(end, to);
		else
			*end++ = *text;
	}
	return result;
}

char *
sql_literal(const char *text)
{
	return format("'%s'", replace(text, '\'', "''"));
}

char *
json_string(const char *text)
{
	text = replace(replace(text, '\\', "\\\\"), '"', "\\\"");
	return format("\"%s\"", replace(replace(replace(text, '\n', "\\n"), '\r', "\\r"), '\t', "\\t"));
}

char *
read_file(const char *path, size_t *size)
{
	gzFile file = gzopen(path, "rb");
	char *content;
	char *result;
	FILE *copy = open_memstream(&content, size);
	char block[65536];
	int length;

	if (file == NULL)
		fatal("could not open \"%s\"", path);
	while ((length = gzread(file, block, sizeof(block))) > 0)
		fwrite(block, 1, length, copy);
	if (length < 0 || gzclose(file) != Z_OK || fclose(copy) != 0)
		fatal("could not read \"%s\"", path);
	result = memcpy(allocate(*size + 1), content, *size);
	free(content);
	return result;
}

/* SplitMix64, whose streams are unrelated even for neighbouring seeds. */
static uint64_t
next_random(void)
{
	uint64_t bits = random_state += 0x9E3779B97F4A7C15;

	bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
	bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
	return bits ^ (bits >> 31);
}

void
seed_random(int seed, int purpose, int number)
{
	random_state = seed;
	random_state = next_random() + purpose;
	random_state = next_random() + number;
}

int
below(int limit)
{
	return (int) (next_random() % limit);
}

int
between(int low, int high)
{
	return low + below(high - low + 1);
}

bool
percent(int chance)
{
	return below(100) < chance;
}

int
weighted_index(const void *items, int count, size_t item_size)
{
	int total = 0;
	int chosen = 0;

	for (int i = 0; i < count; i++)
	{
		int weight = *(const int *) ((const char *) items + i * item_size);

		total += weight;
		if (weight > 0 && below(total) < weight)
			chosen = i;
	}
	return chosen;
}
