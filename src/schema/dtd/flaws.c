/*
 * flaws.c
 *	  The validity constraints of XML 1.0 that a DTD can break by itself.
 *
 * Three of them are errors.  The others leave no doubt about which documents are valid, and are
 * warnings.  Do not make an error of one: collections exist whose stored DTD breaks it.
 */
#include "postgres.h"

#include "schema/dtd/flaws.h"
#include "xml/doctype/modules.h"

/* Scopes of Checker.names.  Each further one holds the names of one list. */
enum
{
	SCOPE_ELEMENTS,
	SCOPE_NOTATIONS,
	SCOPE_ATTRIBUTE_LISTS, /* numbered by the scope of the element's attributes */
	SCOPE_WITH_NOTATION,   /* elements that have an attribute of that type */
	SCOPE_WITH_EXTERNAL_ID,
	SCOPE_WITH_INTERNAL_ID,
	SCOPE_FIRST_LIST
};

typedef struct Checker
{
	const Declarations *declarations;
	Warnings *warnings;
	NameTable *names;
	int next_scope;
} Checker;

static void complain(Checker *checker, int level, DtdMark mark, const char *format, ...)
	pg_attribute_printf(4, 5);

static void
complain(Checker *checker, int level, DtdMark mark, const char *format, ...)
{
	Failure failure = {ERRCODE_INVALID_XML_DOCUMENT};
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(failure.cause, sizeof(failure.cause), format, arguments);
	va_end(arguments);
	report_in_module(level, &failure, mark, checker->warnings);
}

static bool
has_name(const Checker *checker, int scope, const char *name)
{
	return name_table_find(checker->names, scope, name) >= 0;
}

/* Returns false if the name is in the scope already. */
static bool
add_name(Checker *checker, int scope, const char *name)
{
	bool is_new = !has_name(checker, scope, name);

	CHECK_FOR_INTERRUPTS();
	name_table_add(checker->names, scope, name, 0);
	return is_new;
}

static int
compare_names(const ListCell *a, const ListCell *b)
{
	return strcmp(lfirst(a), lfirst(b));
}

/* A name that the list has twice, or NULL. */
static const char *
find_repeat(const List *names)
{
	List *sorted = list_copy(names);
	const char *repeat = NULL;

	CHECK_FOR_INTERRUPTS();
	list_sort(sorted, compare_names);
	for (int i = 1; i < list_length(sorted) && repeat == NULL; i++)
	{
		if (strcmp(list_nth(sorted, i - 1), list_nth(sorted, i)) == 0)
			repeat = list_nth(sorted, i);
	}
	list_free(sorted);
	return repeat;
}

static bool
is_listed(const List *names, const char *name)
{
	ListCell *cell;

	foreach(cell, names)
	{
		if (strcmp(lfirst(cell), name) == 0)
			return true;
	}
	return false;
}

/* Unique Element Type Declaration; No Duplicate Types */
static void
check_element(Checker *checker, const ElementDeclaration *element, int number)
{
	const char *repeat = element->spec == SPEC_MIXED ? find_repeat(element->names) : NULL;

	if (name_table_add(checker->names, SCOPE_ELEMENTS, element->name, number) != number)
		complain(checker, ERROR, element->mark, "element \"%s\" is declared twice", element->name);
	if (repeat != NULL)
		complain(checker, WARNING, element->mark,
				 "mixed content of element \"%s\" lists \"%s\" twice", element->name, repeat);
}

/* Notation Declared */
static void
check_notation_use(Checker *checker, DtdMark mark, const char *name)
{
	if (!has_name(checker, SCOPE_NOTATIONS, name))
		complain(checker, WARNING, mark, "notation \"%s\" is not declared", name);
}

