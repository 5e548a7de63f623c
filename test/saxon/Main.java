import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Function;
import net.sf.saxon.s9api.SaxonApiException;

/** Compares xpra's XPath 3.1 with Saxon's, on random queries and documents. */
final class Main {
	private static final String USAGE = """
		Usage: test/saxon/run [OPTION...]
		  --seed=N          the seed of all random choices (1)
		  --cases=N         how many cases to run (500)
		  --seconds=N       start no case after so long (no limit)
		  --first=N         the number of the first (0)
		  --case=N          run this case alone, and print it
		  --size=N          the most rules in an expression, roughly (16)
		  --max-failures=N  stop after so many (3)
		  --shrink=N        the most seconds to spend on shrinking a failure (30)
		  --timeout=N       the most seconds for a statement (20)
		It replaces the schema "saxon" of the database that the PG* variables name.""";

	private static final int CASES_PER_COLLECTION = 40;

	private final Map<String, Integer> options = new HashMap<>(Map.of("seed", 1, "cases", 500, "first", 0, "case", -1,
		"seconds", Integer.MAX_VALUE, "size", 16, "max-failures", 3, "shrink", 30, "timeout", 20));
	private final Grammar grammar = new Grammar(Path.of(System.getProperty("grammar")));
	private final Judge judge;

	private int cases;
	private int nonEmpty;
	private int raising;
	private int refused;
	private int failures;

	private Main(String[] arguments) throws Exception {
		for (String argument : arguments) {
			String[] parts = argument.split("^--|=");

			if (!argument.matches("--[a-z-]+=\\d{1,9}") || options.replace(parts[1], Integer.valueOf(parts[2])) == null) {
				System.out.println(USAGE);
				System.exit(argument.equals("--help") ? 0 : 2);
			}
		}
		judge = new Judge(new Server(options.get("timeout")));
	}

	public static void main(String[] arguments) throws Exception {
		/* Saxon takes its implicit time zone from Java. */
		TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
		System.exit(new Main(arguments).run() ? 0 : 1);
	}

	private boolean run() throws Exception {
		boolean isSingle = options.get("case") >= 0;
		int first = options.get(isSingle ? "case" : "first");
		int end = first + (isSingle ? 1 : options.get("cases"));
		long deadline = System.currentTimeMillis() + 1000L * options.get("seconds");
		Collection collection = null;

		for (int number = first; number < end && failures < options.get("max-failures"); number++) {
			if (System.currentTimeMillis() > deadline)
				break;
			if (collection == null || number % CASES_PER_COLLECTION == 0)
				collection = Collection.random(new Dice(options.get("seed"), -1 - number / CASES_PER_COLLECTION));
			runCase(collection, number, isSingle);
		}

		boolean saysLittle = cases >= 100 && (nonEmpty * 3 < cases * 2 || refused * 20 > cases);

		if (saysLittle)
			System.out.println("Too few answers are non-empty, or Saxon refused too many queries.");
		System.out.printf("%d cases, %d non-empty, %d that must raise an error, %d failed; Saxon refused %d queries%n",
			cases, nonEmpty, raising, failures, refused);
		return failures == 0 && !saysLittle;
	}

	/** A case runs with the default settings, and with random ones. */
	private void runCase(Collection collection, int number, boolean prints) throws Exception {
		var dice = new Dice(options.get("seed"), number);
		var generator = new Generator(grammar, dice, dice.percent(20));
		Query query = null;
		Oracle.Answer expected = null;

		for (int empties = 0; expected == null || (expected.rows().isEmpty() && ++empties < 3);) {
			query = Query.random(generator, dice.between(3, Math.max(3, options.get("size"))));
			try {
				expected = query == null ? null : judge.expected(collection, query);
			} catch (SaxonApiException e) {
				System.out.printf("-- Saxon refused a query of case %d: %s%n", number, e.getMessage());
				if (prints)
					System.out.println(query.saxonText().indent(1).replaceAll("(?m)^ ", "-- "));
				expected = null;
				refused++;
			}
		}
		cases++;
		nonEmpty += expected.rows().isEmpty() ? 0 : 1;
		raising += expected.dependsOnError() ? 1 : 0;
		for (List<String> settings : List.of(List.<String>of(), Case.randomSettings(dice))) {
			var test = new Case(collection, query, settings);
			Judge.Fault fault = judge.faultOf(test, expected);

			if (fault != null) {
				failures++;
				test = shrink(test, fault, generator);

				Judge.Fault last = judge.faultOf(test);

				print(number, test, (last != null ? last : fault).remarks());
				return;
			}
			if (prints && !settings.isEmpty())
				print(number, test, "-- Both agree.\n");
		}
	}

	private Case shrink(Case test, Judge.Fault fault, Generator generator) throws Exception {
		long deadline = System.currentTimeMillis() + 1000L * options.get("shrink");
		Function<Case, List<Case>> queries = larger -> larger.withSmallerQuery(generator);

		for (Function<Case, List<Case>> smaller : List.of(queries, Case::withSmallerCollection, queries)) {
			List<Case> candidates = smaller.apply(test);

			/* After a success, the candidates before it are likely to fail again, so they come last. */
			for (int i = 0, misses = 0; misses < candidates.size() && System.currentTimeMillis() < deadline;) {
				Case candidate = candidates.get(i % candidates.size());
				Judge.Fault found = judge.faultOf(candidate);

				if (found != null && found.kind().equals(fault.kind())) {
					test = candidate;
					i %= candidates.size();
					candidates = smaller.apply(test);
					misses = 0;
				} else {
					i++;
					misses++;
				}
			}
		}
		return test;
	}

	private void print(int number, Case test, String remarks) {
		System.out.printf("-- test/saxon/run --seed=%d --size=%d --case=%d%n", options.get("seed"), options.get("size"), number);
		test.collection().statements().forEach(statement -> System.out.println(statement + ";"));
		test.statements().forEach(statement -> System.out.println(statement + ";"));
		System.out.println(remarks);
	}
}
