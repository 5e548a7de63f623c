import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;

import net.sf.saxon.s9api.*;

/** Selects the cases, runs them, and prints the counts.  The script "run" has the usage. */
final class Runner {
	static final Path HOME = Path.of(System.getProperty("qt3.home"));

	private enum Result {
		PASSED("passed"), MODE("differs by mode"), WRONG_CODE("wrong error code"), FAILED("failed");

		final String label;

		Result(String label) {
			this.label = label;
		}
	}

	private final Set<String> exceptions;
	private final boolean verbose;
	private final Map<String, Integer> leftOut = new TreeMap<>();
	private final int[][] counts = new int[Result.values().length][2];
	private int rightInSaxon;
	private int surprises;

	private Runner(boolean verbose) throws Exception {
		String listed = Files.readString(HOME.resolve("exceptions.txt")).replaceAll("#.*", "");

		this.exceptions = new TreeSet<>(List.of(listed.trim().split("\\s+")));
		this.exceptions.remove("");
		this.verbose = verbose;
	}

	public static void main(String[] arguments) throws Exception {
		List<String> rest = new ArrayList<>(List.of(arguments));
		Runner runner = new Runner(rest.remove("--verbose"));

		if (rest.isEmpty() || !Files.exists(Path.of(rest.get(0), "catalog.xml")))
			quit("usage: test/qt3/run [--verbose] DIRECTORY-OF-catalog.xml [SET-OR-CASE...]");

		Path directory = Path.of(rest.remove(0)).toAbsolutePath();
		List<Case> cases = Catalog.read(directory, new HashSet<>(rest));
		for (String name : rest)
			if (cases.stream().noneMatch(test -> test.name().equals(name) || test.set().equals(name)))
				quit("the suite has no set or case \"" + name + "\"");

		try (Server server = new Server()) {
			for (Case test : cases)
				runner.run(server, test);
		}
		if (rest.isEmpty())
			for (String name : runner.exceptions)
				runner.complain(name + ": is listed, but the suite has no such case");
		runner.printCounts();
		System.exit(runner.surprises > 0 ? 1 : 0);
	}

	/** xpra always has a context node, so a case without a document gets one of one element. */
	static Path contextOf(Case test) {
		return test.source() != null ? test.source() : HOME.resolve("blank.xml");
	}

	private void run(Server server, Case test) throws Exception {
		boolean isListed = exceptions.remove(test.name());
		String obstacle = test.obstacle();

		if (obstacle == null && (obstacle = Subset.unsupportedPart(test.expression())) != null)
			obstacle = "uses " + obstacle;
		if (obstacle != null) {
			leftOut.merge(obstacle, 1, Integer::sum);
			if (isListed)
				complain(test.name() + ": is listed, but " + obstacle);
			else if (verbose)
				System.out.println("left out " + test.name() + ": " + obstacle + " | " + brief(test.expression()));
			return;
		}

		Server.Answer answer = server.pose(test);
		Outcome standard = Saxon.run(test, false);
		Outcome outcome = answer.rows() == null ? answer.error() : read(answer.rows(), standard);
		Judge.Verdict verdict = Judge.judge(test, outcome);
		Result result = verdict == Judge.Verdict.RIGHT ? Result.PASSED
			: differsByMode(test, answer, standard) ? Result.MODE
			: verdict == Judge.Verdict.WRONG_CODE ? Result.WRONG_CODE : Result.FAILED;
		boolean fails = result == Result.WRONG_CODE || result == Result.FAILED;

		counts[result.ordinal()][test.source() != null ? 0 : 1]++;
		if (Judge.judge(test, standard) == Judge.Verdict.RIGHT)
			rightInSaxon++;
		else if (verbose)
			System.out.println("Saxon misses " + test.name() + ": " + brief(standard));
		if (fails == isListed && !verbose)
			return;

		String line = String.join(" | ", test.name() + ": " + result.label + (isListed ? ", listed" : ""),
			brief(test.expression()), "xpra: " + brief(outcome), "expected: " + brief(describe(test.assertion())));
		if (fails == isListed)
			System.out.println("ok " + line);
		else
			complain(line);
	}

	/** The items that the rows stand for.  Saxon's result gives the types that they do not show. */
	private static Outcome read(List<Row> rows, Outcome standard) {
		XdmValue hints = standard.value() != null ? standard.value() : XdmEmptySequence.getInstance();
		List<XdmItem> items = new ArrayList<>();

		try {
			for (int i = 0; i < rows.size(); i++)
				items.add(rows.get(i).toItemLike(i < hints.size() ? hints.itemAt(i) : null));
			return Outcome.of(new XdmValue(items));
		} catch (SaxonApiException e) {
			return Outcome.error(null, e.getMessage());
		}
	}

	/**
	 * Whether the mode explains why xpra misses the suite's expectation: Saxon meets that with
	 * compatibility mode off, and xpra gives just what a peer gives that misses it too.
	 */
	private static boolean differsByMode(Case test, Server.Answer answer, Outcome standard) throws Exception {
		if (Judge.judge(test, standard) == Judge.Verdict.WRONG)
			return false;
		for (Outcome peer : Arrays.asList(Saxon.run(test, true), XPath1.run(test)))
			if (peer != null && Judge.judge(test, peer).compareTo(Judge.judge(test, standard)) < 0 && agrees(answer, peer))
				return true;
		return false;
	}

	private static boolean agrees(Server.Answer answer, Outcome peer) throws SaxonApiException {
		if (answer.rows() == null)
			return answer.error().isError() && peer.isError() && answer.error().codes().containsAll(peer.codes());
		if (peer.value() == null || peer.value().size() != answer.rows().size())
			return false;
		for (int i = 0; i < answer.rows().size(); i++)
			if (!answer.rows().get(i).shows(peer.value().itemAt(i)))
				return false;
		return true;
	}

	private void printCounts() {
		String format = "%-18s %12s %12s %8s%n";
		int[] all = new int[2];

		leftOut.forEach((reason, count) -> System.out.printf("%6d left out: %s%n", count, reason));
		System.out.printf(format, "", "a document", "no document", "all");
		for (Result result : Result.values()) {
			int[] row = counts[result.ordinal()];

			System.out.printf(format, result.label, row[0], row[1], row[0] + row[1]);
			all[0] += row[0];
			all[1] += row[1];
		}
		System.out.printf(format, "run", all[0], all[1], all[0] + all[1]);
		System.out.printf("As a check of the runner: Saxon passes %d of them.%n", rightInSaxon);
	}

	private static String describe(XdmNode assertion) {
		StringJoiner parts = new StringJoiner(", ", assertion.getNodeName().getLocalName() + "(", ")");

		Catalog.children(assertion, null).forEach(part -> parts.add(describe(part)));
		if (Catalog.children(assertion, null).isEmpty())
			parts.add(Objects.toString(assertion.attribute("code"), assertion.getStringValue()));
		return parts.toString();
	}

	private static String brief(Object object) {
		String text = object.toString().trim().replaceAll("\\s+", " ");

		return text.length() > 240 ? text.substring(0, 240) + "..." : text;
	}

	private void complain(String line) {
		System.out.println("not ok " + line);
		surprises++;
	}

	private static void quit(String message) {
		System.err.println(message);
		System.exit(2);
	}
}
