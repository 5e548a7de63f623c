/*
 * compat.h
 *	  Everything that depends on the version of PostgreSQL.
 */
#ifndef XPRA_COMPAT_H
#define XPRA_COMPAT_H

#if PG_VERSION_NUM < 150000 || PG_VERSION_NUM >= 160000
#error "xpra is tested with PostgreSQL 15 only"
#endif

#endif
