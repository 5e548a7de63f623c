/*
 * call_scan.h
 *	  A plan node for the calls in FROM that are not inlined.
 */
#ifndef XPRA_PLANNER_CALL_SCAN_H
#define XPRA_PLANNER_CALL_SCAN_H

#include "nodes/extensible.h"

/*
 * The node's custom_exprs are the call's arguments.  Its custom_scan_tlist has the call's columns,
 * then the ordinality if there is one, and then the whole row if that is read.
 */
typedef enum CallScanField
{
	CALL_SCAN_FUNCTION,		  /* Integer: its OID */
	CALL_SCAN_SIGNATURE,	  /* Integer: a Signature */
	CALL_SCAN_MARKS,		  /* Integer */
	CALL_SCAN_COLUMNS,		  /* Integer: how many the call has */
	CALL_SCAN_UNUSED_COLUMNS, /* a list of integers, from 0 */
	CALL_SCAN_ORDINALITY,	  /* Boolean */
	CALL_SCAN_ROW_NAMES		  /* a list of String: the whole row's fields; NIL if it is not read */
} CallScanField;

extern const CustomScanMethods call_scan_methods;

/* call_path.c */
extern void install_call_scans(void);

#endif
