/*
 * arithmetic.h
 *	  The arithmetic operators on items.
 */
#ifndef XPRA_RUNTIME_ITEMS_ARITHMETIC_H
#define XPRA_RUNTIME_ITEMS_ARITHMETIC_H

#include "runtime/items/item.h"

typedef enum Arithmetic
{
	ARITHMETIC_ADD,
	ARITHMETIC_SUBTRACT,
	ARITHMETIC_MULTIPLY,
	ARITHMETIC_DIVIDE,
	ARITHMETIC_IDIV,
	ARITHMETIC_MODULO
} Arithmetic;

/* The operands are atomized.  Strings, booleans and untyped values go through number(). */
extern XPathItem calculate(const XPathItem *a, Arithmetic op, const XPathItem *b);

#endif
