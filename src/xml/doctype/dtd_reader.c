/*
 * dtd_reader.c
 *	  Reads the DOCTYPE, entity declarations, parameter entities and conditional sections.
 *
 * xpra does not leave DTDs to libxml2, whose versions differ in which they accept.  A stored DTD
 * has to mean the same after an upgrade of the system.
 *
 * A parameter entity is not copied into the text: the scanner moves into the entity's text, and
 * back at its end.  Both moves count as a blank, so no token crosses them.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include "xml/doctype/dtd_reader.h"

#define PUBLIC_ID_CHARACTERS                                                                       \
	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-'()+,./:=?;!*#@$_% \r\n"

DtdMark
dtd_mark(const DtdReader *reader, const char *at)
{
	const DtdFrame *frame = &reader->frames[reader->depth];
	DtdMark mark = {.at = at};

	if (frame->module == NULL)
	{
		mark.entity = frame->open.entity;
		mark.in_entity = at;
	}
	for (; frame->module == NULL; frame--)
		mark.at = frame->reference;
	mark.module = frame->module;
	return mark;
}

static void
start_text(DtdReader *reader, const Module *module)
{
	reader->frames[0] = (DtdFrame){.module = module, .serial = ++reader->last_serial};
	reader->scanner.at = module->body;
}

/* Its declaration may be in a text that is not read, so a document gets the benefit of the doubt.
 */
static void
handle_undeclared(DtdReader *reader, const char *at, const char *name)
{
	if (reader->open_module != NULL || (!reader->has_unread_text && reader->last_serial == 1))
		scanner_fail(&reader->scanner, at, "Declare a parameter entity before it is used.",
					 "entity \"%s\" is not declared", name);
	if (!reader->has_unread_text)
		scanner_warn(&reader->scanner, at, NULL, "entity \"%s\" is not declared", name);
}

/* Moves from a reference into the text of its parameter entity. */
static void
enter_entity(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	const char *at = scanner->at;
	char *name = scan_entity_reference(scanner);
	Entity *entity = entity_table_find(&reader->expansion->entities, name, true);
	const OpenEntity *open = reader->depth > 0 ? &reader->frames[reader->depth].open : NULL;

	if (entity == NULL)
		handle_undeclared(reader, at, name);
	pfree(name);
	reader->has_unread_entity |= entity == NULL;
	if (entity == NULL)
		return;
	check_nesting(scanner, at, entity, open, MAX_LITERAL_ENTITY_DEPTH);
	expansion_charge(reader->expansion, scanner, at, entity);
	if (entity->text == NULL && reader->open_module == NULL)
	{
		reader->has_unread_text = reader->has_unread_entity = true;
		return;
	}
	if (entity->text == NULL)
	{
		entity->module = reader->open_module(reader, entity->declared_in, &entity->id);
		entity_set_text(entity, entity->module->body);
	}
	reader->frames[++reader->depth] = (DtdFrame){.open = {open, entity},
												 .module = entity->module,
												 .reference = at,
												 .resume = scanner->at,
												 .serial = ++reader->last_serial};
	scanner->at = entity->text;
	scanner->in_entity = entity->module == NULL;
}

static void
leave_entity(DtdReader *reader)
{
	reader->scanner.at = reader->frames[reader->depth--].resume;
	reader->scanner.in_entity = reader->frames[reader->depth].module == NULL;
}

static void
enter_entity_in_declaration(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	const char *at = scanner->at;

	if (reader->in_internal_subset && reader->depth == 0)
		scanner_fail(scanner, at, "An internal subset can refer to one only between declarations.",
					 "parameter entity \"%s\" is not allowed here", scan_entity_reference(scanner));
	enter_entity(reader);
}

static bool
skip_separators(DtdReader *reader, void (*enter)(DtdReader *reader))
{
	Scanner *scanner = &reader->scanner;
	bool skipped = false;

	for (;; skipped = true)
	{
		const char *at = scanner->at;

		if (at[0] == '%' && at[1] != '\0' && !is_blank(at[1]))
			enter(reader);
		else if (at[0] == '\0' && reader->depth > 0)
			leave_entity(reader);
		else if (!scan_blanks(scanner))
			return skipped;
	}
}

bool
dtd_skip_blanks(DtdReader *reader)
{
	return skip_separators(reader, enter_entity_in_declaration);
}

void
dtd_require_blanks(DtdReader *reader)
{
	if (!dtd_skip_blanks(reader))
		scanner_expected(&reader->scanner, "a space");
}

