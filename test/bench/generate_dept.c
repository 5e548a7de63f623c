/*
 * generate_dept.c
 *		Writes a document of Chen's recursive DTD (workloads/dept.dtd) to standard output.
 *
 * Usage: generate_dept [SCALE [DEPTH [FANOUT]]]
 *
 * At scale 1 the document has 300,000 courses, nested up to DEPTH (8) deep.  FANOUT (1) multiplies
 * the average numbers of prerequisites, students and professors.  Above scale 1 the ranges of the
 * names and numbers grow too, so that a lookup by value finds as many nodes at every scale.
 *
 * POSIX specifies erand48, so the output is the same everywhere.
 */
#include <stdio.h>
#include <stdlib.h>

#define COURSES_PER_SCALE 300000

typedef struct Generator
{
	unsigned short seed[3];
	long courses_left;
	int max_depth;
	double fanout;
	double value_scale;
} Generator;

static void write_course(Generator *gen, int depth);

/* Uniform between 0 and twice the mean, then rounded at random, which keeps the mean. */
static int
draw_count(Generator *gen, double mean)
{
	double exact = erand48(gen->seed) * 2 * mean * gen->fanout;

	return (int) (exact + erand48(gen->seed));
}

static void
write_value(Generator *gen, const char *type, const char *prefix, int range)
{
	long value = (long) (erand48(gen->seed) * range * gen->value_scale);

	printf("<%s>%s%ld</%s>", type, prefix, value, type);
}

static void
write_courses(Generator *gen, const char *holder, int count, int depth)
{
	printf("<%s>", holder);
	for (int i = 0; i < count && depth <= gen->max_depth && gen->courses_left > 0; i++)
		write_course(gen, depth);
	printf("</%s>", holder);
}

static void
write_course(Generator *gen, int depth)
{
	gen->courses_left--;
	printf("<course>");
	write_value(gen, "cno", "CS", 50000);
	write_value(gen, "title", "T", 2000);
	printf("<time>%d</time>", 2000 + (int) (erand48(gen->seed) * 20));
	write_courses(gen, "prereq", draw_count(gen, 0.8), depth + 1);

	printf("<takenBy>");
	for (int n = draw_count(gen, 1); n > 0; n--)
	{
		printf("<student>");
		write_value(gen, "sno", "S", 100000);
		write_value(gen, "sname", "N", 9999);
		write_courses(gen, "qualified", erand48(gen->seed) < 0.35, depth + 1);
		printf("</student>");
	}
	printf("</takenBy><taughtBy>");
	for (int n = draw_count(gen, 0.5); n > 0; n--)
	{
		printf("<professor>");
		write_value(gen, "pno", "P", 100000);
		write_value(gen, "pname", "N", 9999);
		write_courses(gen, "teaching", erand48(gen->seed) < 0.4, depth + 1);
		printf("</professor>");
	}
	printf("</taughtBy></course>");
}

static double
argument(int argc, char **argv, int index, double fallback)
{
	char *end;
	double value;

	if (index >= argc)
		return fallback;
	value = strtod(argv[index], &end);
	if (*end != '\0' || !(value > 0 && value <= 1000))
	{
		fprintf(stderr, "usage: %s [SCALE [DEPTH [FANOUT]]], each above 0 and at most 1000\n",
				argv[0]);
		exit(2);
	}
	return value;
}

int
main(int argc, char **argv)
{
	double scale = argument(argc, argv, 1, 1);
	Generator gen = {
		.seed = {0x330E, 2005, 1},
		.courses_left = (long) (scale * COURSES_PER_SCALE),
		.max_depth = (int) argument(argc, argv, 2, 8),
		.fanout = argument(argc, argv, 3, 1),
		.value_scale = scale > 1 ? scale : 1,
	};

	printf("<?xml version=\"1.0\"?>\n<dept>");
	while (gen.courses_left > 0)
		write_course(&gen, 1);
	printf("</dept>\n");
	return fflush(stdout) != 0 || ferror(stdout);
}
