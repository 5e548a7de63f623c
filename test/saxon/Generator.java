import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Makes random, well-typed expressions. Rules that may raise an error are used only if "mayFail". */
record Generator(Grammar grammar, Dice dice, boolean mayFail) {
	/** Few names, so that one variable often hides another. */
	private static final List<String> NAMES = List.of("$i", "$j", "$k", "$m");

	private static final List<Sort> SORTS = List.of(Sort.Node, Sort.Node, Sort.Node, Sort.Node, Sort.Node, Sort.A,
		Sort.A, Sort.B, Sort.Price, Sort.Day, Sort.String, Sort.String, Sort.Integer, Sort.Integer, Sort.Integer,
		Sort.Decimal, Sort.Decimal, Sort.Double, Sort.Boolean, Sort.Date, Sort.Mixed, Sort.Mixed);

	/** How far an expression may outgrow its size where no rule without operands applies. */
	private static final int OVERDRAFT = 2;

	private static final int TRIES = 4;

	Sort randomSort() {
		return dice.pick(SORTS);
	}

	/** An expression of about "size" rules, or null: there may be no way to reach a node, say. */
	Expression make(Type wanted, Scope scope, int size) {
		Expression variable = readVariable(wanted, scope);
		boolean needsVariable = wanted.count() == Type.Count.ONE && (wanted.sort() == Sort.A || wanted.sort() == Sort.B);

		if (variable == null ? needsVariable : dice.percent(size <= 1 ? 65 : size <= 3 ? 20 : 3))
			return variable;

		List<Rule> rules = grammar.rulesFor(wanted).stream()
			.filter(rule -> scope.allows(rule) && (mayFail || rule.error == null))
			.collect(toCollection(ArrayList::new));

		if (size <= 1 && variable != null && rules.stream().noneMatch(rule -> rule.operands.isEmpty()))
			return variable;
		if (size <= -OVERDRAFT)
			rules.removeIf(rule -> !rule.operands.isEmpty());
		for (int i = 0; i < TRIES && !rules.isEmpty(); i++) {
			Rule rule = pickRule(rules, wanted, size);
			Expression made = apply(rule, wanted, scope, size);

			if (made != null)
				return made;
			rules.remove(rule);
		}
		return variable;
	}

	private Expression readVariable(Type wanted, Scope scope) {
		List<String> names = scope.variables().keySet().stream()
			.filter(name -> scope.has(name, wanted) && (!Query.isArgument(name) || dice.percent(12)))
			.toList();

		if (names.isEmpty())
			return null;

		String name = dice.pick(names);

		/* The focus is seldom of interest as a whole sequence. */
		if (name.equals(Scope.FOCUS) && wanted.count() == Type.Count.MANY && dice.percent(60))
			return null;
		return Expression.reading(name, scope.variables().get(name));
	}

	/** Prefers the rules whose operands use up the size, and that may give as many items as are wanted. */
	private static int weight(Rule rule, Type wanted, int size) {
		int operands = rule.operands.size();
		int fit = size <= 1 ? (operands == 0 ? 200 : operands == 1 && !rule.isForAnySort ? 10 : 1)
			: operands == 0 ? (size <= 3 ? 20 : 2) : operands < size ? 40 : rule.isForAnySort ? 2 : 15;
		boolean givesFewer = !rule.count.equals("#") && Type.Count.of(rule.count) != wanted.count();

		return rule.weight * fit * (givesFewer ? 1 : 3);
	}

	private Rule pickRule(List<Rule> rules, Type wanted, int size) {
		int left = dice.between(1, rules.stream().mapToInt(rule -> weight(rule, wanted, size)).sum());
		int i = 0;

		while ((left -= weight(rules.get(i), wanted, size)) > 0)
			i++;
		return rules.get(i);
	}

	private Expression apply(Rule rule, Type wanted, Scope scope, int size) {
		Sort random = randomSort();
		var words = new HashMap<String, String>();

		rule.words.forEach(name -> words.put(name, dice.pick(grammar.words.get(name))));

		List<Type> types = rule.operands.stream()
			.map(operand -> Rule.resolve(operand.sort(), operand.count(), wanted, random)).toList();
		var made = new Expression(rule, Rule.resolve(rule.sort, rule.count, wanted, random), dice.pick(NAMES), words,
			types, new ArrayList<>());

		/* A rule that only changes the type takes none of the size. */
		int left = rule.spelling.equals("{0}") ? size : size - 1;

		for (int i = 0; i < types.size(); i++) {
			int share = left <= 0 || i == types.size() - 1 ? left : dice.between(1, Math.max(1, left / 2));
			Expression operand = makeOperand(made, i, scope, share);

			if (operand == null)
				return null;
			made.operands().add(operand);
			left -= Math.max(share, 0);
		}
		return made;
	}

	/** Prefers an operand that uses the variable or the focus that the rule gives it. */
	private Expression makeOperand(Expression parent, int number, Scope outer, int size) {
		String binding = parent.rule().operands.get(number).binding();
		Type type = parent.types().get(number);
		Scope scope = parent.scopeOfOperand(number, outer);
		Expression operand = make(type, scope, size);

		if (binding == null)
			return operand;

		Scope without = scope.without(binding.equals("@") ? Scope.FOCUS : parent.variable());

		/* A large operand is likely to use it, and costly to make again. */
		for (int i = 0; i < TRIES - size / 3 && operand != null && operand.fits(type, without); i++)
			operand = make(type, scope, size == 1 && i > 1 ? 2 : size);
		return operand;
	}
}
