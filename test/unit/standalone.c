/*
 * standalone.c
 *	  The little of the server that the tested parts of src/ need, for programs that run without
 *one.
 *
 * Each palloc is a malloc of its own, so that sanitizers see its bounds.  The database's encoding
 * is UTF-8.  StringInfo, psprintf and the encoding functions come from libpgcommon.
 */
#include "postgres.h"

#include <setjmp.h>

#include "lib/ilist.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "nodes/pg_list.h"

#include "standalone.h"

volatile sig_atomic_t InterruptPending = false;

static dlist_head allocations = DLIST_STATIC_INIT(allocations);
static jmp_buf *handler = NULL;
static int error_code;
static char error_message[256];
static int ntests = 0;
static int nfailures = 0;

static void *
track(dlist_node *block)
{
	if (block == NULL)
		abort();
	dlist_push_head(&allocations, block);
	return block + 1;
}

static dlist_node *
untrack(void *pointer)
{
	dlist_node *block = (dlist_node *) pointer - 1;

	dlist_delete(block);
	return block;
}

void *
palloc(Size size)
{
	return track(malloc(sizeof(dlist_node) + size));
}

void *
palloc0(Size size)
{
	return track(calloc(1, sizeof(dlist_node) + size));
}

void *
repalloc(void *pointer, Size size)
{
	return track(realloc(untrack(pointer), sizeof(dlist_node) + size));
}

void
pfree(void *pointer)
{
	free(untrack(pointer));
}

/* There is one memory context. */
MemoryContext CurrentMemoryContext = NULL;

void *
MemoryContextAlloc(MemoryContext context, Size size)
{
	return palloc(size);
}

void *
MemoryContextAllocZero(MemoryContext context, Size size)
{
	return palloc0(size);
}

void *
MemoryContextAllocExtended(MemoryContext context, Size size, int flags)
{
	return palloc0(size);
}

void *
palloc_extended(Size size, int flags)
{
	return palloc0(size);
}

void
free_all(void)
{
	dlist_mutable_iter iterator;

	dlist_foreach_modify(iterator, &allocations)
		free(iterator.cur);
	dlist_init(&allocations);
}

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
	error_code = ERRCODE_INTERNAL_ERROR;
	return elevel >= ERROR;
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
