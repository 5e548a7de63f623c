/** What the items of an expression are. Collection.java makes the documents agree. */
enum Sort {
	/** Nodes and atomic values. */
	Mixed(null),
	Node(Mixed),
	/** An element "a", whose attribute "v" is a decimal. */
	A(Node),
	/** An element "b", whose attribute "v" is a date. */
	B(Node),
	/** A node whose value is a decimal. */
	Price(Node),
	/** A node whose value is a date. */
	Day(Node),
	String(Mixed),
	Boolean(Mixed),
	Integer(Mixed),
	Decimal(Mixed),
	Double(null),
	Date(Mixed),
	Instant(Mixed),
	Duration(Mixed),
	/** Maps and arrays. */
	Json(null),

	/* Parts of expressions, to which the rules for any sort do not apply. */
	Step(null),
	Test(null),
	Predicate(null);

	private final Sort wider;

	Sort(Sort wider) {
		this.wider = wider;
	}

	boolean isA(Sort other) {
		return this == other || (wider != null && wider.isA(other));
	}

	boolean isPart() {
		return compareTo(Step) >= 0;
	}
}
