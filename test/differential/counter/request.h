/*
 * request.h
 *	  What a program that runs under the tool may ask it.
 */
#ifndef COUNTER_REQUEST_H
#define COUNTER_REQUEST_H

#include <valgrind/valgrind.h>

/* Returns the number of instructions that the process has executed. */
#define REQUEST_INSTRUCTIONS VG_USERREQ_TOOL_BASE('I', 'C')

#endif
