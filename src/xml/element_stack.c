/*
 * element_stack.c
 *	  The names of the elements that are open, as they are written.
 */
#include "postgres.h"

#include "xml/element_stack.h"

ElementStack
element_stack_create(void)
{
	ElementStack stack = {.capacity = 31, .size = 256};

	stack.starts = palloc((stack.capacity + 1) * sizeof(int));
	stack.starts[0] = stack.starts[1] = 0;
	stack.names = palloc(stack.size);
	return stack;
}

bool
element_stack_grow(ElementStack *stack, int length)
{
	int needed = stack->starts[stack->depth] + length + 1;

	if (stack->depth == MAX_ELEMENT_DEPTH || needed > MAX_OPEN_NAMES_MB * MEGABYTE)
		return false;
	if (stack->depth == stack->capacity)
	{
		stack->capacity = Min(2 * stack->capacity, MAX_ELEMENT_DEPTH);
		stack->starts = repalloc(stack->starts, (stack->capacity + 1) * sizeof(int));
	}
	if (needed > stack->size)
	{
		stack->size = Min(2 * needed, MAX_OPEN_NAMES_MB * MEGABYTE);
		stack->names = repalloc(stack->names, stack->size);
	}
	return true;
}
