import java.util.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides from an expression's text alone whether it uses only the parts of XPath 3.1 that xpra
 * supports.  It reads tokens and no grammar, so text that is no XPath at all stays in the subset.
 */
final class Subset {
	private static final Set<String> TYPES = words(
		"xs:string xs:boolean xs:integer xs:decimal xs:double xs:date xs:dateTime xs:dayTimeDuration");

	private static final Set<String> FUNCTIONS = words("""
		last position count id local-name namespace-uri name string concat starts-with contains
		substring-before substring-after substring string-length normalize-space translate boolean not
		true false lang number sum floor ceiling round ends-with lower-case upper-case matches
		exists empty distinct-values index-of subsequence reverse head tail data min max avg deep-equal
		string-join tokenize replace compare contains-token normalize-unicode string-to-codepoints
		codepoints-to-string abs round-half-to-even current-date current-dateTime
		year-from-date month-from-date day-from-date timezone-from-date year-from-dateTime
		month-from-dateTime day-from-dateTime hours-from-dateTime minutes-from-dateTime
		seconds-from-dateTime timezone-from-dateTime years-from-duration months-from-duration
		days-from-duration hours-from-duration minutes-from-duration seconds-from-duration
		root path has-children innermost outermost document-uri generate-id""");

	/** With this many arguments, the function's last one is a collation. */
	private static final Map<String, Integer> COLLATION_AT = Map.ofEntries(
		Map.entry("compare", 3), Map.entry("contains", 3), Map.entry("starts-with", 3),
		Map.entry("ends-with", 3), Map.entry("substring-before", 3), Map.entry("substring-after", 3),
		Map.entry("contains-token", 3), Map.entry("index-of", 3), Map.entry("deep-equal", 3),
		Map.entry("distinct-values", 2), Map.entry("min", 2), Map.entry("max", 2));

	private static final Set<String> KIND_TESTS = words(
		"node text comment processing-instruction element attribute document-node namespace-node");

	/** What may stand before and after a map or an array that is a result. */
	private static final Set<String> BEFORE_RESULT = words("^ ( [ { , : ! / return then else");
	private static final Set<String> AFTER_RESULT = words("$ ) ] } , else");

	private static final String NCNAME = "[\\p{L}_][\\p{L}\\p{N}\\p{M}_.\\u00B7-]*";
	private static final Pattern NAME = Pattern.compile(
		"Q\\{[^{}]*\\}(?:@|\\*)|@:(?:@|\\*)|\\*:@|@".replace("@", NCNAME));
	private static final Pattern TOKEN = Pattern.compile(
		"(?:\"[^\"]*\")++|(?:'[^']*')++|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|" + NAME
		+ "|\\.\\.|::|:=|//|=>|<<|>>|<=|>=|!=|\\|\\||(?s:.)");

	/** @param startsOperand it is not where an operator belongs */
	private record Token(String text, boolean isName, boolean startsOperand) {
	}

	private final List<Token> tokens = new ArrayList<>();

	/** The first part of the expression that is beyond the subset, or null. */
	static String unsupportedPart(String expression) {
		Subset subset = new Subset(expression);

		for (int i = 0; i < subset.tokens.size(); i++) {
			String part = subset.unsupportedAt(i);

			if (part != null)
				return part;
		}
		return null;
	}

	/** The expression without its comments and the prefix "fn:", which XPath 1.0 lacks. */
	static String plain(String expression) {
		StringJoiner text = new StringJoiner(" ");

		for (Token token : new Subset(expression).tokens)
			text.add(token.text.replaceFirst("^fn:", ""));
		return text.toString().replace("$ ", "$");
	}

	private Subset(String expression) {
		Matcher matcher = TOKEN.matcher(expression);
		boolean wantsOperand = true;
		int at = 0;

		while (at < expression.length()) {
			if (expression.startsWith("(:", at) && endOfComment(expression, at) > 0) {
				at = endOfComment(expression, at);
				continue;
			}
			matcher.region(at, expression.length()).lookingAt();
			at = matcher.end();
			String text = matcher.group();
			if (text.matches("[ \t\r\n]"))
				continue;

			boolean isName = NAME.matcher(text).matches();
			boolean endsType = text.equals("?") && text(tokens.size() - 2).equals("as");
			tokens.add(new Token(text, isName, wantsOperand));
			if (text.equals("as"))
				wantsOperand = !wantsOperand || text(tokens.size() - 2).startsWith("cast");
			else if (isName || text.equals("*"))
				wantsOperand = !wantsOperand;
			else
				wantsOperand = !endsType && "\"'.0123456789)]}".indexOf(text.charAt(0)) < 0;
		}
	}

