import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules and words of grammar.txt. */
final class Grammar {
	final Map<String, List<String>> words = new HashMap<>();
	private final List<Rule> rules = new ArrayList<>();
	private final Map<Type, List<Rule>> rulesByType = new HashMap<>();

	Grammar(Path file) throws IOException {
		for (String line : Files.readAllLines(file)) {
			if (line.matches("[a-z-]+: .*"))
				words.put(line.split(":")[0], List.of(line.split(": ", 2)[1].split(" ; ")));
			else if (!line.isEmpty() && !line.startsWith("#"))
				rules.add(new Rule(line));
		}
	}

	List<Rule> rulesFor(Type wanted) {
		return rulesByType.computeIfAbsent(wanted, type -> rules.stream().filter(rule -> rule.gives(type)).toList());
	}
}
