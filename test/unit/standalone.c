/*
 * standalone.c
 *	  The little of the server that the tested parts of src/ need, for programs without one.
 *
 * The database's encoding is UTF-8.  StringInfo, psprintf and the encoding functions come from
 * libpgcommon, and memory from memory.c.
 */
#include "postgres.h"

#include <setjmp.h>

#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "nodes/pg_list.h"

#include "standalone.h"

volatile sig_atomic_t InterruptPending = false;

static jmp_buf *handler = NULL;
static int error_code;
static char error_message[256];
static int ntests = 0;
static int nfailures = 0;

char *
pnstrdup(const char *in, Size len)
{
	len = strnlen(in, len);
	return memcpy(palloc0(len + 1), in, len);
}

char *
pstrdup(const char *in)
{
	return pnstrdup(in, strlen(in));
}

List *
lappend(List *list, void *datum)
{
	if (list == NIL)
	{
		list = palloc(sizeof(List));
		*list = (List){.type = T_List, .max_length = 1, .elements = palloc(sizeof(ListCell))};
	}
	else if (list->length == list->max_length)
	{
		list->max_length *= 2;
		list->elements = repalloc(list->elements, list->max_length * sizeof(ListCell));
	}
	list->elements[list->length++].ptr_value = datum;
	return list;
}

List *
list_make1_impl(NodeTag t, ListCell datum1)
{
	return lappend(NIL, datum1.ptr_value);
}

List *
list_delete_last(List *list)
{
	return --list->length > 0 ? list : NIL;
}

void
list_free(List *list)
{
}

/* No signal is ever pending, and the parser's own limit must keep it within the stack. */
void
ProcessInterrupts(void)
{
}

void
check_stack_depth(void)
{
}

int
GetDatabaseEncoding(void)
{
	return PG_UTF8;
}

char *
pg_server_to_any(const char *s, int len, int encoding)
{
	return unconstify(char *, s);
}

bool
errstart(int elevel, const char *domain)
{
	if (elevel < ERROR)
		return false;
	error_code = ERRCODE_INTERNAL_ERROR;
	return true;
}

bool
errstart_cold(int elevel, const char *domain)
{
	return errstart(elevel, domain);
}

int
errcode(int sqlerrcode)
{
	error_code = sqlerrcode;
	return 0;
}

/* Each is formatted, so that sanitizers check its arguments. */
#define DEFINE_MESSAGE(name)                                                                       \
	int name(const char *fmt, ...)                                                                 \
	{                                                                                              \
		va_list arguments;                                                                         \
		va_start(arguments, fmt);                                                                  \
		vsnprintf(error_message, sizeof(error_message), fmt, arguments);                           \
		va_end(arguments);                                                                         \
		return 0;                                                                                  \
	}

DEFINE_MESSAGE(errmsg)
DEFINE_MESSAGE(errmsg_internal)
DEFINE_MESSAGE(errdetail)
DEFINE_MESSAGE(errdetail_internal)
DEFINE_MESSAGE(errhint)

void
errfinish(const char *filename, int lineno, const char *funcname)
{
	if (handler != NULL)
		longjmp(*handler, 1);
	fprintf(stderr, "%s:%d: %s\n", filename, lineno, error_message);
	abort();
}

int
catch_error(void (*function)(void *argument), void *argument)
{
	jmp_buf here;

	error_code = 0;
	handler = &here;
	if (setjmp(here) == 0)
		function(argument);
	handler = NULL;
	return error_code;
}

bool
report(bool passed, const char *format, ...)
{
	va_list arguments;

	nfailures += !passed;
	printf("%s %d - ", passed ? "ok" : "not ok", ++ntests);
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	printf("\n");
	return passed;
}

int
finish_tests(void)
{
	free_all();
	printf("1..%d\n", ntests);
	return nfailures > 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
