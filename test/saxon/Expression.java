import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * A rule with its choices made. Without a rule, it reads "variable"; with one, that is the name
 * that the rule's $v has. "types" are those that the rule asks of the operands.
 */
record Expression(Rule rule, Type type, String variable, Map<String, String> words, List<Type> types,
	List<Expression> operands) {
	static Expression reading(String variable, Type type) {
		return new Expression(null, type, variable, Map.of(), List.of(), List.of());
	}

	Expression withOperand(int number, Expression operand) {
		var changed = new ArrayList<>(operands);

		changed.set(number, operand);
		return new Expression(rule, type, variable, words, types, changed);
	}

	/** This expression and all within it. */
	Stream<Expression> parts() {
		return Stream.concat(Stream.of(this), operands.stream().flatMap(Expression::parts));
	}

	Scope scopeOfOperand(int number, Scope outer) {
		Rule.Operand operand = rule.operands.get(number);

		if (operand.binding() == null)
			return outer;

		Type source = Character.isDigit(operand.source().charAt(0))
			? types.get(Integer.parseInt(operand.source()))
			: Type.one(Sort.valueOf(operand.source()));

		return switch (operand.binding()) {
			case "@" -> outer.withFocus(source.sort());
			case "$" -> outer.with(variable, Type.one(source.sort()));
			default -> outer.with(variable, source);
		};
	}

	/** Would it be well typed in another place? */
	boolean fits(Type wanted, Scope scope) {
		if (!type.isA(wanted))
			return false;
		if (rule == null)
			return scope.has(variable, type);
		for (int i = 0; i < operands.size(); i++)
			if (!operands.get(i).fits(types.get(i), scopeOfOperand(i, scope)))
				return false;
		return scope.allows(rule);
	}

	/** As xpra gets it, with few parentheses. */
	String text() {
		return spell(false);
	}

	/** As Saxon gets it. */
	String saxonText() {
		return spell(true);
	}

	private String spell(boolean forSaxon) {
		if (rule == null)
			return variable;

		UnaryOperator<String> withWords = text -> Rule.PLACE.matcher(text).replaceAll(place ->
			Matcher.quoteReplacement(switch (place.group(1)) {
				case ".", ":" -> "";
				case "/" -> forSaxon ? "$documents" : "";
				default -> words.getOrDefault(place.group(1), place.group());
			}));
		String template = withWords.apply(forSaxon ? rule.saxonSpelling : rule.spelling).replace("$v", variable);

		return Rule.PLACE.matcher(template).replaceAll(place -> {
			Expression operand = operands.get(Integer.parseInt(place.group(1)));
			String text = operand.spell(forSaxon);
			boolean isBare = operand.type.sort() == Sort.Step
				|| standsAlone(template.substring(0, place.start()), template.substring(place.end()))
				|| (!forSaxon && bindsTightly(text, template.substring(0, place.start()), template.substring(place.end())));

			return Matcher.quoteReplacement(isBare ? text : "(" + text + ")");
		});
	}

	/** Is the place between these texts a whole argument, predicate or branch? */
	private static boolean standsAlone(String before, String after) {
		return before.matches("|.*(\\(|\\[|, |: |\\{ |(in|:=|then|else|return|satisfies) )")
			&& after.matches("|(\\)|\\]|,| \\}| (else|return|satisfies)).*");
	}

	/** Does the text need no parentheses between these texts? */
	private static boolean bindsTightly(String text, String before, String after) {
		String outline = text.replaceAll("'[^']*'", "''");

		for (String longer = ""; !longer.equals(outline);) {
			longer = outline;
			outline = outline.replaceAll("\\([^()]*\\)", "#").replaceAll("\\[[^\\[\\]]*\\]", "%");
		}

		boolean isPrimary = outline.matches("\\$\\w+|\\.|[\\w:-]*#") && !outline.contains("::") && !text.startsWith("-");

		if (before.endsWith("/") || after.startsWith("["))
			return isPrimary;
		return !outline.contains(" ") && !outline.matches("[-+].*");
	}
}
