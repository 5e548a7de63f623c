import java.util.ArrayList;
import java.util.List;

/**
 * Random documents, and the statements that store them.
 *
 * In "a" and "b", the children "n", "p" and "d" hold an integer, a decimal and a date. In "c" they hold
 * anything, as does its attribute "v". So a path can guard a cast.
 */
record Collection(List<Document> documents, List<String> before, List<String> after) {
	static final String NAME = "saxon";

	record Element(String name, String attributes, List<Object> content) {
		@Override
		public String toString() {
			var text = new StringBuilder("<" + name + attributes + ">");

			content.forEach(text::append);
			return text + "</" + name + ">";
		}

		/** All elements that lack one of this one's descendants. */
		List<Element> smaller() {
			var found = new ArrayList<Element>();

			for (int i = 0; i < content.size() && name.matches("[rabc]"); i++)
				found.add(new Element(name, attributes, Lists.without(content, i)));
			for (int i = 0; i < content.size(); i++)
				if (content.get(i) instanceof Element child)
					for (Element smaller : child.smaller())
						found.add(new Element(name, attributes, Lists.with(content, i, smaller)));
			return found;
		}
	}

	record Document(String name, Element root) {}

	private static final String[] WORDS = {"x", "x", "y", "y", "z", "x y", "2", "é", "a"};
	private static final String[] INTEGERS = {"0", "1", "2", "2", "3", "7", "-1", "02"};
	private static final String[] DECIMALS = {"0.1", "0.25", "1.5", "1.50", "2", "3", "19.99", "-0.7", " 2.0 "};
	private static final String[] DATES =
		{"2020-01-31", "2020-02-29", "2020-02-29", "2021-06-01Z", "2020-02-01+14:00", "1999-12-31", "2020-01-30-05:00"};
	private static final String[] INSTANTS = {"2020-01-31T23:30:00", "2020-03-01T00:30:00+01:00", "2021-06-01T12:00:01.5Z"};

	static Collection random(Dice dice) {
		var documents = new ArrayList<Document>();
		var before = new ArrayList<String>();
		var after = new ArrayList<String>();

		/* The order of the names is not that of loading. */
		for (String name : List.of("n.xml", "z.xml", "a.xml").subList(0, dice.between(2, 3))) {
			var content = new ArrayList<Object>();

			for (int i = dice.between(2, 4); i > 0; i--)
				content.add(branch(dice, name, dice.between(0, 2)));
			documents.add(new Document(name, new Element("r", "", content)));
		}
		if (dice.percent(80))
			before.add("SET xpra.window_nodes = " + dice.between(2, dice.percent(50) ? 8 : 40));
		if (dice.percent(50))
			after.add("SELECT xpra.alter_dtd('%1$s', xpra.collection_dtd('%1$s'))".formatted(NAME));
		for (int i = dice.percent(50) ? dice.between(3, 10) : 0; i > 0; i--)
			after.add("SELECT xpra.create_index('%s', '%s', '%s')".formatted(NAME,
				dice.pick("//*", "//*/@*", "//*/@k", "//*/@v", "//p", "//d", "//s"),
				dice.pick("value", "value", "number", "date", "substring")));
		if (dice.percent(50))
			after.add(("DO $$DECLARE t regclass; BEGIN FOR t IN SELECT oid FROM pg_class WHERE relkind = 'r' AND "
				+ "relnamespace = '%s'::regnamespace LOOP EXECUTE 'ANALYZE ' || t; END LOOP; END$$").formatted(NAME));
		return new Collection(documents, before, after);
	}

	/** Some values are in one document only, so that an error shows whether it names the right one. */
	private static String anything(Dice dice, String document) {
		return dice.percent(40) ? "in " + document : dice.pick(dice.pick(WORDS, INTEGERS, DECIMALS, DATES));
	}

	private static Element branch(Dice dice, String document, int depth) {
		String name = dice.pick("a", "a", "b", "b", "c");
		String attributes = dice.percent(75) ? " k=\"" + dice.pick(WORDS) + "\"" : "";
		var content = new ArrayList<Object>();

		attributes += " v=\"" + switch (name) {
			case "a" -> dice.pick(DECIMALS);
			case "b" -> dice.pick(DATES);
			default -> anything(dice, document);
		} + "\"";
		if (name.equals("b") && dice.percent(60))
			attributes += " w=\"" + dice.pick(INSTANTS) + "\"";
		for (int i = dice.between(depth > 0 ? 2 : 0, 4); i > 0; i--) {
			if (name.equals("c") && dice.percent(40))
				content.add(dice.pick(WORDS));
			if (dice.percent(8))
				content.add(dice.pick("<!--x-->", "<!--2-->", "<?y 3?>"));
			content.add(depth > 0 && dice.percent(50) ? branch(dice, document, depth - 1) : leaf(dice, document, name));
		}
		return new Element(name, attributes, content);
	}

	private static Element leaf(Dice dice, String document, String parent) {
		String name = dice.pick("n", "p", "p", "d", "s");
		String value = parent.equals("c") ? anything(dice, document) : dice.pick(switch (name) {
			case "n" -> INTEGERS;
			case "p" -> DECIMALS;
			case "d" -> DATES;
			default -> WORDS;
		});

		/* After the digits of another node, a date would make one beyond xpra's range of years. */
		if (List.of(DATES).contains(value))
			value = " " + value;
		return new Element(name, "", name.equals("s") && dice.percent(15) ? List.of() : List.of(value));
	}

	List<String> statements() {
		var all = new ArrayList<String>();

		all.add("DROP SCHEMA IF EXISTS " + NAME + " CASCADE");
		all.add("SELECT xpra.create_collection('" + NAME + "')");
		all.addAll(before);
		for (Document document : documents)
			all.add("SELECT xpra.load('%s', '%s', '%s')".formatted(NAME, document.name, document.root));
		all.addAll(after);
		return all;
	}

	/** All collections that lack one document, statement or node. */
	List<Collection> smaller() {
		var found = new ArrayList<Collection>();

		for (int i = 0; i < documents.size() && documents.size() > 1; i++)
			found.add(new Collection(Lists.without(documents, i), before, after));
		for (int i = 0; i < after.size(); i++)
			found.add(new Collection(documents, before, Lists.without(after, i)));
		if (!before.isEmpty())
			found.add(new Collection(documents, List.of(), after));
		for (int i = 0; i < documents.size(); i++)
			for (Element root : documents.get(i).root.smaller())
				found.add(new Collection(Lists.with(documents, i, new Document(documents.get(i).name, root)), before, after));
		return found;
	}
}
