/*
 * type_declarations.c
 *	  Parses ELEMENT, ATTLIST and NOTATION declarations.
 *
 * Only their form is checked here, since a loaded document's internal subset need not be valid.
 *  schema/dtd/flaws.c has the validity constraints.
 */
#include "postgres.h"

#include "xml/doctype/type_declarations.h"

static const char *const type_keywords[] = {
	[DECLARED_CDATA] = "CDATA",		 [DECLARED_ID] = "ID",
	[DECLARED_IDREF] = "IDREF",		 [DECLARED_IDREFS] = "IDREFS",
	[DECLARED_ENTITY] = "ENTITY",	 [DECLARED_ENTITIES] = "ENTITIES",
	[DECLARED_NMTOKEN] = "NMTOKEN",	 [DECLARED_NMTOKENS] = "NMTOKENS",
	[DECLARED_NOTATION] = "NOTATION"};

int
normalize_tokens(char *value)
{
	char *target = value;

	for (const char *source = value; *source != '\0'; source++)
	{
		if (*source != ' ' || (target > value && source[1] != ' ' && source[1] != '\0'))
			*target++ = *source;
	}
	*target = '\0';
	return target - value;
}

static bool
consists_of(const char *value, int (*measure)(const char *text), bool is_list)
{
	for (;;)
	{
		int length = measure(value);

		if (length == 0 || !is_list || value[length] != ' ')
			return length > 0 && value[length] == '\0';
		value += length + 1;
	}
}

const char *
value_form_violation(DeclaredType type, const char *value)
{
	switch (type)
	{
		case DECLARED_CDATA:
			break;
		case DECLARED_ID:
		case DECLARED_IDREF:
		case DECLARED_ENTITY:
		case DECLARED_NOTATION:
			return consists_of(value, name_length, false) ? NULL : "a name";
		case DECLARED_IDREFS:
		case DECLARED_ENTITIES:
			return consists_of(value, name_length, true) ? NULL : "a list of names";
		case DECLARED_NMTOKEN:
		case DECLARED_ENUMERATION:
			return consists_of(value, token_length, false) ? NULL : "a name token";
		case DECLARED_NMTOKENS:
			/* As for xmllint, a reference to a tab or a line end may come first. */
			value += strspn(value, BLANKS);
			return consists_of(value, token_length, true) ? NULL : "a list of name tokens";
	}
	return NULL;
}

/* Reads a member of a content model or an enumeration. */
static List *
read_listed_name(Declarations *declarations, DtdReader *reader, List *names,
				 int (*measure)(const char *text), const char *what)
{
	Scanner *scanner = &reader->scanner;
	int length = measure(scanner->at);

	if (length == 0)
		scanner_expected(scanner, what);
	if (++declarations->nnames > MAX_MODEL_NAMES)
		scanner_exceed(scanner, scanner->at,
					   "content models and enumerations list more than %d names", MAX_MODEL_NAMES);
	scanner->at += length;
	return lappend(names, pnstrdup(scanner->at - length, length));
}

static Particle *
read_child_name(Declarations *declarations, DtdReader *reader, ElementDeclaration *element,
				const char *what)
{
	Particle *particle = palloc0(sizeof(Particle));

	particle->kind = PARTICLE_TYPE;
	particle->type = list_length(element->names);
	element->names = read_listed_name(declarations, reader, element->names, name_length, what);
	return particle;
}

static Particle *
read_occurrence(Scanner *scanner, Particle *particle)
{
	char c = *scanner->at;

	particle->optional |= c == '?' || c == '*';
	particle->repeats |= c == '+' || c == '*';
	scanner->at += c == '?' || c == '+' || c == '*';
	return particle;
}

/*
 * cp ::= (Name | choice | seq) ('?' | '*' | '+')?
 * choice ::= '(' S? cp (S? '|' S? cp)+ S? ')'
 * seq ::= '(' S? cp (S? ',' S? cp)* S? ')'
 *
 * Reads a choice or a sequence from after its "(", which is in the text "opened_in".
 */
