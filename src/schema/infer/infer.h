/*
 * infer.h
 *	  Writes a DTD that sample documents are valid against.
 */
#ifndef XPRA_SCHEMA_INFER_INFER_H
#define XPRA_SCHEMA_INFER_INFER_H

#include "xml/input.h"

/* Which element types the DTD allows text in.  In all others, a load drops whitespace. */
typedef enum InferenceMode
{
	/*
	 * Those without child elements, and those that in some sample hold: text that is not blank; a
	 * CDATA section; blanks without a line break, or written as a character reference; or any blank
	 * under xml:space="preserve".
	 */
	INFER_DROPPING_LINE_BREAKS,

	/*
	 * Those too that hold a line break, if one of these shows that it may not be indentation:
	 *
	 * - An element of the type holds blanks and no child element.
	 * - One has a line break between two children, but none before its first or after its last.
	 * - The type is, or occurs at any depth within, a type that holds text which is not blank.
	 * - The line break is between two children whose types both occur as children of such a type.
	 * - It is between two children of one type that holds both such text and elements: paragraphs.
	 *
	 * What is still dropped is laid out as indentation, among elements that no sample uses in
	 * prose. It can still be all that separates two values, as the lines of an address.
	 */
	INFER_KEEPING_PROSE
} InferenceMode;

/* It lives in the current memory context, and grows with the number of names only. */
typedef struct Inference Inference;

extern Inference *inference_create(InferenceMode mode);

/* Reads the input's one document.  "name" is for errors, and may be NULL.  The input stays open. */
extern void inference_add(Inference *inference, XmlInput *input, const char *name);

/*
 * Tells that one attribute of the last document is an ID, and whether its value is a name that no
 * ID before it there has.  The names are in UTF-8.  The DTD declares an ID if all such attributes
 * are valid ones.
 */
extern void inference_add_id(Inference *inference, const char *element, const char *attribute,
							 bool is_valid);

/*
 * The DTD for the documents so far, in the database's encoding; NULL if there were none.  Gives a
 * notice, once for each Inference, if it drops whitespace, a default or an ID that they have.
 */
extern char *inference_dtd(Inference *inference);

#endif