	/** Returns 0 if the comment has no end. */
	private static int endOfComment(String expression, int at) {
		for (int depth = 0; at < expression.length(); at++)
			if (expression.startsWith("(:", at) || expression.startsWith(":)", at)) {
				depth += expression.charAt(at++) == '(' ? 1 : -1;
				if (depth == 0)
					return at + 1;
			}
		return 0;
	}

	private String unsupportedAt(int i) {
		Token token = tokens.get(i);
		String text = token.text;

		if (text.equals("instance") && text(i + 1).equals("of") || text.equals("treat") && text(i + 1).equals("as"))
			return "\"instance of\" or \"treat as\"";
		if (text.matches("cast|castable") && text(i + 1).equals("as") && isName(i + 2))
			return TYPES.contains(name(i + 2)) ? null : "another type";
		if (text.equals("#") || text.equals("?") && !text(i - 2).equals("as")
				|| text.equals("(") && !token.startsOperand && (!isName(i - 1) || text(i - 2).equals("$")))
			return "a function item or a lookup";
		if (text.equals("[") && token.startsOperand)
			return isResult(i, partner(i)) ? null : "a map or an array as an operand";
		if (text.matches("map|array") && text(i + 1).equals("{"))
			return isResult(i, partner(i + 1)) ? null : "a map or an array as an operand";
		if (text.equals("=>") && !isName(i + 1))
			return "a function item or a lookup";
		if (token.isName && token.startsOperand && text(i + 1).equals("(") && !text(i - 1).equals("$"))
			return unsupportedCall(i);
		return null;
	}

	private String unsupportedCall(int i) {
		String name = name(i);
		int arguments = arguments(i + 1) + (text(i - 1).equals("=>") ? 1 : 0);

		if (name.equals("if") || TYPES.contains(name))
			return null;
		if (KIND_TESTS.contains(name))
			return arguments > 1 ? "another type" : null;
		if (name.startsWith("xs:") || name.startsWith("schema-"))
			return "another type";
		if (name.equals("function"))
			return "a function item or a lookup";
		if (!FUNCTIONS.contains(name) || name.matches("id|lang") && arguments == 2)
			return "another function";
		return arguments == COLLATION_AT.getOrDefault(name, -1) ? "a collation" : null;
	}

	/** Whether only constructors, sequences and functions that count enclose these tokens. */
	private boolean isResult(int first, int last) {
		if (!BEFORE_RESULT.contains(text(first - 1)) || !AFTER_RESULT.contains(last + 1 < tokens.size() ? text(last + 1) : "$"))
			return false;

		int open = first - 1;
		while (open >= 0 && !(opens(open) && partner(open) > last))
			open--;
		if (open < 0 || text(open).equals("{"))
			return true;
		if (text(open).equals("["))
			return tokens.get(open).startsOperand;
		if (!tokens.get(open).startsOperand)
			return name(open - 1).matches("count|exists|empty");
		return isResult(open, partner(open));
	}

	private int arguments(int open) {
		int close = partner(open);
		int count = close > open + 1 ? 1 : 0;

		for (int i = open + 1; i < close; i++)
			if (opens(i))
				i = partner(i);
			else if (text(i).equals(",") && !text(i + 3).matches("in|:="))
				count++;
		return count;
	}

	/** The bracket that closes this one, or the last token. */
	private int partner(int open) {
		int depth = 0;

		for (int i = open; i < tokens.size(); i++) {
			depth += opens(i) ? 1 : ")]}".contains(text(i)) ? -1 : 0;
			if (depth == 0)
				return i;
		}
		return tokens.size() - 1;
	}

	private boolean opens(int i) {
		return "([{".contains(text(i));
	}

	private boolean isName(int i) {
		return i >= 0 && i < tokens.size() && tokens.get(i).isName;
	}

	/** A function's name without a prefix, or a type's with "xs:". */
	private String name(int i) {
		return text(i).replaceFirst("^fn:|^Q\\{\\s*http://www.w3.org/2005/xpath-functions\\s*\\}", "")
			.replaceFirst("^Q\\{\\s*http://www.w3.org/2001/XMLSchema\\s*\\}", "xs:");
	}

	/** Outside the expression, this is "^". */
	private String text(int i) {
		return i >= 0 && i < tokens.size() ? tokens.get(i).text : "^";
	}

	private static Set<String> words(String text) {
		return Set.of(text.split("\\s+"));
	}
}
