/*
 * memory.c
 *	  Memory contexts, for programs that run without a server.
 *
 * Each palloc is a malloc of its own, so that sanitizers see its bounds and its lifetime.
 */
#include "postgres.h"

#include "lib/ilist.h"
#include "utils/memutils.h"

#include "standalone.h"

typedef struct Context
{
	dlist_node sibling;
	struct Context *parent;
	dlist_head children;
	dlist_head chunks; /* each is a dlist_node before the caller's bytes */
	MemoryContextCallback *callbacks;
} Context;

static Context top;

MemoryContext CurrentMemoryContext = (MemoryContext) &top;

static void *
track(MemoryContext context, dlist_node *chunk)
{
	if (chunk == NULL)
		abort();
	dlist_push_head(&((Context *) context)->chunks, chunk);
	return chunk + 1;
}

void *
MemoryContextAlloc(MemoryContext context, Size size)
{
	return track(context, malloc(sizeof(dlist_node) + size));
}

void *
MemoryContextAllocZero(MemoryContext context, Size size)
{
	return track(context, calloc(1, sizeof(dlist_node) + size));
}

void *
MemoryContextAllocExtended(MemoryContext context, Size size, int flags)
{
	return MemoryContextAllocZero(context, size);
}

char *
MemoryContextStrdup(MemoryContext context, const char *string)
{
	return memcpy(MemoryContextAlloc(context, strlen(string) + 1), string, strlen(string) + 1);
}

void *
palloc(Size size)
{
	return MemoryContextAlloc(CurrentMemoryContext, size);
}

void *
palloc0(Size size)
{
	return MemoryContextAllocZero(CurrentMemoryContext, size);
}

void *
palloc_extended(Size size, int flags)
{
	return palloc0(size);
}

void *
repalloc(void *pointer, Size size)
{
	dlist_node *chunk = realloc((dlist_node *) pointer - 1, sizeof(dlist_node) + size);

	if (chunk == NULL)
		abort();
	chunk->prev->next = chunk->next->prev = chunk;
	return chunk + 1;
}

void
pfree(void *pointer)
{
	dlist_node *chunk = (dlist_node *) pointer - 1;

	dlist_delete(chunk);
	free(chunk);
}

MemoryContext
AllocSetContextCreateInternal(MemoryContext parent, const char *name, Size minContextSize,
							  Size initBlockSize, Size maxBlockSize)
{
	Context *context = calloc(1, sizeof(Context));

	if (context == NULL)
		abort();
	context->parent = (Context *) parent;
	dlist_push_head(&context->parent->children, &context->sibling);
	return (MemoryContext) context;
}

MemoryContext
MemoryContextGetParent(MemoryContext context)
{
	return (MemoryContext) ((Context *) context)->parent;
}

void
MemoryContextRegisterResetCallback(MemoryContext context, MemoryContextCallback *cb)
{
	cb->next = ((Context *) context)->callbacks;
	((Context *) context)->callbacks = cb;
}

void
MemoryContextReset(MemoryContext context)
{
	Context *self = (Context *) context;
	dlist_mutable_iter iterator;

	dlist_foreach_modify(iterator, &self->children)
		MemoryContextDelete((MemoryContext) dlist_container(Context, sibling, iterator.cur));
	for (; self->callbacks != NULL; self->callbacks = self->callbacks->next)
		self->callbacks->func(self->callbacks->arg);
	dlist_foreach_modify(iterator, &self->chunks)
		free(iterator.cur);
	dlist_init(&self->chunks);
}

void
MemoryContextDelete(MemoryContext context)
{
	MemoryContextReset(context);
	dlist_delete(&((Context *) context)->sibling);
	free(context);
}

void
free_all(void)
{
	CurrentMemoryContext = (MemoryContext) &top;
	MemoryContextReset(CurrentMemoryContext);
}
