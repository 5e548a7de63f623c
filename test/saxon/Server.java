import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A psql session with the server that the PG* variables name. No value may have a line break. */
final class Server {
	/** "error" is the first SQLSTATE and message, or null. For "wasRepaired" see src/planner/repair.c. */
	record Reply(List<String> rows, String error, boolean wasRepaired) {}

	static final String SEPARATOR = " | ";

	private static final String END = "end of statement";
	private static final int CONNECT_TRIES = 60;

	private final int timeoutSeconds;
	private BufferedReader output;
	private Writer input;

	Server(int timeoutSeconds) throws IOException, InterruptedException {
		this.timeoutSeconds = timeoutSeconds;
		connect();

		String error = run(List.of("CREATE EXTENSION IF NOT EXISTS xpra", "CREATE EXTENSION IF NOT EXISTS pg_trgm")).error;

		if (error != null)
			throw new IOException(error);
	}

	/** A server that has crashed takes a moment to come back. */
	private void connect() throws IOException, InterruptedException {
		var psql = new ProcessBuilder("psql", "-XAtq", "-F", SEPARATOR, "-P", "null=" + Values.NULL, "-v", "VERBOSITY=terse");

		for (int i = 0; i < CONNECT_TRIES && new ProcessBuilder("pg_isready", "-q").start().waitFor() == 1; i++)
			Thread.sleep(500);
		psql.environment().put("PGCLIENTENCODING", "UTF8");
		psql.environment().merge("PGOPTIONS", " -c client_min_messages=debug1 -c statement_timeout=" + timeoutSeconds + "s", String::concat);

		Process process = psql.redirectErrorStream(true).start();

		output = process.inputReader(UTF_8);
		input = process.outputWriter(UTF_8);
	}

	/** Runs statements with the default settings until one fails. The rows are those of the last. */
	Reply run(List<String> statements) throws IOException, InterruptedException {
		Reply reply = runOne("RESET ALL");

		for (int i = 0; i < statements.size() && reply.error == null; i++)
			reply = runOne(statements.get(i));
		return reply;
	}

	private Reply runOne(String statement) throws IOException, InterruptedException {
		var rows = new ArrayList<String>();
		String error = null;
		boolean wasRepaired = false;

		input.write(statement + ";\n\\echo " + END + " :SQLSTATE\n");
		input.flush();
		for (String line; (line = output.readLine()) != null;) {
			if (line.startsWith(END))
				return new Reply(rows, error == null ? null : line.substring(END.length() + 1) + " " + error, wasRepaired);
			wasRepaired |= line.matches("DEBUG: .*xpra repaired.*");
			if (line.startsWith("ERROR:  "))
				error = line.substring("ERROR:  ".length());
			else if (!line.matches("(DEBUG|LOG|NOTICE):  .*"))
				rows.add(line);
		}
		Thread.sleep(1000);
		connect();
		return new Reply(List.of(), "crash " + String.join(" ", rows), false);
	}
}
