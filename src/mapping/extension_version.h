/*
 * extension_version.h
 *	  Checks that the database has the SQL functions which this library's format needs.
 */
#ifndef XPRA_MAPPING_EXTENSION_VERSION_H
#define XPRA_MAPPING_EXTENSION_VERSION_H

/* Raises an error between the installation of this release and ALTER EXTENSION. */
extern void require_updated_extension(void);

#endif