static Particle *
read_group(Declarations *declarations, DtdReader *reader, ElementDeclaration *element,
		   int opened_in, int depth)
{
	Scanner *scanner = &reader->scanner;
	Particle *group = palloc0(sizeof(Particle));
	char separator = 0;

	if (depth > MAX_MODEL_DEPTH)
		scanner_exceed(scanner, scanner->at - 1, "content model is nested more than %d deep",
					   MAX_MODEL_DEPTH);
	for (;; scanner->at++)
	{
		Particle *member;

		dtd_skip_blanks(reader);
		if (scan_word(scanner, "("))
			member = read_group(declarations, reader, element, dtd_text_serial(reader), depth + 1);
		else if (starts_with(scanner->at, "#PCDATA"))
			scanner_fail(scanner, scanner->at, "Write mixed content as (#PCDATA | a | b)*.",
						 "#PCDATA must come first in a content model");
		else
			member = read_child_name(declarations, reader, element, "an element name or \"(\"");
		group->members = lappend(group->members, read_occurrence(scanner, member));
		dtd_skip_blanks(reader);
		if (*scanner->at != ',' && *scanner->at != '|')
			break;
		if (separator != 0 && *scanner->at != separator)
			scanner_fail(scanner, scanner->at, "Add brackets, as in (a, (b | c)).",
						 "one group cannot have both \",\" and \"|\"");
		separator = *scanner->at;
	}
	if (*scanner->at != ')')
		scanner_expected(scanner, "\",\", \"|\" or \")\"");
	dtd_close(reader, ")", opened_in);
	group->kind = separator == '|' ? PARTICLE_CHOICE : PARTICLE_SEQUENCE;
	if (separator == 0)
	{
		Particle *only = linitial(group->members);

		list_free(group->members);
		pfree(group);
		return only;
	}
	return group;
}

/* Mixed ::= '(' S? '#PCDATA' (S? '|' S? Name)* S? ')*' | '(' S? '#PCDATA' S? ')' */
static Particle *
read_mixed(Declarations *declarations, DtdReader *reader, ElementDeclaration *element,
		   int opened_in)
{
	Scanner *scanner = &reader->scanner;
	const char *hint = "Write mixed content as (#PCDATA | a | b)*.";
	List *members = NIL;
	Particle *choice;

	for (dtd_skip_blanks(reader); scan_word(scanner, "|"); dtd_skip_blanks(reader))
	{
		dtd_skip_blanks(reader);
		members =
			lappend(members, read_child_name(declarations, reader, element, "an element name"));
	}
	if (*scanner->at != ')' && *scanner->at != '\0')
		scanner_fail(scanner, scanner->at, hint, "expected \"|\" or \")\" in mixed content");
	dtd_close(reader, ")", opened_in);
	if (!scan_word(scanner, "*") && members != NIL && *scanner->at != '\0')
		scanner_fail(scanner, scanner->at, hint, "expected \"*\" after mixed content");
	if (members == NIL)
		return NULL;
	choice = palloc(sizeof(Particle));
	*choice = (Particle){PARTICLE_CHOICE, .optional = true, .repeats = true, .members = members};
	return choice;
}

/* elementdecl ::= '<!ELEMENT' S Name S ('EMPTY' | 'ANY' | Mixed | children) S? '>' */
static void
read_element(Declarations *declarations, DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	ElementDeclaration *element = palloc0(sizeof(ElementDeclaration));
	int opened_in;

	scanner->inside = "an ELEMENT declaration";
	dtd_require_blanks(reader);
	element->mark = dtd_mark(reader, scanner->at);
	element->name = scan_name(scanner, "a name");
	dtd_require_blanks(reader);
	opened_in = dtd_text_serial(reader);
	if (scan_word(scanner, "EMPTY"))
		element->spec = SPEC_EMPTY;
	else if (scan_word(scanner, "ANY"))
		element->spec = SPEC_ANY;
	else if (scan_word(scanner, "("))
	{
		dtd_skip_blanks(reader);
		element->spec = scan_word(scanner, "#PCDATA") ? SPEC_MIXED : SPEC_CHILDREN;
		element->model =
			element->spec == SPEC_MIXED
				? read_mixed(declarations, reader, element, opened_in)
				: read_occurrence(scanner, read_group(declarations, reader, element, opened_in, 1));
	}
	else
		scanner_expected(scanner, "EMPTY, ANY or \"(\"");
	declarations->elements = lappend(declarations->elements, element);
	if (list_length(declarations->elements) > MAX_ELEMENT_TYPES)
		scanner_exceed(scanner, scanner->at, "more than %d element types are declared",
					   MAX_ELEMENT_TYPES);
}

/* Enumeration ::= '(' S? Nmtoken (S? '|' S? Nmtoken)* S? ')', and the same of notations' names */
static List *
read_values(Declarations *declarations, DtdReader *reader, int (*measure)(const char *text))
{
	Scanner *scanner = &reader->scanner;
	List *values = NIL;

	if (!scan_word(scanner, "("))
		scanner_expected(scanner, "\"(\"");
	do
	{
		dtd_skip_blanks(reader);
		values = read_listed_name(declarations, reader, values, measure, "a value");
		dtd_skip_blanks(reader);
	} while (scan_word(scanner, "|"));
	if (!scan_word(scanner, ")"))
		scanner_expected(scanner, "\"|\" or \")\"");
	return values;
}

