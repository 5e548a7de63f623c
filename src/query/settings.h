/*
 * settings.h
 *	  The xpra.* settings.  None changes an answer.
 */
#ifndef XPRA_QUERY_SETTINGS_H
#define XPRA_QUERY_SETTINGS_H

#include "compile/request.h"

extern bool enable_inlining;
extern bool enable_plan_reuse;

extern void define_settings(void);
extern Settings current_settings(void);

#endif
