/*
 * content_model.h
 *	  Regular expressions over element types: what they say of a type's children, and an automaton
 *	  that checks a sequence of children against them.
 */
#ifndef XPRA_SCHEMA_DTD_CONTENT_MODEL_H
#define XPRA_SCHEMA_DTD_CONTENT_MODEL_H

#include "xml/doctype/type_declarations.h"
#include "schema/type_graph.h"

/* Sets the children, required and repeated of "type". */
extern void content_model_describe(const Particle *model, ElementType *type);

/* Holds any number of models.  It grows as it is used, in the context that it was made in. */
typedef struct Automaton Automaton;

/* The input that stands for the parent's end tag.  The document node is never a child. */
#define END_OF_CHILDREN DOCUMENT_TYPE

/* Results of automaton_step() that are not states. */
#define STATE_REJECTED (-1)
#define STATE_OVERFLOW (-2)

extern Automaton *automaton_create(int max_states);

/* Returns the model's first state. */
extern int automaton_add(Automaton *automaton, const Particle *model);
extern int automaton_step(Automaton *automaton, int state, int type);

/* The inputs that "state" does not reject. */
extern Bitmapset *automaton_expected(Automaton *automaton, int state);

#endif