static DeclaredType
read_value_type(Scanner *scanner)
{
	int length = name_length(scanner->at);

	if (*scanner->at == '(')
		return DECLARED_ENUMERATION;
	for (int type = 0; type < lengthof(type_keywords); type++)
	{
		if (strlen(type_keywords[type]) == length && scan_word(scanner, type_keywords[type]))
			return type;
	}
	if (scanner->at[length] == '\0')
		scanner->at += length;
	scanner_expected(scanner, "a type such as CDATA");
}

/* DefaultDecl ::= '#REQUIRED' | '#IMPLIED' | ('#FIXED' S)? AttValue */
static void
read_default(DtdReader *reader, AttributeDeclaration *attribute)
{
	Scanner *scanner = &reader->scanner;
	StringInfoData value;

	attribute->presence = scan_word(scanner, "#REQUIRED")  ? PRESENCE_REQUIRED
						  : scan_word(scanner, "#IMPLIED") ? PRESENCE_IMPLIED
						  : scan_word(scanner, "#FIXED")   ? PRESENCE_FIXED
														   : PRESENCE_DEFAULTED;
	if (attribute->presence == PRESENCE_FIXED)
		dtd_require_blanks(reader);
	else if (attribute->presence != PRESENCE_DEFAULTED)
		return;
	else if (!is_quote(*scanner->at))
		scanner_expected(scanner, "#REQUIRED, #IMPLIED, #FIXED or a default in quotes");
	initStringInfo(&value);
	scan_attribute_value(scanner, reader->expansion, &value);
	if (attribute->type != DECLARED_CDATA)
		normalize_tokens(value.data);
	attribute->default_value = pstrdup(value.data);
	pfree(value.data);
}

/* AttDef ::= S Name S AttType S DefaultDecl */
static void
read_attribute(Declarations *declarations, DtdReader *reader, char *element)
{
	Scanner *scanner = &reader->scanner;
	AttributeDeclaration *attribute = palloc0(sizeof(AttributeDeclaration));

	if (list_length(declarations->attributes) == MAX_ATTRIBUTE_DECLARATIONS)
		scanner_exceed(scanner, scanner->at, "more than %d attributes are declared",
					   MAX_ATTRIBUTE_DECLARATIONS);
	attribute->mark = dtd_mark(reader, scanner->at);
	attribute->in_internal_subset = reader->in_internal_subset;
	attribute->element = element;
	attribute->name = scan_name(scanner, "an attribute name or \">\"");
	dtd_require_blanks(reader);
	attribute->type = read_value_type(scanner);
	if (attribute->type == DECLARED_NOTATION)
	{
		dtd_require_blanks(reader);
		attribute->values = read_values(declarations, reader, name_length);
	}
	else if (attribute->type == DECLARED_ENUMERATION)
		attribute->values = read_values(declarations, reader, token_length);
	dtd_require_blanks(reader);
	read_default(reader, attribute);
	declarations->attributes = lappend(declarations->attributes, attribute);
}

/* AttlistDecl ::= '<!ATTLIST' S Name AttDef* S? '>' */
static void
read_attribute_list(Declarations *declarations, DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	char *element;

	scanner->inside = "an ATTLIST declaration";
	dtd_require_blanks(reader);
	element = scan_name(scanner, "an element name");
	while (dtd_skip_blanks(reader) && *scanner->at != '>')
		read_attribute(declarations, reader, element);
	if (*scanner->at != '>')
		scanner_expected(scanner, "a space or \">\"");
}

/* NotationDecl ::= '<!NOTATION' S Name S (ExternalID | 'PUBLIC' S PubidLiteral) S? '>' */
static void
read_notation(Declarations *declarations, DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	NotationName *notation = palloc(sizeof(NotationName));
	ExternalId id;

	scanner->inside = "a NOTATION declaration";
	dtd_require_blanks(reader);
	notation->mark = dtd_mark(reader, scanner->at);
	notation->name = scan_name(scanner, "a name");
	dtd_check_no_colon(reader, scanner->at - strlen(notation->name), notation->name);
	dtd_require_blanks(reader);
	if (*scanner->at == '>')
		scanner_warn(scanner, scanner->at, "Add SYSTEM or PUBLIC, and an identifier in quotes.",
					 "notation \"%s\" has no identifier", notation->name);
	else if (!dtd_read_external_id(reader, &id, true))
		scanner_expected(scanner, "SYSTEM or PUBLIC");
	declarations->notations = lappend(declarations->notations, notation);
}

void
declarations_read(Declarations *declarations, DtdReader *reader)
{
	if (scan_word(&reader->scanner, "<!ELEMENT"))
		read_element(declarations, reader);
	else if (scan_word(&reader->scanner, "<!ATTLIST"))
		read_attribute_list(declarations, reader);
	else if (scan_word(&reader->scanner, "<!NOTATION"))
		read_notation(declarations, reader);
}
