import java.math.BigDecimal;
import java.util.*;

import net.sf.saxon.s9api.*;
import net.sf.saxon.value.*;

/**
 * A row of xpath_rel.
 *
 * @param node the node of Saxon's tree that has the place of the row's id, or null
 */
record Row(String kind, String name, String value, XdmNode node) {
	/** What the column "kind" has for the item, or "other" if xpra has no such items. */
	static String kindOf(XdmItem item) {
		Object value = item.getUnderlyingValue();

		if (item instanceof XdmNode node)
			return node.getNodeKind().toString().toLowerCase(Locale.ROOT).replace('_', '-');
		return item instanceof XdmMap ? "map"
			: item instanceof XdmArray ? "array"
			: value instanceof StringValue ? "string"
			: value instanceof NumericValue ? "number"
			: value instanceof BooleanValue ? "boolean"
			: value instanceof DateValue ? "date"
			: value instanceof DateTimeValue ? "dateTime"
			: value instanceof DayTimeDurationValue ? "duration" : "other";
	}

	/** Whether this row is how xpath_rel shows the item. */
	boolean shows(XdmItem item) throws SaxonApiException {
		if (!kind.equals(kindOf(item)))
			return false;
		if (item instanceof XdmNode other)
			return (kind.equals("namespace") || other.equals(node)) && value.equals(other.getStringValue())
				&& name.equals(other.getUnderlyingNode().getDisplayName());
		if (item instanceof XdmFunctionItem)
			return isJsonOf(toItem(), item);
		if (item.getUnderlyingValue() instanceof DoubleValue number)
			return Double.compare(Double.parseDouble(value), number.getDoubleValue()) == 0;
		if (kind.equals("number"))
			return isFinite() && new BigDecimal(value).compareTo(new BigDecimal(item.getStringValue())) == 0;
		return value.equals(item.getStringValue());
	}

	/**
	 * A row does not tell an integer from a double, a string from an untyped value, or the types in
	 * its JSON.  It takes those from the hint, which may be null.  The value is always its own.
	 */
	XdmItem toItemLike(XdmItem hint) throws SaxonApiException {
		if (hint != null && shows(hint))
			return hint;
		if (hint != null && kind.equals("number") && hint.getUnderlyingValue() instanceof DoubleValue)
			return new XdmAtomicValue(Double.parseDouble(value));
		return toItem();
	}

	/** The plainest item that this row shows.  Throws if the columns contradict each other. */
	private XdmItem toItem() throws SaxonApiException {
		XdmItem item = switch (kind) {
			case "string" -> new XdmAtomicValue(value);
			case "boolean" -> new XdmAtomicValue(value, ItemType.BOOLEAN);
			case "date" -> new XdmAtomicValue(value, ItemType.DATE);
			case "dateTime" -> new XdmAtomicValue(value, ItemType.DATE_TIME);
			case "duration" -> new XdmAtomicValue(value, ItemType.DAY_TIME_DURATION);
			case "number" -> !isFinite() || value.equals("-0") ? new XdmAtomicValue(Double.parseDouble(value))
				: new XdmAtomicValue(value, value.contains(".") ? ItemType.DECIMAL : ItemType.INTEGER);
			case "map", "array" -> Saxon.apply("parse-json($a)", new XdmAtomicValue(value), null).itemAt(0);
			default -> node;
		};

		if (item == null || !(item instanceof XdmFunctionItem) && !shows(item))
			throw new SaxonApiException("no item is shown as " + kind + " " + name + " \"" + value + "\"");
		return item;
	}

	private boolean isFinite() {
		return !value.equals("NaN") && !value.endsWith("Infinity");
	}

	/** In JSON, keys, nodes and dates are strings, numbers have no type, and () is null. */
	private static boolean isJsonOf(XdmValue json, XdmValue original) {
		if (json.size() != 1 || original.size() != 1)
			return json.size() == 0 && original.size() == 0;

		XdmItem item = original.itemAt(0);
		XdmItem shown = json.itemAt(0);
		if (item instanceof XdmMap map)
			return shown instanceof XdmMap object && object.mapSize() == map.mapSize() && map.keySet().stream()
				.allMatch(key -> object.containsKey(new XdmAtomicValue(key.getStringValue()))
					&& isJsonOf(object.get(key.getStringValue()), map.get(key)));
		if (item instanceof XdmArray array) {
			if (!(shown instanceof XdmArray list) || list.arrayLength() != array.arrayLength())
				return false;
			for (int i = 0; i < array.arrayLength(); i++)
				if (!isJsonOf(list.get(i), array.get(i)))
					return false;
			return true;
		}
		if (item.getUnderlyingValue() instanceof NumericValue number)
			return shown.getUnderlyingValue() instanceof NumericValue other
				&& other.getDoubleValue() == number.getDoubleValue();
		return kindOf(shown).equals("boolean".equals(kindOf(item)) ? "boolean" : "string")
			&& shown.getStringValue().equals(item.getStringValue());
	}
}
