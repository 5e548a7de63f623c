import java.util.Set;

import net.sf.saxon.s9api.XdmValue;

/**
 * What an expression gave: a value, or else an error.
 *
 * @param codes the W3C codes that the error may stand for; null if it is a fault such as a crash
 */
record Outcome(XdmValue value, Set<String> codes, String message) {
	static Outcome of(XdmValue value) {
		return new Outcome(value, null, null);
	}

	static Outcome error(Set<String> codes, String message) {
		return new Outcome(null, codes, message);
	}

	boolean isError() {
		return codes != null;
	}

	@Override
	public String toString() {
		if (value == null)
			return message;

		StringBuilder text = new StringBuilder();
		for (int i = 0; i < Math.min(value.size(), 20); i++)
			text.append(i > 0 ? ", " : "").append(value.itemAt(i));
		return "(" + text + ")";
	}
}
