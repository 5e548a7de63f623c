# The corpora and their workloads.  Sourced.
#
# The caller sets "data" to a directory that the server can read, and "programs" to the one that has
# generate_dept.  SCALE is the size of the generated corpora, dept and orders, and FILES bounds the number
# of files of the others.
# shellcheck shell=bash disable=SC2154

bench=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

corpus_packages() {
	case $1 in
	mame) echo mame-data ;;
	kanjidic) echo kanjidic-xml ;;
	cldr) echo unicode-cldr-core ;;
	xhtml) echo postgresql-doc-15 w3c-sgml-lib ;;
	dept | gir | orders) ;;
	*) return 1 ;;
	esac
}

package_files() {
	dpkg -L "$1" | grep -E "$2" | LC_ALL=C sort
}

has_dtd() {
	[[ $1 != gir && $1 != orders ]]
}

# The kinds of collection that a corpus is loaded into.
corpus_kinds() {
	echo open
	! has_dtd "$1" || echo dtd
}

# collection_name CORPUS KIND
collection_name() {
	if [[ $2 == open ]]; then echo "$1_open"; else echo "$1"; fi
}

# May BaseX and pugixml drop text that is only whitespace?  In mixed content it counts.
chops_whitespace() {
	if [[ $1 == xhtml || $1 == orders ]]; then echo false; else echo true; fi
}

# The namespaces that a corpus's queries need on other sides, as lines "PREFIX=URI".
corpus_namespaces() {
	case $1 in
	xhtml) echo '=http://www.w3.org/1999/xhtml' ;;
	gir) printf '%s\n' '=http://www.gtk.org/introspection/core/1.0' 'c=http://www.gtk.org/introspection/c/1.0' ;;
	esac
}

corpus_dtd() {
	case $1 in
	mame) package_files mame-data '/softwarelist\.dtd$' ;;
	kanjidic) echo "$data/kanjidic/kanjidic2.xml" ;;
	cldr) package_files unicode-cldr-core '/ldml\.dtd$' ;;
	xhtml) package_files w3c-sgml-lib '/xhtml1-transitional\.dtd$' ;;
	dept*) echo "$data/dept.dtd" ;;
	esac
}

corpus_root() {
	case $1 in
	mame) echo softwarelist ;;
	kanjidic) echo kanjidic2 ;;
	cldr) echo ldml ;;
	xhtml) echo html ;;
	dept*) echo dept ;;
	esac
}

copy_files() {
	sed -n "1,${FILES:-\$}p" | xargs -d '\n' cp -t "$1"
}

# stage_dept NAME SCALE [DEPTH [FANOUT]]
stage_dept() {
	cp "$bench/workloads/dept.dtd" "$data"
	mkdir -p "$data/$1"
	"$programs/generate_dept" "${@:2}" >"$data/$1/dept.xml"
}

# These packages are only unpacked: installing them would bring a hundred more.
stage_gir() {
	local package unpacked=$data/gir-packages

	mkdir -p "$unpacked"
	(cd "$unpacked" && quietly apt-get download libgirepository1.0-dev libgtk-3-dev)
	for package in "$unpacked"/*.deb; do
		dpkg-deb --extract "$package" "$unpacked"
	done
	find "$unpacked" -type f | grep -E '/(GObject-2|GLib-2|Gio-2|Gtk-3)\.0\.gir$' | LC_ALL=C sort |
		copy_files "$data/gir"
	rm -r "$unpacked"
}

stage_orders() {
	LC_ALL=C awk -v count="$(awk "BEGIN { print int(${SCALE:-1} * 100000) }")" -v directory="$data/orders" \
		-f "$bench/generate_orders.awk" >"$data/orders.tsv"
}

# Every side reads the same plain files, from $data/CORPUS.
stage_corpus() {
	mkdir -p "$data/$1"
	case $1 in
	mame) package_files mame-data '/hash/[^/]*\.xml$' | copy_files "$data/$1" ;;
	kanjidic) zcat "$(package_files kanjidic-xml '/kanjidic2\.xml\.gz$')" >"$data/$1/kanjidic2.xml" ;;
	cldr) package_files unicode-cldr-core '/common/main/[^/]*\.xml$' | copy_files "$data/$1" ;;
	# The index is not valid.
	xhtml) package_files postgresql-doc-15 '/html/[^/]*\.html$' | grep -v /bookindex | copy_files "$data/$1" ;;
	dept) stage_dept dept "${SCALE:-1}" ;;
	dept10) stage_dept dept10 "$(awk "BEGIN { print ${SCALE:-1} * 10 }")" ;;
	gir) stage_gir ;;
	orders) stage_orders ;;
	esac
}

# with_files CORPUS COMMAND...: runs the command on the corpus's files.
with_files() {
	find "$data/$1" -type f -exec "${@:2}" {} +
}

workload_queries() {
	grep -v '^index ' "$bench/workloads/$1.txt"
	[[ $1 != xhtml ]] || cat "$bench/workloads/prose.txt"
}

# peer_path PATH: the same query for BaseX and libxml2.  In XQuery it is an error to compare a number
# with a text that is none, and both take a lone sign for 0.
peer_path() {
	echo "${1//'.//td < 10'/".//td[number() < 10 and translate(., '0123456789', '') != .]"}"
}

literal() {
	printf "'%s'" "${1//\'/\'\'}"
}

# load_sql CORPUS KIND
load_sql() {
	if [[ $2 == open ]]; then
		echo "SELECT xpra.create_collection('$1_open');"
	else
		echo "SELECT xpra.register_dtd_file('$1', $(literal "$(corpus_dtd "$1")"), '$(corpus_root "$1")');"
	fi
	echo "SELECT count(*) FROM xpra.load_files('$(collection_name "$@")', $(literal "$data/$1/*"))"
}

# index_sql COLLECTION WORKLOAD
index_sql() {
	local path

	sed -n 's/^index //p' "$bench/workloads/$2.txt" | while IFS= read -r path; do
		echo "SELECT xpra.create_index('$1', $(literal "$path"));"
	done
}
