import java.nio.file.Path;
import java.util.Map;

import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;

/**
 * A case of the suite.
 *
 * @param source the document that is the context item, or null
 * @param assertion the child of its "result" element
 * @param obstacle why its dependencies or its environment rule it out, or null
 */
record Case(String set, String name, String expression, Path source, Map<String, String> namespaces,
		Map<String, XdmValue> variables, XdmNode assertion, String obstacle) {
}