void
dtd_close(DtdReader *reader, const char *delimiter, int opened_in)
{
	Scanner *scanner = &reader->scanner;
	const char *at = scanner->at;

	if (!scan_word(scanner, delimiter))
		scanner_expected(scanner, psprintf("\"%s\"", delimiter));
	if (dtd_text_serial(reader) != opened_in)
		scanner_fail(scanner, at,
					 "A parameter entity must hold both ends of a declaration, group or section, "
					 "or neither.",
					 "\"%s\" closes what was opened in another entity", delimiter);
}

void
dtd_check_no_colon(DtdReader *reader, const char *at, const char *name)
{
	if (strchr(name, ':') != NULL)
		(reader->requires_namespaces ? scanner_fail : scanner_warn)(
			&reader->scanner, at,
			"Namespaces in XML allows a colon only in names of elements and attributes.",
			"name \"%s\" has a colon", name);
}

static char *
read_literal(DtdReader *reader, const char *what)
{
	const char *start = reader->scanner.at + 1;

	return pnstrdup(start, scan_literal(&reader->scanner, what) - start);
}

/* ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral */
bool
dtd_read_external_id(DtdReader *reader, ExternalId *id, bool may_be_public)
{
	Scanner *scanner = &reader->scanner;

	if (scan_word(scanner, "PUBLIC"))
	{
		const char *text;
		size_t allowed;

		dtd_require_blanks(reader);
		text = scanner->at + 1;
		id->public_id = read_literal(reader, "a public identifier");
		allowed = strspn(id->public_id, PUBLIC_ID_CHARACTERS);
		if (id->public_id[allowed] != '\0')
			scanner_fail(scanner, text + allowed,
						 "It may hold only ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%.",
						 "character is not allowed in a public identifier");
		if (may_be_public && !(dtd_skip_blanks(reader) && is_quote(*scanner->at)))
			return true;
		if (!may_be_public)
			dtd_require_blanks(reader);
	}
	else if (scan_word(scanner, "SYSTEM"))
		dtd_require_blanks(reader);
	else
		return false;
	id->system_id = read_literal(reader, "a system identifier");
	return true;
}

/* A character reference is expanded now, and a general entity where the value is used. */
static void
copy_reference(DtdReader *reader, bool is_included, StringInfo value)
{
	Scanner *scanner = &reader->scanner;
	const char *at = scanner->at;
	int length = name_length(at + 1);
	char character[4];

	if (at[1] == '#')
	{
		appendBinaryStringInfo(value, character, scan_character_reference(scanner, character));
		return;
	}
	if (is_included && (length == 0 || at[1 + length] != ';'))
		scanner_warn(scanner, scanner->at++, NULL, "\"&\" does not start a reference");
	else
		pfree(scan_entity_reference(scanner));
	appendBinaryStringInfo(value, at, scanner->at - at);
}

/* EntityValue ::= '"' ([^%&"] | PEReference | Reference)* '"', or the same with apostrophes */
static char *
read_entity_value(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	const char *start = scanner->at;
	const char *end = scan_literal(scanner, "an entity value");
	const char delimiters[] = {*start, '%', '&', '\0'};
	int depth = reader->depth;
	StringInfoData value;
	char *result;

	initStringInfo(&value);
	scanner->at = start + 1;
	while (reader->depth > depth || scanner->at < end)
	{
		const char *at = scanner->at;
		bool is_included = reader->depth > depth;

		if (*at == '\0')
			leave_entity(reader);
		else if (*at == '%')
			enter_entity_in_declaration(reader);
		else if (*at == '&')
			copy_reference(reader, is_included, &value);
		else
		{
			/* A quote in the text of a parameter entity does not end the value. */
			scan_characters(scanner, at + strcspn(at, is_included ? "%&" : delimiters));
			appendBinaryStringInfo(&value, at, scanner->at - at);
		}
	}
	scanner->at = end + 1;
	result = pstrdup(value.data);
	pfree(value.data);
	return result;
}

/* NDataDecl ::= S 'NDATA' S Name */
static void
read_notation_name(DtdReader *reader, Entity *entity)
{
	Scanner *scanner = &reader->scanner;
	DtdMark mark;

	if (!dtd_skip_blanks(reader) || !scan_word(scanner, "NDATA"))
		return;
	entity->kind = ENTITY_UNPARSED;
	dtd_require_blanks(reader);
	mark = dtd_mark(reader, scanner->at);
	if (*scanner->at == '>')
		scanner_warn(scanner, scanner->at, NULL, "unparsed entity \"%s\" names no notation",
					 entity->name);
	else if (reader->found_notation_use != NULL)
		reader->found_notation_use(reader, scan_name(scanner, "a notation name"), mark);
	else
		pfree(scan_name(scanner, "a notation name"));
}

