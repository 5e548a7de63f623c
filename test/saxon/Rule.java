import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rule of grammar.txt, which explains the notation. */
final class Rule {
	/** "binding" is "@", "$", "=" or null, and "source" an operand's number or a sort. */
	record Operand(String sort, String count, String binding, String source) {}

	/** Anything in braces that is not XPath's own. */
	static final Pattern PLACE = Pattern.compile("\\{([^ {}]+)\\}");

	private static final Pattern LINE =
		Pattern.compile("(\\w+)([?*#]?) (\\d+) (.+?)(?: ~~ (.+?))?(?: !! (\\w+))?");
	private static final Pattern OPERAND =
		Pattern.compile("\\{([A-Z]\\w*)([?*#]?)(?:([@$=])(\\w+))?(?:\\|(\\w+))?\\}");

	final String sort;
	final String count;
	final int weight;
	final List<Operand> operands = new ArrayList<>();

	/** In both, an operand is its number in braces. */
	final String spelling;
	final String saxonSpelling;

	final List<String> words;
	final boolean isForAnySort;
	final boolean needsNode;
	final boolean needsFocus;
	final boolean startsAtRoot;

	/** The W3C code, or null. */
	final String error;

	Rule(String line) {
		Matcher parts = LINE.matcher(line);

		if (!parts.matches())
			throw new IllegalArgumentException("not a rule: " + line);
		sort = parts.group(1);
		count = parts.group(2);
		weight = Integer.parseInt(parts.group(3));
		error = parts.group(6);

		var plain = new StringBuilder();
		var converted = new StringBuilder();
		String text = parts.group(4);
		int end = 0;

		for (Matcher found = OPERAND.matcher(text); found.find(); end = found.end()) {
			String before = text.substring(end, found.start());
			String place = "{" + operands.size() + "}";

			plain.append(before).append(place);
			converted.append(before).append(found.group(5) == null ? place : "x:" + found.group(5) + "(" + place + ")");
			operands.add(new Operand(found.group(1), found.group(2), found.group(3), found.group(4)));
		}
		spelling = plain + text.substring(end);
		saxonSpelling = parts.group(5) != null ? parts.group(5) : converted + text.substring(end);
		words = PLACE.matcher(spelling).results().map(place -> place.group(1)).filter(name -> name.matches("[a-z-]+")).toList();
		isForAnySort = sort.matches("[TS]");
		needsNode = spelling.contains("{.}");
		needsFocus = spelling.contains("{:}");
		startsAtRoot = spelling.contains("{/}");
	}

	boolean gives(Type wanted) {
		if (sort.equals("S") && wanted.sort() == Sort.Mixed)
			return false;
		return (isForAnySort ? !wanted.sort().isPart() : sort.equals(wanted.sort().name()))
			&& (count.equals("#") || Type.Count.of(count).compareTo(wanted.count()) <= 0);
	}

	/** The type of the rule's result or of an operand. */
	static Type resolve(String sort, String count, Type wanted, Sort random) {
		return new Type(sort.equals("T") || sort.equals("S") ? wanted.sort() : sort.equals("U") ? random : Sort.valueOf(sort),
			count.equals("#") ? wanted.count() : Type.Count.of(count));
	}
}
