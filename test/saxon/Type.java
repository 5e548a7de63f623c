/** A sort, and how many items there may be. */
record Type(Sort sort, Count count) {
	enum Count {
		ONE, OPTIONAL, MANY;

		static Count of(String sign) {
			return sign.equals("*") ? MANY : sign.equals("?") ? OPTIONAL : ONE;
		}
	}

	static Type one(Sort sort) {
		return new Type(sort, Count.ONE);
	}

	static Type many(Sort sort) {
		return new Type(sort, Count.MANY);
	}

	boolean isA(Type other) {
		return sort.isA(other.sort) && count.compareTo(other.count) <= 0;
	}
}