static void
read_external_entity(DtdReader *reader, Entity *entity)
{
	Scanner *scanner = &reader->scanner;

	entity->kind = ENTITY_EXTERNAL;
	if (!dtd_read_external_id(reader, &entity->id, false))
		scanner_expected(scanner, "a value in quotes, SYSTEM or PUBLIC");
	entity->declared_in = dtd_mark(reader, scanner->at).module;
	entity->in_document =
		reader->in_internal_subset && entity->declared_in == reader->frames[0].module;
	if (strchr(entity->id.system_id, '#') != NULL)
		scanner_warn(scanner, scanner->at - 1 - strlen(strchr(entity->id.system_id, '#')),
					 "Write %23 for a \"#\" in a file name.",
					 "system identifier of entity \"%s\" has a fragment", entity->name);
	if (!entity->is_parameter)
		read_notation_name(reader, entity);
}

/* XML 1.0, section 4.6.  References keep their usual meaning in any case. */
static bool
is_proper_redeclaration(const Entity *entity, char character)
{
	const char *text = entity->text != NULL ? entity->text : "";
	bool is_hexadecimal = starts_with(text, "&#x");
	char *end;

	if (!starts_with(text, "&#"))
		return text[0] == character && text[1] == '\0' && character != '<' && character != '&';
	return strtol(text + 2 + is_hexadecimal, &end, is_hexadecimal ? 16 : 10) == character &&
		   strcmp(end, ";") == 0;
}

/*
 * EntityDecl ::= '<!ENTITY' S Name S (EntityValue | ExternalID NDataDecl?) S? '>'
 *				| '<!ENTITY' S '%' S Name S (EntityValue | ExternalID) S? '>'
 */
static void
read_entity_declaration(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	Entity entity = {.kind = ENTITY_INTERNAL};
	char predefined;

	scanner->inside = "an ENTITY declaration";
	dtd_require_blanks(reader);
	entity.is_parameter = scan_word(scanner, "%");
	if (entity.is_parameter)
		dtd_require_blanks(reader);
	entity.name = scan_name(scanner, "a name");
	dtd_check_no_colon(reader, scanner->at - strlen(entity.name), entity.name);
	dtd_require_blanks(reader);
	if (is_quote(*scanner->at))
		entity_set_text(&entity, read_entity_value(reader));
	else
		read_external_entity(reader, &entity);

	predefined = entity.is_parameter ? 0 : predefined_entity(entity.name);
	if (predefined != 0 && !is_proper_redeclaration(&entity, predefined))
		scanner_warn(scanner, scanner->at, psprintf("Its value must be \"&#38;#%d;\".", predefined),
					 "predefined entity \"%s\" is declared with another meaning", entity.name);
	entity_table_add(&reader->expansion->entities, &entity);
}

static void
read_instruction(DtdReader *reader)
{
	const char *at = reader->scanner.at;
	const char *data;
	char *target = scan_instruction(&reader->scanner, &data);

	dtd_check_no_colon(reader, at + strlen("<?"), target);
	if (reader->found_instruction != NULL)
		reader->found_instruction(reader, target, data, reader->scanner.at - strlen("?>") - data);
	pfree(target);
}

/* Reads a comment or a processing instruction, if one comes next. */
static bool
read_remark(DtdReader *reader)
{
	if (starts_with(reader->scanner.at, "<!--"))
		scan_comment(&reader->scanner);
	else if (starts_with(reader->scanner.at, "<?"))
		read_instruction(reader);
	else
		return false;
	return true;
}

/* ignoreSectContents ::= Ignore ('<![' ignoreSectContents ']]>' Ignore)*, and the section's end */
static void
skip_ignored_section(Scanner *scanner)
{
	const char *start = scanner->at;
	const char *forbidden;

	for (int depth = 1; depth > 0;)
	{
		scanner->at += strcspn(scanner->at, "<]");
		if (*scanner->at == '\0')
			scanner_ends_early(scanner, start, scanner->inside);
		if (scan_word(scanner, "<!["))
			depth++;
		else if (scan_word(scanner, "]]>"))
			depth--;
		else
			scanner->at++;
	}
	if ((forbidden = find_forbidden_character(start, scanner->at)) != NULL)
		scanner_warn(scanner, forbidden, NULL,
					 "ignored section holds a character that XML forbids");
}

/*
 * conditionalSect ::= '<![' S? ('INCLUDE' | 'IGNORE') S? '[' ... ']]>'
 *
 * Returns true, with the scanner at its contents, if the section is included.
 */
