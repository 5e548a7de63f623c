/*
 * input.h
 *	  Opens the input of a load.
 */
#ifndef XPRA_XML_INPUT_H
#define XPRA_XML_INPUT_H

/* A stream of bytes that holds one document or several.  Close it, or reset its context. */
typedef struct XmlInput XmlInput;

/* Text in the database's encoding: a declared encoding is ignored. */
extern XmlInput *xml_input_from_text(const char *data, size_t length);

/* Bytes in any encoding that XML allows, gzipped or not.  "read" returns 0 at the end. */
typedef size_t (*XmlReadFunction)(void *arg, char *buffer, size_t size);
extern XmlInput *xml_input_from_bytes(const char *data, size_t length);
extern XmlInput *xml_input_from_file(const char *path);
extern XmlInput *xml_input_from_function(XmlReadFunction read, void *arg);

/* Tells that the documents were rebuilt from a collection, and so have lost their DOCTYPE. */
extern void xml_input_set_rebuilt(XmlInput *input);

extern void xml_input_close(XmlInput *input);

#endif
