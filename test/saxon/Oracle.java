import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.om.TreeModel;
import net.sf.saxon.s9api.*;
import net.sf.saxon.value.UntypedAtomicValue;

/** Saxon's answers, as the lines that psql should print. */
final class Oracle {
	/** "dependsOnError" says that there is no answer without a value that fails. */
	record Answer(List<String> rows, boolean dependsOnError) {}

	static final int MAX_ROWS = 1000;

	private static final String NAMESPACE = "urn:xpra:test";

	private final Processor processor = new Processor(false);
	private final Map<XdmNode, String> documents = new LinkedHashMap<>();
	private final Map<XdmNode, String> ids = new HashMap<>();

	Oracle() {
		/* Its optimizer may move an expression out of its guard. */
		processor.setConfigurationProperty(Feature.OPTIMIZATION_LEVEL, "0");

		/* The conversions of compatibility mode, and what only xpra knows. */
		define("first", value -> value.size() == 0 ? value : value.itemAt(0));
		define("string", value -> new XdmAtomicValue(value.size() == 0 ? "" : Values.string(value.itemAt(0))));
		define("number", value -> new XdmAtomicValue(value.size() == 0 ? Double.NaN : Values.number(value.itemAt(0))));
		defineForEach("strings", item -> new XdmAtomicValue(Values.string(item)));
		defineForEach("numbers", item -> new XdmAtomicValue(Values.number(item)));
		defineForEach("data", item -> (XdmItem) XdmValue.wrap(new UntypedAtomicValue(item.getStringValue())));
		define("id", value -> new XdmAtomicValue(value.size() == 0 ? "" : ids.get(value.itemAt(0))));
		define("document-name", value -> value.size() > 0 && documents.containsKey(value.itemAt(0))
			? new XdmAtomicValue(documents.get(value.itemAt(0))) : XdmEmptySequence.getInstance());
	}

	private void defineForEach(String name, Function<XdmItem, XdmItem> body) {
		define(name, value -> new XdmValue(value.stream().map(body).toList()));
	}

	private void define(String name, Function<XdmValue, XdmValue> body) {
		SequenceType any = SequenceType.makeSequenceType(ItemType.ANY_ITEM, OccurrenceIndicator.ZERO_OR_MORE);

		processor.registerExtensionFunction(new ExtensionFunction() {
			public QName getName() {
				return new QName(NAMESPACE, name);
			}

			public SequenceType getResultType() {
				return any;
			}

			public SequenceType[] getArgumentTypes() {
				return new SequenceType[] {any};
			}

			public XdmValue call(XdmValue[] arguments) {
				return body.apply(arguments[0]);
			}
		});
	}

	/** "xpraIds" are the ids of all the collection's nodes, in order. */
	void load(Collection collection, List<String> xpraIds) throws SaxonApiException {
		DocumentBuilder builder = processor.newDocumentBuilder();

		/* In the default tree, a text node may not equal itself. */
		builder.setTreeModel(TreeModel.LINKED_TREE);
		documents.clear();
		ids.clear();
		for (Collection.Document document : collection.documents()) {
			XdmNode root = builder.build(new StreamSource(new StringReader(document.root().toString())));

			documents.put(root, document.name());
			for (XdmItem node : processor.newXPathCompiler().evaluate(". | //node() | //@*", root))
				ids.put((XdmNode) node, ids.size() < xpraIds.size() ? xpraIds.get(ids.size()) : "missing");
		}
	}

	/** Has the document a node whose value begins so? */
	boolean holds(String document, String start) {
		return ids.keySet().stream().anyMatch(node ->
			documents.get(node.getRoot()).equals(document) && node.getStringValue().trim().startsWith(start.trim()));
	}

	/** Null if the answer is too long to be worth comparing. */
	Answer answer(Query query) throws SaxonApiException {
		XQueryCompiler compiler = processor.newXQueryCompiler();

		compiler.declareNamespace("x", NAMESPACE);
		compiler.setErrorListener(SILENT);

		try {
			XQueryExecutable compiled =
				compiler.compile("declare variable $documents external; declare variable $low external; " + query.saxonText());
			List<String> rows = rows(query, compiled, true);

			if (rows.size() > MAX_ROWS)
				return null;
			rows = used(query.use(), rows);
			return new Answer(rows, !query.errors().isEmpty() && !rows.equals(used(query.use(), rows(query, compiled, false))));
		} catch (RuntimeException | AssertionError e) {
			/* An error while Saxon iterates, or a fault of its own. */
			throw new SaxonApiException(e);
		}
	}

	private static List<String> used(Query.Use use, List<String> rows) {
		return rows.stream().filter(row -> switch (use) {
			case ONE_DOCUMENT, WHERE_DOCUMENT -> row.startsWith(Query.DOCUMENT);
			case WHERE_VALUE -> row.endsWith(Server.SEPARATOR + Query.VALUE);
			default -> true;
		}).map(row -> use == Query.Use.COUNT ? "row" : row).toList();
	}

	private List<String> rows(Query query, XQueryExecutable compiled, boolean low) throws SaxonApiException {
		var rows = new ArrayList<String>();
		List<XdmValue> inputs = query.form() == Query.Form.MATCH
			? List.of(new XdmValue(documents.keySet())) : List.copyOf(documents.keySet());

		for (XdmValue input : inputs) {
			XQueryEvaluator evaluator = compiled.load();

			evaluator.setErrorListener(SILENT);
			evaluator.setExternalVariable(new QName("documents"), input);
			evaluator.setExternalVariable(new QName("low"), new XdmAtomicValue(low));
			evaluator.setContextItem(input.itemAt(0));
			for (var items = evaluator.iterator(); rows.size() <= MAX_ROWS && items.hasNext();)
				rows.add(query.form() == Query.Form.REL ? itemRow(input, items.next()) : tableRow(query, (XdmArray) items.next()));
		}
		return rows;
	}

	private String itemRow(XdmValue document, XdmItem item) {
		String name = item instanceof XdmNode node ? node.getUnderlyingNode().getDisplayName() : Values.NULL;

		return String.join(Server.SEPARATOR, documents.get(document), item instanceof XdmNode ? ids.get(item) : Values.NULL,
			Values.kind(item), name, item instanceof XdmFunctionItem ? Values.json(item) : Values.string(item));
	}

	private static String tableRow(Query query, XdmArray row) {
		return IntStream.range(0, row.arrayLength()).mapToObj(i -> Values.column(row.get(i), query.columns().get(i).sqlType()))
			.collect(Collectors.joining(Server.SEPARATOR));
	}

	/** Errors come as exceptions too. */
	private static final ErrorListener SILENT = new ErrorListener() {
		public void warning(TransformerException e) {}

		public void error(TransformerException e) {}

		public void fatalError(TransformerException e) {}
	};
}
