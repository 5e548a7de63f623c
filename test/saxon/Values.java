import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import net.sf.saxon.s9api.*;

/** Saxon's items as xpra shows and converts them. */
final class Values {
	static final String NULL = "(null)";

	static String kind(XdmItem item) {
		if (item instanceof XdmNode node)
			return node.getNodeKind().name().toLowerCase().replace('_', '-');
		if (!(item instanceof XdmAtomicValue atomic))
			return item instanceof XdmMap ? "map" : "array";
		return switch (atomic.getPrimitiveTypeName().getLocalName()) {
			case "string", "untypedAtomic" -> "string";
			case "integer", "decimal", "double" -> "number";
			case "dayTimeDuration" -> "duration";
			default -> atomic.getPrimitiveTypeName().getLocalName();
		};
	}

	/** XPath 1.0's string(): a double has all its digits, and no more than tell it from others. */
	static String string(XdmItem item) {
		if (!(item instanceof XdmAtomicValue atomic && atomic.getValue() instanceof Double number))
			return item.getStringValue();
		if (!Double.isFinite(number))
			return number.toString();
		for (int digits = 1;; digits++) {
			BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits));

			if (rounded.doubleValue() == number)
				return rounded.stripTrailingZeros().toPlainString();
		}
	}

	/** XPath 1.0's number(), with exponents. */
	static double number(XdmItem item) {
		if (item instanceof XdmAtomicValue atomic && atomic.getValue() instanceof Number number)
			return number.doubleValue();

		String text = item.getStringValue().trim();

		return text.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
	}

	static String quoted(String text) {
		return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
	}

	/** At most one item, as PostgreSQL prints jsonb. */
	static String json(XdmValue value) {
		if (value.size() == 0)
			return "null";

		XdmItem item = value.itemAt(0);

		if (item instanceof XdmArray array)
			return array.asList().stream().map(Values::json).collect(joining(", ", "[", "]"));
		if (item instanceof XdmMap map)
			return map.keySet().stream()
				.sorted(Comparator.comparing((XdmAtomicValue key) -> string(key).getBytes(StandardCharsets.UTF_8).length)
					.thenComparing(Values::string))
				.map(key -> quoted(string(key)) + ": " + json(map.get(key))).collect(joining(", ", "{", "}"));
		return kind(item).matches("number|boolean") ? string(item) : quoted(string(item));
	}

	/** What psql prints for to_jsonb() of a column. */
	static String column(XdmValue value, String sqlType) {
		var items = value.stream().map(item -> sqlType.startsWith("text") ? quoted(string(item)) : json(item));

		return sqlType.endsWith("[]") ? items.collect(joining(", ", "[", "]")) : items.findFirst().orElse(NULL);
	}
}
