import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;

import net.sf.saxon.s9api.*;

/** Reads the suite's cases, and tells which of them ask for what xpra cannot give. */
final class Catalog {
	static final String NOT_XPATH = "not for XPath 3.1";

	/** For each type of dependency, the values that xpra satisfies. */
	private static final Map<String, Set<String>> SATISFIED = Map.of(
		"spec", Set.of("XP20+", "XP30+", "XP31+", "XP31"),
		"feature", Set.of("namespace-axis", "infoset-dtd", "xpath-1.0-compatibility",
			"arbitraryPrecisionDecimal"),
		"xml-version", Set.of("1.0", "1.0:5+"),
		"xsd-version", Set.of("1.1"),
		"language", Set.of("en"),
		"default-language", Set.of("en"),
		"limits", Set.of("year_lt_0"),
		"unicode-normalization-form", Set.of("NFC", "NFD", "NFKC", "NFKD"));

	/** The cases of the sets named, and the cases named; all if there is no name. */
	static List<Case> read(Path directory, Set<String> names) throws IOException, SaxonApiException {
		XdmNode catalog = root(directory.resolve("catalog.xml"));
		List<Case> cases = new ArrayList<>();

		for (XdmNode entry : children(catalog, "test-set")) {
			Path file = file(entry);
			boolean whole = names.isEmpty() || names.contains(entry.attribute("name"));

			if (!whole && !mentions(file, names))
				continue;
			XdmNode set = root(file);
			for (XdmNode test : children(set, "test-case"))
				if (whole || names.contains(test.attribute("name")))
					cases.add(readCase(catalog, set, test));
		}
		return cases;
	}

	private static boolean mentions(Path file, Set<String> names) throws IOException {
		return names.stream().anyMatch(new String(Files.readAllBytes(file))::contains);
	}

	private static Case readCase(XdmNode catalog, XdmNode set, XdmNode test)
			throws IOException, SaxonApiException {
		XdmNode assertion = children(children(test, "result").get(0), null).get(0);
		Map<String, String> namespaces = new TreeMap<>();
		Map<String, XdmValue> variables = new TreeMap<>();
		String obstacle = unmetDependency(set, test);
		String expression = obstacle == NOT_XPATH ? "" : text(children(test, "test").get(0));
		Path source = null;

		for (XdmNode part : environment(catalog, set, test)) {
			if (isUnusedVariable(part, expression))
				continue;
			if (obstacle == null)
				obstacle = obstacleIn(part);
			if (obstacle != null)
				break;
			if (is(part, "namespace"))
				namespaces.put(part.attribute("prefix"), part.attribute("uri"));
			else if (is(part, "param"))
				variables.put(part.attribute("name"), simpleValue(part));
			else if (is(part, "source") && ".".equals(part.attribute("role")))
				source = file(part);
		}
		if (obstacle == null && source == null && assertion.toString().contains("XPDY0002"))
			obstacle = "needs the context item to be absent";
		return new Case(set.attribute("name"), test.attribute("name"), expression, source, namespaces,
			variables, assertion, obstacle);
	}

	private static String unmetDependency(XdmNode set, XdmNode test) {
		String unmet = null;

		for (XdmNode owner : List.of(set, test))
			for (XdmNode dependency : children(owner, "dependency")) {
				String type = dependency.attribute("type");
				boolean has = Arrays.stream(dependency.attribute("value").split(" "))
					.anyMatch(SATISFIED.getOrDefault(type, Set.of())::contains);

				if (has != "false".equals(dependency.attribute("satisfied")))
					continue;
				if (type.equals("spec"))
					return NOT_XPATH;
				unmet = "depends on an optional feature or another version";
			}
		return unmet;
	}

	/** The parts of the case's environment, which its set or the catalog may define. */
	private static List<XdmNode> environment(XdmNode catalog, XdmNode set, XdmNode test) {
		for (XdmNode own : children(test, "environment")) {
			String reference = own.attribute("ref");

			if (reference == null)
				return children(own, null);
			for (XdmNode owner : List.of(set, catalog))
				for (XdmNode shared : children(owner, "environment"))
					if (reference.equals(shared.attribute("name")))
						return children(shared, null);
			throw new IllegalStateException("no environment " + reference);
		}
		return List.of();
	}

	private static boolean isUnusedVariable(XdmNode part, String expression) {
		String variable = is(part, "param") ? "$" + part.attribute("name") : part.attribute("role");

		return variable != null && variable.startsWith("$") && !expression.contains(variable);
	}

	private static String obstacleIn(XdmNode part) {
		String role = Objects.toString(part.attribute("role"), "");

		if (is(part, "schema") || is(part, "source") && part.attribute("validation") != null
				&& !part.attribute("validation").equals("skip"))
			return "needs a schema";
		if (role.startsWith("$") || is(part, "context-item") || is(part, "param") && simpleValue(part) == null
				|| is(part, "collation") && "true".equals(part.attribute("default")))
			return "needs a variable, context item or collation that a call cannot pass";
		return null;
	}

	/** A parameter's value if that is one string, number or boolean, and otherwise null. */
	private static XdmValue simpleValue(XdmNode parameter) {
		if (parameter.attribute("select") == null)
			return null;
		try {
			XdmValue value = Saxon.compiler(Map.of()).evaluate(parameter.attribute("select"), null);

			return value.size() == 1 && Set.of("string", "number", "boolean").contains(Row.kindOf(value.itemAt(0)))
				? value : null;
		} catch (SaxonApiException e) {
			return null;
		}
	}

	private static XdmNode root(Path file) throws SaxonApiException {
		return children(Saxon.PROCESSOR.newDocumentBuilder().build(file.toFile()), null).get(0);
	}

	private static Path file(XdmNode element) {
		return Path.of(element.getBaseURI().resolve(element.attribute("file")));
	}

	private static boolean is(XdmNode element, String name) {
		return element.getNodeName().getLocalName().equals(name);
	}

	/** The element's content, or that of the file that it names. */
	static String text(XdmNode element) throws IOException {
		return element.attribute("file") == null ? element.getStringValue() : Files.readString(file(element));
	}

	/** The child elements of that name, or all for null. */
	static List<XdmNode> children(XdmNode parent, String name) {
		List<XdmNode> found = new ArrayList<>();

		for (XdmNode child : parent.children())
			if (child.getNodeKind() == XdmNodeKind.ELEMENT && (name == null || is(child, name)))
				found.add(child);
		return found;
	}
}
