import java.io.StringReader;
import java.nio.file.Path;
import java.util.*;

import javax.xml.transform.stream.StreamSource;

import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.*;

/** Saxon-HE, which evaluates the suite's assertions and is the peer for compatibility mode. */
final class Saxon {
	static final Processor PROCESSOR = new Processor(false);

	private static final Map<Path, XdmNode> DOCUMENTS = new HashMap<>();
	private static final Map<String, XPathExecutable> COMPILED = new HashMap<>();

	static {
		PROCESSOR.setConfigurationProperty(Feature.XSD_VERSION, "1.1");
		PROCESSOR.getUnderlyingConfiguration().setLogger(new net.sf.saxon.lib.StandardLogger(
			new java.io.PrintStream(java.io.OutputStream.nullOutputStream())));
	}

	static XPathCompiler compiler(Map<String, String> namespaces) {
		XPathCompiler compiler = PROCESSOR.newXPathCompiler();

		compiler.setLanguageVersion("3.1");
		compiler.declareNamespace("fn", "http://www.w3.org/2005/xpath-functions");
		for (String prefix : List.of("map", "array", "math"))
			compiler.declareNamespace(prefix, "http://www.w3.org/2005/xpath-functions/" + prefix);
		namespaces.forEach(compiler::declareNamespace);
		return compiler;
	}

	/** The tree of a source, with all its whitespace. */
	static XdmNode document(Path source) throws SaxonApiException {
		if (!DOCUMENTS.containsKey(source)) {
			DocumentBuilder builder = PROCESSOR.newDocumentBuilder();

			builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.NONE);
			DOCUMENTS.put(source, builder.build(source.toFile()));
		}
		return DOCUMENTS.get(source);
	}

	static XdmNode parse(String xml) throws SaxonApiException {
		return PROCESSOR.newDocumentBuilder().build(new StreamSource(new StringReader(xml)));
	}

	/** Evaluates one of the runner's own expressions, with the variables $a and $b. */
	static XdmValue apply(String expression, XdmValue a, XdmValue b) throws SaxonApiException {
		if (!COMPILED.containsKey(expression)) {
			XPathCompiler compiler = compiler(Map.of());

			compiler.declareVariable(new QName("a"));
			compiler.declareVariable(new QName("b"));
			try {
				COMPILED.put(expression, compiler.compile(expression));
			} catch (SaxonApiException e) {
				throw new IllegalArgumentException(expression, e);
			}
		}

		XPathSelector selector = COMPILED.get(expression).load();
		selector.setVariable(new QName("a"), a);
		selector.setVariable(new QName("b"), b == null ? XdmEmptySequence.getInstance() : b);
		return selector.evaluate();
	}

	static Outcome run(Case test, boolean compatible) {
		XPathCompiler compiler = compiler(test.namespaces());

		compiler.setBackwardsCompatible(compatible);
		test.variables().keySet().forEach(name -> compiler.declareVariable(new QName(name)));
		try {
			XPathSelector selector = compiler.compile(test.expression()).load();

			for (var variable : test.variables().entrySet())
				selector.setVariable(new QName(variable.getKey()), variable.getValue());
			selector.setContextItem(document(Runner.contextOf(test)));
			return Outcome.of(selector.evaluate());
		} catch (SaxonApiException e) {
			String code = e.getErrorCode() == null ? "" : e.getErrorCode().getLocalName();

			return Outcome.error(Set.of(code), code);
		} catch (RuntimeException e) {
			return Outcome.error(null, e.toString());
		}
	}
}
