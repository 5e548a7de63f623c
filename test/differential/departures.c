/*
 * departures.c
 *	  The functions that the oracle adds to libxml2, or replaces.  departures.h says why.
 */
#include "departures.h"

#include <locale.h>
#include <math.h>
#include <regex.h>
#include <wchar.h>
#include <wctype.h>

#include "document.h"

#define WHITESPACE " \t\r\n"
#define DIGITS "0123456789"

double
string_to_number(const char *text)
{
	const char *start = text + strspn(text, WHITESPACE);
	const char *end = start + (*start == '-');
	size_t whole = strspn(end, DIGITS);
	size_t fraction = end[whole] == '.' ? strspn(end + whole + 1, DIGITS) : 0;

	end += whole + (end[whole] == '.') + fraction;
	if (*end == 'e' || *end == 'E')
	{
		const char *digits = end + 1 + (end[1] == '+' || end[1] == '-');

		if (strspn(digits, DIGITS) > 0)
			end = digits + strspn(digits, DIGITS);
	}
	if (whole + fraction == 0 || end[strspn(end, WHITESPACE)] != '\0')
		return NAN;
	return strtod(start, NULL);
}

const char *
number_to_string(double number)
{
	char scientific[32];
	int ndigits = 0;
	int whole;
	const char *digits;

	if (isnan(number))
		return "NaN";
	if (number < 0)
		return format("-%s", number_to_string(-number));
	if (isinf(number))
		return "Infinity";
	if (number == 0)
		return "0";

	/* The fewest digits that tell the number from all others. */
	do
		snprintf(scientific, sizeof(scientific), "%.*e", ndigits++, number);
	while (ndigits < 17 && strtod(scientific, NULL) != number);
	whole = (int) strtol(strchr(scientific, 'e') + 1, NULL, 10) + 1;
	digits = format("%c%.*s", scientific[0], ndigits - 1, scientific + 2);
	if (whole <= 0)
		return format("0.%.*d%s", -whole, 0, digits);
	if (whole >= ndigits)
		return format("%s%.*d", digits, whole - ndigits, 0);
	return format("%.*s.%s", whole, digits, digits + whole);
}

static int
compare_xml_nodes(const void *a, const void *b)
{
	return compare_nodes(node_of(*(const xmlNodePtr *) a), node_of(*(const xmlNodePtr *) b));
}

void
sort_nodes(xmlNodeSetPtr nodes)
{
	int kept = 1;

	if (xmlXPathNodeSetIsEmpty(nodes))
		return;
	qsort(nodes->nodeTab, nodes->nodeNr, sizeof(xmlNodePtr), compare_xml_nodes);
	for (int i = 1; i < nodes->nodeNr; i++)
	{
		xmlNodePtr node = nodes->nodeTab[i];

		if (node_of(node) != node_of(nodes->nodeTab[kept - 1]))
			nodes->nodeTab[kept++] = node;
		else if (node->type == XML_NAMESPACE_DECL)
			xmlXPathNodeSetFreeNs((xmlNsPtr) node);
	}
	nodes->nodeNr = kept;
}

void
append_nodes(xmlNodeSetPtr to, xmlNodeSetPtr from)
{
	for (int i = 0; i < xmlXPathNodeSetGetLength(from); i++)
		xmlXPathNodeSetAddUnique(to, from->nodeTab[i]);
}

const char *
object_to_string(xmlXPathObjectPtr object)
{
	switch (object->type)
	{
		case XPATH_NODESET:
			sort_nodes(object->nodesetval);
			if (xmlXPathNodeSetIsEmpty(object->nodesetval))
				return "";
			return node_value(node_of(object->nodesetval->nodeTab[0]));
		case XPATH_NUMBER:
			return number_to_string(object->floatval);
		case XPATH_BOOLEAN:
			return object->boolval ? "true" : "false";
		default:
			return format("%s", object->stringval);
	}
}

