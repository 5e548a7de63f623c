/*
 * start_asan.c
 *	  Starts a preloaded ASan before any other library's constructor runs.
 *
 * Otherwise the first allocation starts it, and in Debian's server that comes from within
 * bindtextdomain(), whose lock ASan's start-up takes again.  Link with -z initfirst.
 */
#include <stdlib.h>

__attribute__((constructor)) static void
start_asan(void)
{
	void *volatile memory = malloc(1);

	free(memory);
}