static bool
open_section(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	int serial = dtd_text_serial(reader);
	bool is_included;

	if (reader->in_internal_subset &&
		dtd_mark(reader, scanner->at).module == reader->frames[0].module)
		scanner_fail(scanner, scanner->at, NULL,
					 "conditional section is not allowed in the internal subset");
	scanner->inside = "a conditional section";
	scanner->at += strlen("<![");
	dtd_skip_blanks(reader);
	is_included = scan_word(scanner, "INCLUDE");
	if (!is_included && !scan_word(scanner, "IGNORE"))
		scanner_expected(scanner, "INCLUDE or IGNORE");
	dtd_skip_blanks(reader);
	dtd_close(reader, "[", serial);
	if (!is_included)
		skip_ignored_section(scanner);
	return is_included;
}

/* markupdecl ::= elementdecl | AttlistDecl | EntityDecl | NotationDecl, without PI and Comment */
static void
read_markup_declaration(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	int serial = dtd_text_serial(reader);

	if (scan_word(scanner, "<!ENTITY"))
		read_entity_declaration(reader);
	else if (starts_with(scanner->at, "<!ELEMENT") || starts_with(scanner->at, "<!ATTLIST") ||
			 starts_with(scanner->at, "<!NOTATION"))
		reader->read_declaration(reader);
	else if (*scanner->at == '<' && strchr(scanner->at, '>') == NULL)
		scanner_ends_early(scanner, scanner->at, "a declaration");
	else
		scanner_expected(scanner, "<!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION");
	dtd_skip_blanks(reader);
	dtd_close(reader, ">", serial);
}

/* Reads up to the "]" that ends an internal subset, or to the end of an external one. */
static void
read_declarations(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;
	char terminator = reader->in_internal_subset ? ']' : '\0';
	int capacity = 8;
	int *sections = palloc(capacity * sizeof(int)); /* the texts that the open ones start in */
	int nsections = 0;

	for (;;)
	{
		int serial;

		CHECK_FOR_INTERRUPTS();
		skip_separators(reader, enter_entity);
		serial = dtd_text_serial(reader);
		if (reader->depth == 0 && *scanner->at == terminator && nsections == 0)
			break;
		scanner->inside = nsections > 0				   ? "a conditional section"
						  : reader->in_internal_subset ? "the internal subset"
													   : "the DTD";
		if (nsections > 0 && *scanner->at == ']')
			dtd_close(reader, "]]>", sections[--nsections]);
		else if (starts_with(scanner->at, "<!["))
		{
			if (nsections == capacity)
				sections = repalloc(sections, (capacity *= 2) * sizeof(int));
			if (open_section(reader))
				sections[nsections++] = serial;
		}
		else if (!read_remark(reader))
			read_markup_declaration(reader);
	}
	pfree(sections);
}

void
dtd_read_subset(DtdReader *reader, const Module *module)
{
	reader->in_internal_subset = false;
	start_text(reader, module);
	read_declarations(reader);
}

/* doctypedecl ::= '<!DOCTYPE' S Name (S ExternalID)? S? ('[' intSubset ']' S?)? '>' */
void
dtd_read_doctype(DtdReader *reader, const Module *module)
{
	Scanner *scanner = &reader->scanner;
	ExternalId id = {NULL};

	reader->in_internal_subset = true;
	start_text(reader, module);
	do
		scan_blanks(scanner);
	while (read_remark(reader));

	scanner->inside = "the DOCTYPE";
	if (!scan_word(scanner, "<!DOCTYPE"))
		scanner_fail(scanner, scanner->at, NULL, "DOCTYPE must be written in capitals");
	if (!scan_blanks(scanner) && name_length(scanner->at) > 0)
		scanner_warn(scanner, scanner->at, NULL, "a space is missing after \"<!DOCTYPE\"");
	reader->doctype_name = scan_name(scanner, "the root element's name");
	scan_blanks(scanner);
	reader->has_unread_text = dtd_read_external_id(reader, &id, false);
	scan_blanks(scanner);
	if (starts_with(scanner->at, ">["))
		scanner_warn(scanner, scanner->at++, NULL, "\">\" precedes the internal subset");
	if (scan_word(scanner, "["))
	{
		read_declarations(reader);
		scanner->at++;
		scanner->inside = "the DOCTYPE";
		scan_blanks(scanner);
	}
	dtd_close(reader, ">", dtd_text_serial(reader));
	reader->doctype_end = scanner->at;
	if (id.system_id != NULL && reader->open_module != NULL)
		dtd_read_subset(reader, reader->open_module(reader, module, &id));
}
