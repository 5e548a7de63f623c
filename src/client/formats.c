/*
 * formats.c
 *	  Writes rows as text, CSV, JSON, lines of JSON or XML.
 */
#include "postgres_fe.h"

#include "common/logging.h"

#include "client/formats.h"

/* Appends "text", with each character of "special" replaced by its member of "escapes". */
static void
append_escaped(StringInfo out, const char *text, const char *special, const char *const *escapes)
{
	for (;;)
	{
		size_t plain = strcspn(text, special);

		appendBinaryStringInfo(out, text, plain);
		text += plain;
		if (*text == '\0')
			return;
		appendStringInfoString(out, escapes[strchr(special, *text++) - special]);
	}
}

/* A node's value goes out as it is.  Columns are escaped as by COPY, so that a row is a line. */
static void
text_row(StringInfo out, const Row *row)
{
	static const char *const escapes[] = {"\\\\", "\\t", "\\n", "\\r"};

	for (int i = row->is_node ? row->nfields - 1 : 0; i < row->nfields; i++)
	{
		if (row->values[i] != NULL)
			append_escaped(out, row->values[i], row->is_node ? "" : "\\\t\n\r", escapes);
		appendStringInfoChar(out, i + 1 < row->nfields ? '\t' : '\n');
	}
}

/* As COPY does, this quotes an empty string to tell it from null, and its own end marker. */
static void
csv_line(StringInfo out, int nfields, const char **fields)
{
	static const char *const escapes[] = {"\"\""};

	for (int i = 0; i < nfields; i++)
	{
		const char *field = fields[i];

		if (field != NULL &&
			(field[0] == '\0' || strpbrk(field, "\",\r\n") != NULL || strcmp(field, "\\.") == 0))
		{
			appendStringInfoChar(out, '"');
			append_escaped(out, field, "\"", escapes);
			appendStringInfoChar(out, '"');
		}
		else if (field != NULL)
			appendStringInfoString(out, field);
		appendStringInfoChar(out, i + 1 < nfields ? ',' : '\n');
	}
}

static void
csv_header(StringInfo out, const Row *row)
{
	csv_line(out, row->nfields, row->names);
}

static void
csv_row(StringInfo out, const Row *row)
{
	csv_line(out, row->nfields, row->values);
}

void
append_json_string(StringInfo out, const char *text)
{
	appendStringInfoChar(out, '"');
	for (; *text != '\0'; text++)
	{
		if (*text == '"' || *text == '\\')
			appendStringInfo(out, "\\%c", *text);
		else if (*text == '\n' || *text == '\t')
			appendStringInfoString(out, *text == '\n' ? "\\n" : "\\t");
		else if ((unsigned char) *text < ' ')
			appendStringInfo(out, "\\u%04x", *text);
		else
			appendStringInfoCharMacro(out, *text);
	}
	appendStringInfoChar(out, '"');
}

void
append_json_key(StringInfo members, const char *key)
{
	if (members->len > 0)
		appendStringInfoChar(members, ',');
	append_json_string(members, key);
	appendStringInfoChar(members, ':');
}

static void
json_header(StringInfo out, const Row *row)
{
	appendStringInfoChar(out, '[');
}

static bool
has_kind(const Row *row, const char *kind)
{
	return row->is_node && row->values[FIELD_KIND] != NULL &&
		   strcmp(row->values[FIELD_KIND], kind) == 0;
}

/* Ids are strings too: they can exceed what a JSON reader's numbers hold exactly. */
static void
json_field(StringInfo out, const Row *row, int field)
{
	if (row->values[field] == NULL)
		appendStringInfoString(out, "null");
	else if (field == FIELD_VALUE && (has_kind(row, "map") || has_kind(row, "array")))
		appendStringInfoString(out, row->values[field]);
	else
		append_json_string(out, row->values[field]);
}

static void
json_fields(StringInfo out, const Row *row)
{
	appendStringInfoChar(out, '{');
	for (int i = 0; i < row->nfields; i++)
	{
		append_json_string(out, row->names[i]);
		appendStringInfoString(out, ": ");
		json_field(out, row, i);
		appendStringInfoString(out, i + 1 < row->nfields ? ", " : "}");
	}
}

static void
json_row(StringInfo out, const Row *row)
{
	appendStringInfoString(out, row->number > 0 ? ",\n  " : "\n  ");
	json_fields(out, row);
}

/* JSON has no NaN and no infinities, so those stay strings. */
static bool
is_json_literal(const Row *row)
{
	const char *value = row->values[FIELD_VALUE];

	return value != NULL && (has_kind(row, "boolean") ||
							 (has_kind(row, "number") && strpbrk(value, "0123456789") != NULL));
}

static void
json_line(StringInfo out, const Row *row)
{
	if (!row->is_node)
		json_fields(out, row);
	else if (is_json_literal(row))
		appendStringInfoString(out, row->values[FIELD_VALUE]);
	else
		json_field(out, row, FIELD_VALUE);
	appendStringInfoChar(out, '\n');
}

static const char *const xml_escapes[] = {"&amp;",	"&lt;",	 "&gt;", "&#13;",
										  "&quot;", "&#10;", "&#9;"};

static void
xml_text(StringInfo out, const char *text)
{
	append_escaped(out, text, "&<>\r", xml_escapes);
}

/* A name may hold control characters, which XML cannot. */
static void
xml_attribute(StringInfo out, const char *name, const char *value)
{
	int start = out->len;

	appendStringInfo(out, " %s=\"", name);
	append_escaped(out, value, "&<>\r\"\n\t", xml_escapes);
	appendStringInfoChar(out, '"');
	for (int i = start; i < out->len; i++)
		if ((unsigned char) out->data[i] < ' ')
			pg_fatal("a name holds the character 0x%02x, which XML does not allow", out->data[i]);
}

static void
xml_header(StringInfo out, const Row *row)
{
	appendStringInfoString(out, "<results>\n");
}

static void
xml_node(StringInfo out, const Row *row)
{
	const char *value = row->values[row->nfields - 1];

	for (int i = 0; i < row->nfields - 1; i++)
		if (row->values[i] != NULL)
			xml_attribute(out, row->names[i], row->values[i]);
	appendStringInfoChar(out, '>');
	if (value != NULL)
		(row->is_markup ? appendStringInfoString : xml_text)(out, value);
}

static void
xml_columns(StringInfo out, const Row *row)
{
	appendStringInfoChar(out, '>');
	for (int i = 0; i < row->nfields; i++)
	{
		if (row->values[i] == NULL)
			continue;
		appendStringInfoString(out, "<column");
		xml_attribute(out, "name", row->names[i]);
		appendStringInfoChar(out, '>');
		xml_text(out, row->values[i]);
		appendStringInfoString(out, "</column>");
	}
}

static void
xml_row(StringInfo out, const Row *row)
{
	appendStringInfoString(out, "  <result");
	(row->is_node ? xml_node : xml_columns)(out, row);
	appendStringInfoString(out, "</result>\n");
}

const Format *
find_format(const char *name)
{
	static const Format formats[] = {{"text", false, NULL, text_row, ""},
									 {"csv", false, csv_header, csv_row, ""},
									 {"json", false, json_header, json_row, "\n]\n"},
									 {"jsonl", false, NULL, json_line, ""},
									 {"xml", true, xml_header, xml_row, "</results>\n"}};

	for (int i = 0; i < lengthof(formats); i++)
		if (pg_strcasecmp(formats[i].name, name) == 0)
			return &formats[i];
	pg_fatal("unknown format \"%s\": expected text, csv, json, jsonl or xml", name);
}