/* One ID per Element Type; ID Attribute Default */
static void
check_id_attribute(Checker *checker, const AttributeDeclaration *attribute)
{
	const char *element = attribute->element;
	bool is_internal = attribute->in_internal_subset;
	bool is_first_in_subset =
		add_name(checker, is_internal ? SCOPE_WITH_INTERNAL_ID : SCOPE_WITH_EXTERNAL_ID, element);

	/* A DOCTYPE may add an ID to an element that has one in the DTD that it names. */
	if (!is_first_in_subset || (!is_internal && has_name(checker, SCOPE_WITH_INTERNAL_ID, element)))
		complain(checker, is_first_in_subset ? WARNING : ERROR, attribute->mark,
				 "element \"%s\" has more than one ID attribute", element);
	if (attribute->default_value != NULL)
		complain(checker, WARNING, attribute->mark,
				 "ID attribute \"%s\" of element \"%s\" has a default", attribute->name, element);
}

/* Notation Attributes; One Notation Per Element Type; No Notation on Empty Element */
static void
check_notation_attribute(Checker *checker, const AttributeDeclaration *attribute)
{
	int number = name_table_find(checker->names, SCOPE_ELEMENTS, attribute->element);
	const ElementDeclaration *element =
		number >= 0 ? list_nth(checker->declarations->elements, number) : NULL;
	ListCell *cell;

	foreach(cell, attribute->values)
		check_notation_use(checker, attribute->mark, lfirst(cell));
	if (!add_name(checker, SCOPE_WITH_NOTATION, attribute->element))
		complain(checker, WARNING, attribute->mark,
				 "element \"%s\" has more than one NOTATION attribute", attribute->element);
	if (element != NULL && element->spec == SPEC_EMPTY)
		complain(checker, WARNING, attribute->mark, "EMPTY element \"%s\" has a NOTATION attribute",
				 element->name);
}

/* Only the first declaration of an attribute binds. */
static bool
is_binding(Checker *checker, const AttributeDeclaration *attribute)
{
	int scope = name_table_add(checker->names, SCOPE_ATTRIBUTE_LISTS, attribute->element,
							   checker->next_scope++);

	return add_name(checker, scope, attribute->name);
}

/* Attribute Default Value Syntactically Correct; No Duplicate Tokens */
static void
check_attribute(Checker *checker, const AttributeDeclaration *attribute)
{
	const char *value = attribute->default_value;
	const char *repeat = find_repeat(attribute->values);

	if (value != NULL && value_form_violation(attribute->type, value) != NULL)
		complain(checker, ERROR, attribute->mark, "default of attribute \"%s\" is not %s",
				 attribute->name, value_form_violation(attribute->type, value));
	if (repeat != NULL)
		complain(checker, WARNING, attribute->mark,
				 "attribute \"%s\" of element \"%s\" lists the value \"%s\" twice", attribute->name,
				 attribute->element, repeat);
	if (!is_binding(checker, attribute))
		return;
	if (value != NULL && attribute->values != NIL && !is_listed(attribute->values, value))
		complain(checker, WARNING, attribute->mark,
				 "default \"%s\" of attribute \"%s\" of element \"%s\" is not one of its values",
				 value, attribute->name, attribute->element);
	if (attribute->type == DECLARED_ID)
		check_id_attribute(checker, attribute);
	else if (attribute->type == DECLARED_NOTATION)
		check_notation_attribute(checker, attribute);
}

void
dtd_check(const Declarations *declarations, Warnings *warnings)
{
	Checker checker = {declarations, warnings, name_table_create(), SCOPE_FIRST_LIST};
	ListCell *cell;

	foreach(cell, declarations->elements)
		check_element(&checker, lfirst(cell), foreach_current_index(cell));

	/* Unique Notation Name */
	foreach(cell, declarations->notations)
	{
		const NotationName *notation = lfirst(cell);

		if (!add_name(&checker, SCOPE_NOTATIONS, notation->name))
			complain(&checker, WARNING, notation->mark, "notation \"%s\" is declared twice",
					 notation->name);
	}
	foreach(cell, declarations->attributes)
		check_attribute(&checker, lfirst(cell));
	foreach(cell, declarations->notation_uses)
	{
		const NotationName *use = lfirst(cell);

		check_notation_use(&checker, use->mark, use->name);
	}
}
