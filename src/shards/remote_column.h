/*
 * remote_column.h
 *	  How the value of a typed column gets from a shard to the coordinator's caller.
 */
#ifndef XPRA_SHARDS_REMOTE_COLUMN_H
#define XPRA_SHARDS_REMOTE_COLUMN_H

#include "catalog/pg_attribute.h"
#include "utils/jsonb.h"

typedef struct RemoteColumn RemoteColumn;

/* "path" and "variables" may be NULL. */
extern RemoteColumn *remote_column(const FormData_pg_attribute *declared, const char *path,
								   Jsonb *variables);

/* The type to ask the shards for. */
extern Oid remote_column_type(const RemoteColumn *column);

/* Turns a value of that type into one of the declared type. */
extern Datum remote_column_value(RemoteColumn *column, Datum value, bool is_null);

#endif
