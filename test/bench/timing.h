/*
 * timing.h
 *	  The rule by which a query is timed, for the timers in C and in C++.  time.xq has the same one.
 */
#ifndef BENCH_TIMING_H
#define BENCH_TIMING_H

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define REPEAT_FOR_MS 100
#define MAX_REPEATS 2000

/* The exit status after a query has run for too long. */
#define EXIT_CAPPED 3

typedef struct Answer
{
	long long nodes;
	long long length; /* of their string-values, in characters */
} Answer;

static double
now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int
compare_times(const void *a, const void *b)
{
	double difference = *(const double *) a - *(const double *) b;

	return (difference > 0) - (difference < 0);
}

static void
exit_capped(int signal_number)
{
	_exit(EXIT_CAPPED);
}

/*
 * Prints "MILLISECONDS NODES LENGTH".  The first execution warms the caches, and the time is the
 * median of those that follow; but a first one that takes slow_ms is the only one.  If it takes
 * cap_seconds, the process exits.
 */
static void
time_query(Answer (*execute)(const char *), const char *query, double slow_ms, int cap_seconds)
{
	static double times[MAX_REPEATS];
	int count = 0;
	double start = now_ms();
	Answer answer;

	signal(SIGALRM, exit_capped);
	alarm(cap_seconds);
	answer = execute(query);
	alarm(0);
	times[0] = now_ms() - start;
	if (times[0] < slow_ms)
	{
		double total = 0;

		while (total < REPEAT_FOR_MS && count < MAX_REPEATS)
		{
			start = now_ms();
			execute(query);
			times[count] = now_ms() - start;
			total += times[count++];
		}
		qsort(times, count, sizeof(double), compare_times);
	}
	printf("%.4f %lld %lld\n", times[count / 2], answer.nodes, answer.length);
	fflush(stdout);
}

#endif
