/*
 * client.h
 *	  What differs for pg_xpra between the supported versions of PostgreSQL's client libraries.
 *
 * As in postgresql.h, callers are written for the newest version.
 */
#ifndef XPRA_COMPAT_CLIENT_H
#define XPRA_COMPAT_CLIENT_H

/* This comes first, so that the macro below leaves its declaration alone. */
#include "common/jsonapi.h"

#if PG_VERSION_NUM < 170000
/* The lexer is always allocated, so "lexer" must be NULL. */
#define makeJsonLexContextCstringLen(lexer, json, length, encoding, need_escapes)                  \
	makeJsonLexContextCstringLen(json, length, encoding, need_escapes)
#endif

#endif
