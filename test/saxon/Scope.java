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

	Scope without(String name) {
		var fewer = new TreeMap<>(variables);

		fewer.remove(name);
		return new Scope(fewer);
	}

	Scope withFocus(Sort sort) {
		return with(FOCUS, Type.one(sort));
	}

	boolean has(String name, Type type) {
		return variables.containsKey(name) && variables.get(name).isA(type);
	}

	boolean allows(Rule rule) {
		Type focus = variables.get(FOCUS);

		/* Only xpra.match has no focus, and its absolute paths need none. */
		if (focus == null)
			return !rule.needsNode && !rule.needsFocus;
		return focus.sort().isA(Sort.Node) || (!rule.needsNode && !rule.startsAtRoot);
	}
}