static const char *
pop_string(xmlXPathParserContextPtr parser)
{
	xmlXPathObjectPtr object = valuePop(parser);
	const char *text = object_to_string(object);

	xmlXPathFreeObject(object);
	return text;
}

/* One number for a number or a boolean, and one for each node of a node-set. */
static double *
pop_numbers(xmlXPathParserContextPtr parser, int *count)
{
	xmlXPathObjectPtr object = valuePop(parser);
	double *numbers;

	*count = object->type == XPATH_NODESET ? xmlXPathNodeSetGetLength(object->nodesetval) : 1;
	numbers = allocate(*count * sizeof(double));
	if (object->type == XPATH_NODESET)
	{
		sort_nodes(object->nodesetval);
		for (int i = 0; i < *count; i++)
			numbers[i] = string_to_number(node_value(node_of(object->nodesetval->nodeTab[i])));
	}
	else
		numbers[0] = xmlXPathCastToNumber(object);
	xmlXPathFreeObject(object);
	return numbers;
}

static void
call_string(xmlXPathParserContextPtr parser, int nargs)
{
	void *start = mark();
	const char *text = nargs > 0 ? pop_string(parser) : node_value(node_of(parser->context->node));

	valuePush(parser, xmlXPathNewCString(text));
	release(start);
}

static void
call_number(xmlXPathParserContextPtr parser, int nargs)
{
	void *start = mark();

	if (nargs > 0 && (parser->value->type == XPATH_NUMBER || parser->value->type == XPATH_BOOLEAN))
	{
		xmlXPathNumberFunction(parser, nargs);
		return;
	}
	call_string(parser, nargs);
	xmlXPathReturnNumber(parser, string_to_number(pop_string(parser)));
	release(start);
}

static void
call_sum(xmlXPathParserContextPtr parser, int nargs)
{
	void *start = mark();
	int count;
	double *numbers = pop_numbers(parser, &count);
	double sum = count > 0 ? numbers[0] : 0;

	for (int i = 1; i < count; i++)
		sum += numbers[i];
	xmlXPathReturnNumber(parser, sum);
	release(start);
}

static bool
numbers_compare(const char *op, double left, double right)
{
	if (op[0] == '!')
		return left != right;
	return (strchr(op, '=') && left == right) || (op[0] == '<' && left < right) ||
		   (op[0] == '>' && left > right);
}

/* compare-numbers(op, left, right) */
static void
call_compare_numbers(xmlXPathParserContextPtr parser, int nargs)
{
	void *start = mark();
	int nleft;
	int nright;
	double *right = pop_numbers(parser, &nright);
	double *left = pop_numbers(parser, &nleft);
	const char *op = pop_string(parser);
	bool found = false;

	for (int i = 0; i < nleft && !found; i++)
		for (int j = 0; j < nright && !found; j++)
			found = numbers_compare(op, left[i], right[j]);
	xmlXPathReturnBoolean(parser, found);
	release(start);
}

/* in-order(nodes, ...): their union, in document order */
static void
call_in_order(xmlXPathParserContextPtr parser, int nargs)
{
	xmlNodeSetPtr all = xmlXPathNodeSetCreate(NULL);

	for (int i = 0; i < nargs; i++)
	{
		xmlNodeSetPtr nodes = xmlXPathPopNodeSet(parser);

		append_nodes(all, nodes);
		xmlXPathFreeNodeSet(nodes);
	}
	sort_nodes(all);
	xmlXPathReturnNodeSet(parser, all);
}

static void
call_in_reverse_order(xmlXPathParserContextPtr parser, int nargs)
{
	xmlNodeSetPtr nodes;

	call_in_order(parser, nargs);
	nodes = parser->value->nodesetval;
	for (int i = 0, j = nodes->nodeNr - 1; i < j; i++, j--)
	{
		xmlNodePtr first = nodes->nodeTab[i];

		nodes->nodeTab[i] = nodes->nodeTab[j];
		nodes->nodeTab[j] = first;
	}
}

