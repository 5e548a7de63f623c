import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import net.sf.saxon.s9api.*;

/** Poses cases to xpra through psql and the functions of try.sql.  Each source is a collection. */
final class Server implements AutoCloseable {
	/** Has rows, or else the error. */
	record Answer(List<Row> rows, Outcome error) {
	}

	/** @param nodes for each id, the node that has the same place in Saxon's tree */
	private record Collection(String name, Map<String, XdmNode> nodes, Answer refusal) {
	}

	/** What an error stands for if it shows no W3C code, by its SQLSTATE. */
	private static final Map<String, Set<String>> CODES = Map.of(
		"42601", Set.of("XPST0003"),
		"42883", Set.of("XPST0017"),
		"42P02", Set.of("XPST0008"),
		"42804", Set.of("XPTY0004", "XPTY0019", "XPTY0020"),
		"2201B", Set.of("FORX0001", "FORX0002"));

	private static final Pattern CODE = Pattern.compile("\\[([A-Z]{4}\\d{4})\\]");
	private static final HexFormat HEX = HexFormat.of();

	private final String prefix = "qt3_" + ProcessHandle.current().pid() + "_";
	private final Map<Path, Collection> collections = new HashMap<>();
	private Process psql;
	private BufferedReader replies;
	private Writer commands;

	Server() throws IOException {
		connect();
	}

	private void connect() throws IOException {
		psql = new ProcessBuilder("psql", "--no-psqlrc", "--quiet", "--no-align", "--tuples-only",
			"--set=ON_ERROR_STOP=1").redirectError(ProcessBuilder.Redirect.INHERIT).start();
		replies = psql.inputReader(StandardCharsets.UTF_8);
		commands = psql.outputWriter(StandardCharsets.UTF_8);
		if (ask(Files.readString(Runner.HOME.resolve("try.sql")) + "SELECT 1") == null)
			throw new IOException("psql failed");
	}

	/** The statement's one line of output, or null if psql has ended. */
	private String ask(String statement) {
		try {
			commands.write(statement + ";\n");
			commands.flush();
			return replies.readLine();
		} catch (IOException e) {
			return null;
		}
	}

	Answer pose(Case test) throws IOException, SaxonApiException, InterruptedException {
		Path source = Runner.contextOf(test);
		Collection collection = collection(source);
		Map<String, XdmValue> namespaces = new TreeMap<>();

		if (collection.refusal != null)
			return collection.refusal;

		// With this binding, a name without a prefix means what it does in the recommendation.
		namespaces.put("", new XdmAtomicValue(""));
		test.namespaces().forEach((name, uri) -> namespaces.put(name, new XdmAtomicValue(uri)));
		String reply = ask(String.format("SELECT pg_temp.try('%s', %s, %s::jsonb, %s::jsonb)", collection.name,
			literal(test.expression()), literal(json(test.variables())), literal(json(namespaces))));
		if (reply == null) {
			awaitRecovery();
			return new Answer(null, Outcome.error(null, "the connection was lost"));
		}
		if (reply.startsWith("error"))
			return error(reply);

		List<Row> rows = new ArrayList<>();
		String[] words = reply.split(" ");
		for (int i = 1; i < words.length; i++) {
			String[] columns = words[i].split(",", -1);
			String name = unhex(columns[2]);

			rows.add(new Row(columns[0], name, unhex(columns[3]), columns[0].equals("namespace")
				? namespaceNode(source, name, unhex(columns[3])) : collection.nodes.get(columns[1])));
		}
		return new Answer(rows, null);
	}

	private void awaitRecovery() throws IOException, InterruptedException {
		for (int tries = 0; tries < 60; tries++) {
			Thread.sleep(500);
			if (new ProcessBuilder("pg_isready", "--quiet").start().waitFor() == 0)
				break;
		}
		connect();
	}

	private Collection collection(Path source) throws IOException, SaxonApiException {
		if (collections.containsKey(source))
			return collections.get(source);

		String name = prefix + collections.size();
		String reply = ask(String.format("SELECT pg_temp.prepare('%s', %s, '\\x%s')", name,
			literal(source.toFile().toURI().toString()), HEX.formatHex(Files.readAllBytes(source))));
		Map<String, XdmNode> nodes = new HashMap<>();
		Answer refusal = null;

		if (reply == null)
			throw new IOException("psql failed while loading " + source);
		if (reply.startsWith("error"))
			refusal = new Answer(null, Outcome.error(null, "the document is refused: " + error(reply).error));
		else {
			XdmValue tree = Saxon.apply("$a | $a//node() | $a//@*", Saxon.document(source), null);
			String[] ids = reply.substring("nodes ".length()).split(" ");

			for (int i = 0; i < Math.min(ids.length, tree.size()); i++)
				nodes.put(ids[i], (XdmNode) tree.itemAt(i));
		}
		collections.put(source, new Collection(name, nodes, refusal));
		return collections.get(source);
	}

	/** The document's first namespace node with this prefix and URI, or null. */
	private static XdmNode namespaceNode(Path source, String prefix, String uri) throws SaxonApiException {
		XdmValue found = Saxon.apply("($a//namespace::*[name() = $b[1] and . = $b[2]])[1]", Saxon.document(source),
			new XdmAtomicValue(prefix).append(new XdmAtomicValue(uri)));

		return found.size() == 0 ? null : (XdmNode) found.itemAt(0);
	}

	/** An internal error or a timeout is no error of XPath's, whatever the case expects. */
	private static Answer error(String reply) {
		String[] words = reply.split(" ");
		String state = words[1];
		String message = unhex(words[2]);
		Matcher code = CODE.matcher(message);

		return new Answer(null, Outcome.error(code.find() ? Set.of(code.group(1))
			: state.matches("(XX|57|53)...") ? null : CODES.getOrDefault(state, Set.of()), state + " " + message));
	}

	private static String json(Map<String, XdmValue> members) throws SaxonApiException {
		return Saxon.apply("serialize($a, map {'method': 'json'})", XdmMap.makeMap(members), null).toString();
	}

	private static String literal(String text) {
		return "pg_temp.unhex('" + HEX.formatHex(text.getBytes(StandardCharsets.UTF_8)) + "')";
	}

	private static String unhex(String hex) {
		return new String(HEX.parseHex(hex), StandardCharsets.UTF_8);
	}

	@Override
	public void close() throws IOException {
		for (Collection collection : collections.values())
			if (collection.refusal == null)
				ask("SELECT xpra.drop_collection('" + collection.name + "')");
		commands.close();
	}
}
