# The benchmark's directory and servers.  Sourced.
#
# Each of these clusters is a directory of the sandbox, and all that a run needs are up together:
#   tuned     the corpora in xpra
#   defaults  a copy of that, at the default settings
#   large     dept at ten times the size
#   previous  the corpora that have a DTD, in xpra 1.0
#   column    the corpora in xml columns
# shellcheck shell=bash disable=SC2154

RELEASE_1_0=ee35df17ff0990830293d325f65fac4bb5fb2c8a

# once NAME COMMAND...: runs the command, unless it has succeeded in this directory before.
once() {
	[[ ! -e $sandbox/done/$1 ]] || return 0
	echo "Preparing $1" >&2
	"${@:2}"
	save_results
	touch "$sandbox/done/$1"
}

# forget NAME...: "once" will run them again, and all whose names start with one of them.
forget() {
	local name

	for name in "$@"; do
		rm -f "$sandbox/done/$name"*
	done
}

open_kept_directory() {
	local kept contents

	mkdir -p "$KEEP"
	kept=$(realpath "$KEEP")
	contents="SCALE=$SCALE FILES=${FILES:-} PG_CONFIG=$PG_CONFIG"
	[[ -n $(ls -A "$kept") ]] || echo "$contents" >"$kept/contents"
	[[ -e $kept/contents ]] || fail "$kept is neither empty nor a directory of the benchmark's"
	[[ $(<"$kept/contents") == "$contents" ]] || fail "$kept was made with $(<"$kept/contents")"
	exec 9<"$kept/contents"
	flock --nonblock 9 || fail "another benchmark, or one of its servers, is using $kept"

	# Objects stay if they come from this checkout.  Sources are copied anew, since some may be gone.
	[[ $(readlink "$kept/checkout") == "$top" ]] || rm -rf "$kept/xpra"
	ln -sfn "$top" "$kept/checkout"
	[[ ! -d $kept/xpra/src ]] || find "$kept/xpra/src" -name '*.[ch]' -delete
	create_sandbox "$kept"
}

open_directory() {
	if [[ -n ${KEEP:-} ]]; then
		open_kept_directory
	else
		create_sandbox
	fi
	data=$sandbox/data
	mkdir -p "$sandbox/done" "$data"
	: >"$sandbox/unsaved.tsv"
	touch "$sandbox/results.tsv"

	# The extension in a kept database must be the one that the build expects.
	if ! cmp -s <(cat "$top"/xpra--*.sql) "$sandbox/scripts"; then
		forget tuned defaults large
		cat "$top"/xpra--*.sql >"$sandbox/scripts"
	fi
}

# control_cluster NAME ARGUMENT...: pg_ctl, of the installation that the cluster belongs to.
control_cluster() {
	local installation=$sandbox/install

	[[ $1 != previous ]] || installation=$sandbox/1.0/install
	as_server_user "$installation$("$PG_CONFIG" --bindir)/pg_ctl" --silent --wait --timeout=600 \
		--pgdata="$sandbox/$1" --log="$sandbox/$1/server.log" "${@:2}" ||
		fail "pg_ctl failed:"$'\n'"$(tail "$sandbox/$1/server.log")"
}

# copy_cluster FROM TO
copy_cluster() {
	rm -rf "${sandbox:?}/$2"
	as_server_user cp -a "$sandbox/$1" "$sandbox/$2"
}

# Starts a cluster, which is made if it is new, and points the PG* variables at it.
use_cluster() {
	local settings="-c listen_addresses='' -c unix_socket_directories='$sandbox/$1' -c port=5432"

	[[ $1 == defaults ]] || settings+=' -c shared_buffers=2GB -c work_mem=64MB'
	once "$1" copy_cluster template "$1"
	export PGHOST=$sandbox/$1 PGPORT=5432 PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
	pg_isready --quiet || control_cluster "$1" --options="$settings -c client_min_messages=warning" start
	sql -c 'CREATE EXTENSION IF NOT EXISTS xpra'
}

copy_to_defaults() {
	control_cluster tuned stop
	copy_cluster tuned defaults
	sync --file-system "$sandbox"
}

build_previous() {
	local sources=$sandbox/1.0/sources

	rm -rf "$sandbox/1.0"
	mkdir -p "$sources"
	git -C "$top" -c safe.directory="$top" archive "$RELEASE_1_0" | tar -C "$sources" -x ||
		fail "the part \"previous\" needs a git checkout that has commit $RELEASE_1_0"
	(top=$sources create_installation "$sandbox/1.0")
}
