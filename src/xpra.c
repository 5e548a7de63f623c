/*
 * xpra.c
 *	  The library's entry point.
 */
#include "postgres.h"

#include "fmgr.h"

#include "compat.h"

PG_MODULE_MAGIC;
