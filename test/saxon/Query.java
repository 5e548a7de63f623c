import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A call of xpath_rel, xpra.xpath_table or xpra.match, as a list of expressions that each see those before. */
record Query(Form form, Use use, List<Clause> clauses) {
	enum Form { REL, TABLE, MATCH }

	/** What the SQL around xpath_rel asks of it. Each is compiled in a way of its own. */
	enum Use { ALL, ONE_DOCUMENT, WHERE_DOCUMENT, WHERE_VALUE, EACH_CONTEXT, COUNT }

	static final String DOCUMENT = "z.xml";
	static final String VALUE = "2";
	static final String CONTEXTS = "//a | //b/@k";

	enum Role { RESULT, ROWS, FOR, OUTER_FOR, LET, WHERE, COLUMN }

	record Clause(Role role, String variable, Type type, Expression expression) {
		Scope scopeAfter(Scope scope) {
			return switch (role) {
				case ROWS -> scope.withFocus(type.sort());
				case FOR -> scope.with(variable, Type.one(type.sort()));
				case OUTER_FOR -> scope.with(variable, new Type(type.sort(), Type.Count.OPTIONAL));
				case LET -> scope.with(variable, type);
				default -> scope;
			};
		}

		/** The "for" of xpra.match takes only node-sets, as a path gives. */
		String text(boolean forSaxon) {
			String text = "(" + (forSaxon ? expression.saxonText() : expression.text()) + ")";
			boolean isPath = expression.rule() != null && !expression.rule().isForAnySort && expression.rule().spelling.contains("/");

			return (role == Role.FOR || role == Role.OUTER_FOR) && !isPath ? text + "/." : text;
		}

		String sqlType() {
			String item = type.sort() == Sort.Json ? "jsonb" : type.sort() == Sort.Decimal ? "numeric" : "text";

			return type.count() == Type.Count.MANY ? item + "[]" : item;
		}
	}

	private record Argument(String name, Type type, String json, String saxonText) {}

	/** The variables of "vars". */
	private static final List<Argument> ARGUMENTS = List.of(
		new Argument("word", Type.one(Sort.String), "\"y\"", "'y'"),
		new Argument("words", Type.many(Sort.String), "[\"z\", \"x\", \"2\", \"x\"]", "('z', 'x', '2', 'x')"),
		new Argument("none", Type.many(Sort.String), "[]", "()"),
		new Argument("limit", Type.one(Sort.Double), "2", "2e0"),
		new Argument("limits", Type.many(Sort.Double), "[3, 1.5, 2]", "(3e0, 1.5e0, 2e0)"));

	static boolean isArgument(String variable) {
		return ARGUMENTS.stream().anyMatch(argument -> variable.equals("$" + argument.name));
	}

	/** A random query, or null. */
	static Query random(Generator generator, int size) {
		Dice dice = generator.dice();
		Form form = dice.percent(70) ? Form.REL : dice.pick(Form.TABLE, Form.MATCH);
		Use use = form != Form.REL || dice.percent(55) ? Use.ALL : dice.percent(30) ? Use.EACH_CONTEXT : dice.pick(Use.values());
		var query = new Query(form, use, new ArrayList<>());
		int share = Math.max(2, size / 3);

		if (query.form == Form.REL)
			query.add(generator, Role.RESULT, Type.many(resultSort(generator)), size);
		else if (query.form == Form.TABLE)
			query.add(generator, Role.ROWS, Type.many(dice.pick(Sort.Node, Sort.Node, Sort.A, Sort.B)), share);
		else {
			query.add(generator, Role.FOR, Type.many(dice.pick(Sort.Node, Sort.A, Sort.B)), dice.between(1, share));
			for (int i = dice.between(0, 2); i > 0; i--) {
				Role role = dice.pick(Role.FOR, Role.OUTER_FOR, Role.LET);
				Sort sort = role == Role.LET ? generator.randomSort() : dice.pick(Sort.Node, Sort.Node, Sort.A, Sort.Price);

				query.add(generator, role, Type.many(sort), dice.between(2, share));
			}
			if (dice.percent(50))
				query.add(generator, Role.WHERE, Type.one(Sort.Test), share);
		}
		for (int i = query.form == Form.REL ? 0 : dice.between(1, 3); i > 0; i--) {
			Sort sort = resultSort(generator);

			query.add(generator, Role.COLUMN, new Type(sort, dice.pick(Type.Count.values())), dice.between(1, 2 * share));
		}
		return query.clauses.stream().allMatch(clause -> clause.expression != null) ? query : null;
	}

	private static Sort resultSort(Generator generator) {
		Dice dice = generator.dice();

		return dice.percent(13) ? dice.pick(Sort.Json, Sort.Json, Sort.Json, Sort.Duration, Sort.Instant) : generator.randomSort();
	}

