import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.SaxonApiException;

/** Runs a case on both sides, and says how they differ. */
final class Judge {
	/** A smaller case shows the same fault if it has the same "kind". "remarks" are SQL comments. */
	record Fault(String kind, String remarks) {}

	private static final Pattern DYNAMIC_ERROR =
		Pattern.compile("\\w{5} \\[(\\w+)\\] (?:document \"([^\"]+)\"[^:]*: )?(?:\"([^\"]{0,12}))?.*");
	private static final int ROWS_SHOWN = 6;

	private final Oracle oracle = new Oracle();
	private final Server server;
	private Collection loaded;

	Judge(Server server) {
		this.server = server;
	}

	private void load(Collection collection) throws Exception {
		if (collection == loaded)
			return;
		loaded = null;

		Server.Reply reply = server.run(collection.statements());

		if (reply.error() == null)
			reply = server.run(List.of("SELECT id FROM xpath_rel('" + Collection.NAME + "', '/ | //node() | //@*') ORDER BY id"));
		if (reply.error() != null)
			throw new IllegalStateException(reply.error() + "\n" + String.join(";\n", collection.statements()));
		oracle.load(collection, reply.rows());
		loaded = collection;
	}

	/** Null if the answer is too long. */
	Oracle.Answer expected(Collection collection, Query query) throws Exception {
		load(collection);
		return oracle.answer(query);
	}

	/** Null if there is no fault, or no answer to compare with. */
	Fault faultOf(Case test) throws Exception {
		try {
			Oracle.Answer expected = expected(test.collection(), test.query());

			return expected == null ? null : faultOf(test, expected);
		} catch (SaxonApiException e) {
			return null;
		}
	}

	Fault faultOf(Case test, Oracle.Answer expected) throws Exception {
		Server.Reply reply = server.run(test.statements());

		if (reply.error() != null)
			return faultOfError(test.query(), reply.error());

		/* A lateral call's parameters become outer columns only after its SQL is written. */
		if (reply.wasRepaired() && test.query().use() != Query.Use.EACH_CONTEXT)
			return new Fault("repaired", "-- An InitPlan would miss a changed parameter.\n");
		if (expected.dependsOnError())
			return new Fault("no error", "-- The answer depends on a value that fails with one of " + test.query().errors()
				+ ", but xpra raised no error.\n");
		if (reply.rows().equals(expected.rows()))
			return null;

		int same = 0;

		while (same < Math.min(expected.rows().size(), reply.rows().size()) && expected.rows().get(same).equals(reply.rows().get(same)))
			same++;
		return new Fault("wrong", show("Saxon", expected.rows(), same) + show("xpra", reply.rows(), same));
	}

	/** XPath lets an unguarded expression fail even where the answer does not need its value. */
	private Fault faultOfError(Query query, String error) {
		Matcher parts = DYNAMIC_ERROR.matcher(error);

		if (!parts.matches() || !query.errors().contains(parts.group(1)))
			return new Fault(error.replaceAll("\"[^\"]*\"|(?<=.{5})\\d+", ""), "-- " + error + "\n");

		String document = parts.group(2);
		String value = parts.group(3);

		/* A row of xpra.match may come from several documents. */
		if (query.form() == Query.Form.MATCH)
			return null;
		if (document == null || !oracle.holds(document, parts.group(1).equals("FORG0001") && value != null ? value : ""))
			return new Fault("wrong document", "-- The error does not name the value's document: " + error + "\n");
		return null;
	}

	private static String show(String whose, List<String> rows, int first) {
		return "-- %s: %d rows; from row %d:\n".formatted(whose, rows.size(), first + 1)
			+ rows.stream().skip(first).limit(ROWS_SHOWN).map(row -> "--   %.200s\n".formatted(row)).collect(Collectors.joining());
	}
}
