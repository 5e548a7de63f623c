import java.util.ArrayList;
import java.util.List;

/** A query, the collection that it reads, and the SET statements that it runs under. */
record Case(Collection collection, Query query, List<String> settings) {
	static List<String> randomSettings(Dice dice) {
		var settings = new ArrayList<String>();

		if (dice.percent(50))
			settings.add("SET xpra.plan_seed = " + dice.between(1, 1000));
		if (dice.percent(30))
			settings.add("SET xpra.descendant_strategy = " + dice.pick("closure", "interval"));
		for (String name : List.of("rewrites", "batches", "inlining", "summaries"))
			if (dice.percent(35))
				settings.add("SET xpra.enable_" + name + " = off");
		return settings;
	}

	List<String> statements() {
		var all = new ArrayList<>(settings);

		all.add(query.sql());
		return all;
	}

	/** All cases with one setting or clause fewer, or with a smaller expression in one place. */
	List<Case> withSmallerQuery(Generator generator) {
		var found = new ArrayList<Case>();
		var queries = new ArrayList<Query>();
		List<Query.Clause> clauses = query.clauses();

		for (int i = 0; i < settings.size(); i++)
			found.add(new Case(collection, query, Lists.without(settings, i)));
		if (query.use() != Query.Use.ALL)
			queries.add(new Query(query.form(), Query.Use.ALL, clauses));
		for (int i = 0; i < clauses.size(); i++)
			queries.add(new Query(query.form(), query.use(), Lists.without(clauses, i)));
		for (int i = 0; i < clauses.size(); i++) {
			Query.Clause clause = clauses.get(i);

			/* A result may change its type. */
			if (clause.role() == Query.Role.RESULT || clause.role() == Query.Role.COLUMN)
				for (Expression part : clause.expression().parts().skip(1).filter(part -> !part.type().sort().isPart()).toList())
					queries.add(withClause(i, part.type(), part));
			for (Expression smaller : smaller(generator, clause.expression(), clause.type(), query.scopeOf(i)))
				queries.add(withClause(i, clause.type(), smaller));
		}
		queries.stream().filter(Query::isWellFormed).forEach(smaller -> found.add(new Case(collection, smaller, settings)));
		return found;
	}

	private Query withClause(int number, Type type, Expression expression) {
		Query.Clause old = query.clauses().get(number);

		return new Query(query.form(), query.use(), Lists.with(query.clauses(), number, new Query.Clause(old.role(), old.variable(), type, expression)));
	}

	private static List<Expression> smaller(Generator generator, Expression expression, Type type, Scope scope) {
		var found = new ArrayList<Expression>();

		expression.parts().skip(1).filter(part -> part.fits(type, scope)).forEach(found::add);
		for (int i = 0; i < 3; i++) {
			Expression fresh = generator.make(type, scope, 1);

			if (fresh != null && fresh.parts().count() < expression.parts().count())
				found.add(fresh);
		}
		for (int i = 0; i < expression.operands().size(); i++)
			for (Expression operand : smaller(generator, expression.operands().get(i), expression.types().get(i),
				expression.scopeOfOperand(i, scope)))
				found.add(expression.withOperand(i, operand));
		return found;
	}

	List<Case> withSmallerCollection() {
		return collection.smaller().stream().map(smaller -> new Case(smaller, query, settings)).toList();
	}
}
