import java.util.Map;
import java.util.TreeMap;

/** The variables that an expression sees, by names such as "$i". The focus is the one named ".". */
record Scope(Map<String, Type> variables) {
	static final String FOCUS = ".";

	Scope with(String name, Type type) {
		var more = new TreeMap<>(variables);

		more.put(name, type);
		return new Scope(more);
	}

	Scope withFocus(Sort sort) {
		return with(FOCUS, Type.one(sort));
	}

	boolean has(String name, Type type) {
		return variables.containsKey(name) && variables.get(name).isA(type);
	}

	boolean allows(Rule rule) {
		boolean hasFocus = variables.containsKey(FOCUS);
		boolean atNode = has(FOCUS, Type.one(Sort.Node));

		/* Only xpra.match has no focus, and its absolute paths need none. */
		return (atNode || !rule.spelling.contains("{.}")) && (hasFocus || !rule.spelling.contains("{:}"))
			&& (atNode || !hasFocus || !rule.spelling.contains("{/}"));
	}
}
