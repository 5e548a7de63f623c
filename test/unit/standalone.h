/*
 * standalone.h
 *	  The little of the server that src/xpath and src/paths need, for programs that run without one.
 */
#ifndef XPRA_TEST_STANDALONE_H
#define XPRA_TEST_STANDALONE_H

/* Calls a function, and returns the SQLSTATE of the error that it raises, or 0. */
extern int catch_error(void (*function)(void *argument), void *argument);

/* Frees all that has been palloc'd. */
extern void free_all(void);

/* Prints "ok" or "not ok" with the test's name, and returns "passed". */
extern bool report(bool passed, const char *format, ...) __attribute__((format(__printf__, 2, 3)));

/* Prints the number of tests, and returns the program's exit status. */
extern int finish_tests(void);

#endif
