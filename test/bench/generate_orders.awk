# Writes "count" orders: each as a file in "directory", and as a line "id TAB XML" of the output.

# Park and Miller's generator, whose products are exact in every awk.
function below(limit) {
	seed = seed * 16807 % 2147483647
	return seed % limit
}

BEGIN {
	seed = 1
	for (id = 1; id <= count; id++) {
		xml = "<order id=\"" id "\"><customer><name>C" below(50000) "</name>"
		xml = xml "<city>City " below(300) "</city></customer>"
		xml = xml sprintf("<date>2024-%02d", 1 + below(12))
		xml = xml sprintf("-%02d</date>", 1 + below(28))
		for (lines = 1 + below(5); lines > 0; lines--) {
			xml = xml "<line sku=\"S" below(9000) "\">"
			xml = xml "<qty>" (1 + below(9)) "</qty>"
			xml = xml sprintf("<price>%.2f</price></line>", (100 + below(50000)) / 100)
		}
		xml = xml "<note>Leave at <b>door</b> " id "</note></order>"

		file = directory "/" id ".xml"
		printf "%s", xml >file
		close(file)
		print id "\t" xml
	}
}
