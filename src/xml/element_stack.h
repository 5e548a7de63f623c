/*
 * element_stack.h
 *	  The names of the elements that are open, as they are written.
 */
#ifndef XPRA_XML_ELEMENT_STACK_H
#define XPRA_XML_ELEMENT_STACK_H

#include "xml/bounds.h"

typedef struct ElementStack
{
	int depth;
	int capacity; /* of "starts", less one */
	int *starts;  /* of each name in "names", and then of the free space */
	char *names;  /* each ends in a zero byte */
	int size;
} ElementStack;

extern ElementStack element_stack_create(void);

/* Makes room for one more name.  Returns false if that would exceed a limit. */
extern bool element_stack_grow(ElementStack *stack, int length);

/* Returns false if it would exceed a limit. */
static inline bool
element_stack_push(ElementStack *stack, const char *name, int length)
{
	int start = stack->starts[stack->depth];

	if (unlikely(stack->depth == stack->capacity || length >= stack->size - start) &&
		!element_stack_grow(stack, length))
		return false;
	memcpy(stack->names + start, name, length);
	stack->names[start + length] = '\0';
	stack->starts[++stack->depth] = start + length + 1;
	return true;
}

/* The outermost element has the index 0.  A name stays until another is pushed in its place. */
static inline const char *
element_stack_name(const ElementStack *stack, int index)
{
	return stack->names + stack->starts[index];
}

static inline int
element_stack_length(const ElementStack *stack, int index)
{
	return stack->starts[index + 1] - stack->starts[index] - 1;
}

static inline bool
element_stack_matches(const ElementStack *stack, int index, const char *name, int length)
{
	return element_stack_length(stack, index) == length &&
		   memcmp(element_stack_name(stack, index), name, length) == 0;
}

#endif
