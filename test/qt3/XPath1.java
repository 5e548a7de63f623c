import java.nio.file.Path;
import java.util.*;

import javax.xml.namespace.NamespaceContext;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.*;

import net.sf.saxon.s9api.XdmAtomicValue;
import org.w3c.dom.Document;

/** The JDK's XPath 1.0, which is the peer for expressions that 1.0 has too. */
final class XPath1 {
	private static final XPathFactory FACTORY = XPathFactory.newDefaultInstance();
	private static final Map<Path, Document> DOCUMENTS = new HashMap<>();

	/** The string, number or boolean that the case gives in XPath 1.0, or null. */
	static Outcome run(Case test) throws Exception {
		XPath xpath = FACTORY.newXPath();
		Object value;

		xpath.setNamespaceContext(new Bindings(test.namespaces()));
		try {
			value = xpath.compile(Subset.plain(test.expression()))
				.evaluateExpression(document(Runner.contextOf(test))).value();
		} catch (XPathException | RuntimeException e) {
			return null;
		}
		return value instanceof String string ? Outcome.of(new XdmAtomicValue(string))
			: value instanceof Double number ? Outcome.of(new XdmAtomicValue(number))
			: value instanceof Boolean truth ? Outcome.of(new XdmAtomicValue(truth)) : null;
	}

	private static Document document(Path source) throws Exception {
		if (!DOCUMENTS.containsKey(source))
			DOCUMENTS.put(source,
				DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(source.toFile()));
		return DOCUMENTS.get(source);
	}

	private record Bindings(Map<String, String> uris) implements NamespaceContext {
		@Override
		public String getNamespaceURI(String prefix) {
			return uris.get(prefix);
		}

		@Override
		public String getPrefix(String uri) {
			throw new UnsupportedOperationException();
		}

		@Override
		public Iterator<String> getPrefixes(String uri) {
			throw new UnsupportedOperationException();
		}
	}
}
