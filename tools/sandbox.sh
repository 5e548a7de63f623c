# A temporary directory with a build of the sources, a private PostgreSQL installation that has the
# extension, and throw-away clusters.  Sourced.  Nothing outside that directory is written to, and
# it is removed on exit.
# shellcheck shell=bash

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=packages.sh
. "$top/tools/packages.sh"
# shellcheck source=conda.sh
. "$top/tools/conda.sh"

# PostgreSQL refuses to run as root.
server_user=$(id -un postgres 2>/dev/null || echo nobody)

as_server_user() {
	if ((EUID == 0)); then
		HOME=$sandbox setpriv --reuid "$server_user" --regid "$(id -g "$server_user")" --clear-groups "$@"
	else
		"$@"
	fi
}

give_to_server_user() {
	((EUID != 0)) || chown -hR "$server_user" "$@"
}

# Runs a command, and shows its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) || fail "$1 failed:"$'\n'"$output"
}

# Stops the servers whose data lies in the sandbox, those of interrupted TAP tests too.
stop_servers() {
	local pid_file

	cd /
	while IFS= read -r pid_file; do
		as_server_user pg_ctl --silent --mode="$1" --pgdata="${pid_file%/*}" stop 2>/dev/null || true
	done < <(find "$sandbox" -name postmaster.pid)
}

remove_sandbox() {
	stop_servers immediate
	rm -rf "$sandbox"
}

# PostgreSQL finds its files relative to its programs, so copies of those, beside links to the
# rest, make an installation that the extension can be added to.  They go below the directory $1.
copy_postgresql() {
	local option directory bindir

	bindir=$("$PG_CONFIG" --bindir)
	mkdir -p "$1$bindir"
	cp -L "$bindir"/{postgres,initdb,psql,pgbench,createdb,dropdb,reindexdb,vacuumdb,pg_*} "$1$bindir"
	for option in --pkglibdir --sharedir; do
		directory=$("$PG_CONFIG" "$option")
		mkdir -p "$1$directory"
		cp -Rsn "$directory/." "$1$directory"
		find "$1$directory" -mindepth 1 -name 'xpra*' -prune -exec rm -r {} +
	done
	rm -f "$1$bindir/pg_xpra"
	! is_from_conda || relocate_conda_programs "$1"
	export PATH=$1$bindir:$PATH
}

# Builds the sources, and installs below a directory.  A script may define another way.
install_xpra() {
	quietly make -s -j"$(nproc)" install DESTDIR="$1"
}

# Fills a directory with a build of the sources in "xpra", where it leaves the shell, and with a copy
# of PostgreSQL that has the extension in "install".  COPT has extra flags for the compiler.
create_installation() {
	mkdir -p "$1/xpra"
	(cd "$top" && tar -c --exclude='*.[od]' --exclude=src/client/pg_xpra \
		Makefile xpra.control xpra--*.sql README.md src sql expected test docs tools debian) |
		tar -C "$1/xpra" -x --no-same-owner --no-same-permissions
	cd "$1/xpra" || exit
	copy_postgresql "$1/install"
	! is_from_conda || adapt_to_conda "$1/conda"
	echo "Building xpra for $("$PG_CONFIG" --version)" >&2
	install_xpra "$1/install"
}

# create_sandbox [DIRECTORY]: a directory that is given stays, and the next build in it is incremental.
# shellcheck disable=SC2120
create_sandbox() {
	local name

	# No inherited setting may lead to another server, or to the make that called us.
	for name in "${!PG@}"; do
		[[ $name == PG_* ]] || unset "$name"
	done
	unset MAKEFLAGS MAKELEVEL MFLAGS
	umask 022

	# The path must be short enough for a socket.
	sandbox=${1:-$(mktemp -d /tmp/xpra.XXXXXX)}
	export sandbox
	trap remove_sandbox EXIT
	[[ -z ${1:-} ]] || trap 'stop_servers immediate' EXIT
	trap 'exit 130' INT TERM HUP

	create_installation "$sandbox"
	give_to_server_user "$sandbox"
	[[ -d $sandbox/template ]] || quietly as_server_user env LC_ALL=C initdb --no-sync --auth=trust --username=postgres \
		--encoding=UTF8 --no-locale "$sandbox/template"
}

# start_cluster NAME [SETTING=VALUE...]: starts a new cluster, and points the PG* variables at it.
start_cluster() {
	local directory=$sandbox/$1

	shift
	as_server_user cp -a "$sandbox/template" "$directory"
	printf '%s\n' "listen_addresses=''" "unix_socket_directories='$directory'" port=5432 "$@" \
		>>"$directory/postgresql.conf"
	as_server_user pg_ctl --silent --wait --pgdata="$directory" --log="$directory/server.log" start ||
		fail "the server did not start:"$'\n'"$(cat "$directory/server.log")"
	export PGHOST=$directory PGPORT=5432 PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
}

stop_cluster() {
	as_server_user pg_ctl --silent --mode=fast --pgdata="$PGHOST" stop
}

sql() {
	psql --no-psqlrc --quiet --set=ON_ERROR_STOP=1 --pset=pager=off "$@"
}
