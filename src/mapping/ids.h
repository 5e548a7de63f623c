/*
 * ids.h
 *	  A node's id: its document's number in the high half, and document order in the low half.
 */
#ifndef XPRA_MAPPING_IDS_H
#define XPRA_MAPPING_IDS_H

#define ID_ORDER_BITS 32
#define ID_ORDER_MASK INT64CONST(0xFFFFFFFF)

/* Leaves room to add any offset to an id. */
#define MAX_DOCUMENT_NUMBER 2000000000
#define HIGHEST_ID ((int64) MAX_DOCUMENT_NUMBER << ID_ORDER_BITS | ID_ORDER_MASK)

/* The id of the document node. */
static inline int64
document_of(int64 id)
{
	return id & ~ID_ORDER_MASK;
}

static inline uint32
order_of(int64 id)
{
	return (uint32) (id & ID_ORDER_MASK);
}

#endif