/* compare-order(left, right), of single nodes: negative if the left one comes first */
static void
call_compare_order(xmlXPathParserContextPtr parser, int nargs)
{
	xmlNodeSetPtr right = xmlXPathPopNodeSet(parser);
	xmlNodeSetPtr left = xmlXPathPopNodeSet(parser);

	xmlXPathReturnNumber(parser, compare_xml_nodes(left->nodeTab, right->nodeTab));
	xmlXPathFreeNodeSet(left);
	xmlXPathFreeNodeSet(right);
}

static void
call_lang(xmlXPathParserContextPtr parser, int nargs)
{
	xmlNodePtr node = parser->context->node;

	if (node->type == XML_NAMESPACE_DECL)
		parser->context->node = (xmlNodePtr) ((xmlNsPtr) node)->next;
	xmlXPathLangFunction(parser, nargs);
	parser->context->node = node;
}

static void
call_ends_with(xmlXPathParserContextPtr parser, int nargs)
{
	void *start = mark();
	const char *suffix = pop_string(parser);
	const char *text = pop_string(parser);

	xmlXPathReturnBoolean(parser, strlen(text) >= strlen(suffix) &&
									  equal(text + strlen(text) - strlen(suffix), suffix));
	release(start);
}

static void
map_characters(xmlXPathParserContextPtr parser, wint_t (*map)(wint_t))
{
	void *start = mark();
	const char *text = pop_string(parser);
	size_t size = strlen(text) + 1;
	wchar_t *wide = allocate(size * sizeof(wchar_t));

	mbstowcs(wide, text, size);
	for (wchar_t *character = wide; *character; character++)
		*character = (wchar_t) map(*character);
	valuePush(parser, xmlXPathNewCString(format("%ls", wide)));
	release(start);
}

static void
call_lower_case(xmlXPathParserContextPtr parser, int nargs)
{
	map_characters(parser, towlower);
}

static void
call_upper_case(xmlXPathParserContextPtr parser, int nargs)
{
	map_characters(parser, towupper);
}

/* For patterns that mean the same to POSIX, but for the dot, and for the flag "i". */
static void
call_matches(xmlXPathParserContextPtr parser, int nargs)
{
	void *start = mark();
	int flags = nargs > 2 && equal(pop_string(parser), "i") ? REG_ICASE : 0;
	const char *pattern = replace(pop_string(parser), '.', "[^\n\r]");
	regex_t regex;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB | flags) != 0)
		fatal("could not compile the pattern \"%s\"", pattern);
	xmlXPathReturnBoolean(parser, regexec(&regex, pop_string(parser), 0, NULL, 0) == 0);
	regfree(&regex);
	release(start);
}

void
replace_function(xmlXPathContextPtr context, const char *name, xmlXPathFunction function)
{
	xmlXPathRegisterFunc(context, BAD_CAST name, NULL);
	xmlXPathRegisterFunc(context, BAD_CAST name, function);
}

void
register_corrections(xmlXPathContextPtr context)
{
	if (setlocale(LC_CTYPE, "C.UTF-8") == NULL)
		fatal("the locale C.UTF-8 is missing");
	replace_function(context, "string", call_string);
	replace_function(context, "number", call_number);
	replace_function(context, "sum", call_sum);
	replace_function(context, "compare-numbers", call_compare_numbers);
	replace_function(context, "in-order", call_in_order);
	replace_function(context, "in-reverse-order", call_in_reverse_order);
	replace_function(context, "compare-order", call_compare_order);
	replace_function(context, "lang", call_lang);
	replace_function(context, "ends-with", call_ends_with);
	replace_function(context, "lower-case", call_lower_case);
	replace_function(context, "upper-case", call_upper_case);
	replace_function(context, "matches", call_matches);
}