	private void add(Generator generator, Role role, Type type, int size) {
		clauses.add(new Clause(role, "$" + (char) ('a' + clauses.size()), type,
			generator.make(type, scopeOf(clauses.size()), size)));
	}

	Scope scopeOf(int number) {
		var scope = new Scope(Map.of());

		for (Argument argument : ARGUMENTS)
			scope = scope.with("$" + argument.name, argument.type);
		if (form != Form.MATCH)
			scope = scope.withFocus(Sort.Node);
		for (Clause clause : clauses.subList(0, number))
			scope = clause.scopeAfter(scope);
		return scope;
	}

	boolean isWellFormed() {
		return (form == Form.REL ? !clauses.isEmpty() : !columns().isEmpty())
			&& (form == Form.REL || clauses.get(0).role == (form == Form.TABLE ? Role.ROWS : Role.FOR))
			&& IntStream.range(0, clauses.size()).allMatch(i -> clauses.get(i).expression.fits(clauses.get(i).type, scopeOf(i)));
	}

	List<Clause> columns() {
		return clauses.stream().filter(clause -> clause.role == Role.COLUMN).toList();
	}

	/** The W3C codes that it may raise. */
	List<String> errors() {
		return clauses.stream().flatMap(clause -> clause.expression.parts()).map(Expression::rule)
			.filter(Objects::nonNull).map(rule -> rule.error).filter(Objects::nonNull).toList();
	}

	/** The clauses of xpra.match before "return", which are XQuery's too. */
	private String bindings(boolean forSaxon) {
		return clauses.stream().filter(clause -> clause.role != Role.COLUMN).map(clause -> switch (clause.role) {
			case FOR -> "for " + clause.variable + " in ";
			case OUTER_FOR -> "for " + clause.variable + " allowing empty in ";
			case LET -> "let " + clause.variable + " := ";
			default -> "where ";
		} + clause.text(forSaxon)).collect(joining("\n  "));
	}

	String sql() {
		String first = quote(clauses.get(0).expression.text());
		List<String> columns = columns().stream().map(column -> column.expression.text()).toList();
		String arguments = switch (form) {
			case REL -> first;
			case TABLE -> first + ",\n  ARRAY[" + columns.stream().map(Query::quote).collect(joining(",\n  ")) + "]";
			case MATCH -> quote(bindings(false) + "\n  return " + String.join(",\n  ", columns));
		};
		String call = "('" + Collection.NAME + "', " + arguments + vars(arguments);

		if (form == Form.REL)
			return relSql("xpath_rel" + call);
		return "SELECT " + columns().stream().map(column -> "to_jsonb(" + column.variable.substring(1) + ")").collect(joining(", "))
			+ " FROM xpra." + (form == Form.TABLE ? "xpath_table" : "match") + call + ")\n  AS t("
			+ columns().stream().map(column -> column.variable.substring(1) + " " + column.sqlType()).collect(joining(", ")) + ")";
	}

	/** "call" lacks its closing parenthesis. */
	private String relSql(String call) {
		String select = "SELECT doc, id, kind, name, value" + (clauses.get(0).type.sort() == Sort.Json ? "::jsonb" : "") + " FROM ";

		return switch (use) {
			case ALL -> select + call + ")";
			case ONE_DOCUMENT -> select + call + ", document => '" + DOCUMENT + "')";
			case WHERE_DOCUMENT -> select + call + ") WHERE doc = '" + DOCUMENT + "'";
			case WHERE_VALUE -> select + call + ") WHERE value = '" + VALUE + "'";
			case EACH_CONTEXT -> select + "(SELECT id AS start FROM xpath_rel('" + Collection.NAME + "', '" + CONTEXTS
				+ "') ORDER BY id OFFSET 0) AS starts,\n  " + call + ", context => start)";
			case COUNT -> "SELECT 'row' FROM " + call + ")";
		};
	}

	private static String vars(String text) {
		String members = ARGUMENTS.stream().filter(argument -> text.matches("(?s).*\\$" + argument.name + "\\b.*"))
			.map(argument -> "\"" + argument.name + "\": " + argument.json).collect(joining(", "));

		return members.isEmpty() ? "" : ", '{" + members + "}'";
	}

	private static String quote(String text) {
		return "$$" + text + "$$";
	}

	/** XQuery that gives xpath_rel's items, or for each row an array of its columns. */
	String saxonText() {
		String first = clauses.get(0).text(true);
		String row = columns().stream().map(column -> column.text(true)).collect(joining(", ", "[", "]"));

		return ARGUMENTS.stream().map(argument -> "let $" + argument.name + " := " + argument.saxonText + " ").collect(joining())
			+ "return " + switch (form) {
				case REL -> use == Use.EACH_CONTEXT ? "for $start in " + CONTEXTS + " return $start ! " + first : first;
				case TABLE -> "for $row in " + first + " return $row ! " + row;
				case MATCH -> bindings(true) + " return " + row;
			};
	}
}
