import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

import net.sf.saxon.s9api.*;

/** Checks an outcome against a case's assertions.  Saxon evaluates them all, and xpra none. */
final class Judge {
	/** From the worst to the best. */
	enum Verdict {
		WRONG, WRONG_CODE, RIGHT
	}

	/** Lists the nodes of a tree so that equal lists mean equal XML.  $b says to ignore prefixes. */
	private static final String OUTLINE = """
		$a//node() ! (count(ancestor::*), boolean(self::text()), string(.[not(self::*)]),
			sort((., @*) ! string-join((if ($b) then local-name() else name(), namespace-uri(),
				self::attribute()), " ")))""";

	static Verdict judge(Case test, Outcome outcome) throws IOException {
		return judge(test, test.assertion(), outcome);
	}

	private static Verdict judge(Case test, XdmNode assertion, Outcome outcome) throws IOException {
		List<XdmNode> parts = Catalog.children(assertion, null);
		String kind = assertion.getNodeName().getLocalName();

		switch (kind) {
			case "any-of", "all-of":
				int wanted = kind.equals("any-of") ? 1 : -1;
				Verdict verdict = judge(test, parts.get(0), outcome);

				for (XdmNode part : parts.subList(1, parts.size())) {
					Verdict next = judge(test, part, outcome);

					if (Integer.signum(next.compareTo(verdict)) == wanted)
						verdict = next;
				}
				return verdict;
			case "not":
				return verdictOf(outcome.value() != null && judge(test, parts.get(0), outcome) != Verdict.RIGHT);
			case "error", "assert-serialization-error":
				String code = assertion.attribute("code");

				return !outcome.isError() ? Verdict.WRONG
					: code.equals("*") || outcome.codes().contains(code) ? Verdict.RIGHT : Verdict.WRONG_CODE;
			default:
				try {
					return verdictOf(outcome.value() != null && holds(test, kind, assertion, outcome.value()));
				} catch (SaxonApiException | SaxonApiUncheckedException e) {
					return Verdict.WRONG;
				}
		}
	}

	private static boolean holds(Case test, String kind, XdmNode assertion, XdmValue result)
			throws IOException, SaxonApiException {
		String text = Catalog.text(assertion);

		return switch (kind) {
			case "assert-true" -> isTrue("$a instance of xs:boolean and $a", result, null);
			case "assert-false" -> isTrue("$a instance of xs:boolean and not($a)", result, null);
			case "assert-empty" -> result.size() == 0;
			case "assert-count" -> result.size() == Integer.parseInt(text.trim());
			case "assert-eq" -> isTrue("count($a) = 1 and (deep-equal(data($a), $b) or $a = $b)",
				result, evaluate(test, text, result));
			case "assert-deep-eq" -> isTrue("deep-equal($a, $b)", result, evaluate(test, text, result));
			case "assert-permutation" -> isTrue("count($a) = count($b) and (every $x in $a satisfies"
				+ " count($a[deep-equal(., $x)]) = count($b[deep-equal(., $x)]))", result, evaluate(test, text, result));
			case "assert-string-value" -> isTrue(isSet(assertion, "normalize-space")
				? "normalize-space(string-join($a ! string(), ' ')) eq normalize-space($b)"
				: "string-join($a ! string(), ' ') eq $b", result, new XdmAtomicValue(text));
			case "assert-type" -> isTrue("$a", evaluate(test, "$result instance of " + text, result), null);
			case "assert" -> isTrue("boolean($a)", evaluate(test, text, result), null);
			case "assert-xml" -> isTrue("deep-equal($a, $b)", outline(assertion, serialize(result)), outline(assertion, text));
			case "serialization-matches" -> isTrue("matches($a, $b[1], $b[2])", new XdmAtomicValue(serialize(result)),
				new XdmAtomicValue(text).append(new XdmAtomicValue(assertion.attribute("flags") == null ? "" : assertion.attribute("flags"))));
			default -> throw new IllegalStateException(test.name() + " has the unknown assertion " + kind);
		};
	}

	private static XdmValue evaluate(Case test, String expression, XdmValue result) throws SaxonApiException {
		XPathCompiler compiler = Saxon.compiler(test.namespaces());

		compiler.declareVariable(new QName("result"));
		XPathSelector selector = compiler.compile(expression).load();
		selector.setVariable(new QName("result"), result);
		if (result.size() == 1)
			selector.setContextItem(result.itemAt(0));
		return selector.evaluate();
	}

	private static XdmValue outline(XdmNode assertion, String xml) throws SaxonApiException {
		return Saxon.apply(OUTLINE, Saxon.parse("<all>" + xml.replaceFirst("^<\\?xml\\s.*?\\?>\\s*", "") + "</all>"),
			new XdmAtomicValue(isSet(assertion, "ignore-prefixes")));
	}

	private static String serialize(XdmValue value) throws SaxonApiException {
		StringWriter text = new StringWriter();
		Serializer serializer = Saxon.PROCESSOR.newSerializer(text);

		serializer.setOutputProperty(Serializer.Property.METHOD, "xml");
		serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
		serializer.serializeXdmValue(value);
		return text.toString();
	}

	private static boolean isTrue(String expression, XdmValue a, XdmValue b) throws SaxonApiException {
		return ((XdmAtomicValue) Saxon.apply(expression, a, b).itemAt(0)).getBooleanValue();
	}

	private static boolean isSet(XdmNode assertion, String attribute) {
		return "true".equals(assertion.attribute(attribute)) || "1".equals(assertion.attribute(attribute));
	}

	private static Verdict verdictOf(boolean right) {
		return right ? Verdict.RIGHT : Verdict.WRONG;
	}
}
