# Installs the Debian packages that a command needs.  Sourced.
# shellcheck shell=bash

fail() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Installs those of the packages that are missing.  Without apt, the user provides them.
install_packages() {
	local package missing=() as_root=()

	command -v apt-get >/dev/null || return 0
	for package in "$@"; do
		[[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] ||
			missing+=("$package")
	done
	((${#missing[@]} > 0)) || return 0

	if ((EUID != 0)); then
		command -v sudo >/dev/null || fail "install these packages as root: ${missing[*]}"
		as_root=(sudo)
	fi
	echo "Installing ${missing[*]}" >&2
	"${as_root[@]}" apt-get -qq update >&2 || echo "Going on with the package lists as they are" >&2
	"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends "${missing[@]}" >&2 ||
		fail "could not install ${missing[*]}"
}

# The oldest supported major version of which Debian's server is installed.  Fails if there is none.
installed_major() {
	local major

	for major in 15 16 17 18; do
		[[ -x /usr/lib/postgresql/$major/bin/postgres ]] && echo "$major" && return
	done
	return 1
}

# Installs what builds and runs the extension, and the packages given; sets PG_CONFIG.  If that is
# set already, it names the PostgreSQL to use.
install_build_packages() {
	local packages=(gcc libc6-dev make libxml2-dev zlib1g-dev libicu-dev libarchive-dev "$@") major

	if [[ -z ${PG_CONFIG:-} ]] && command -v apt-get >/dev/null; then
		installed_major >/dev/null || install_packages postgresql
		major=$(installed_major) || fail "this system's PostgreSQL is not one of 15 to 18: set PG_CONFIG"
		packages+=("postgresql-server-dev-$major" libpq-dev)
		PG_CONFIG=/usr/lib/postgresql/$major/bin/pg_config
	fi
	install_packages "${packages[@]}"
	PG_CONFIG=$(command -v "${PG_CONFIG:-pg_config}") || fail "pg_config was not found: set PG_CONFIG"
	export PG_CONFIG
}

major_version() {
	"$PG_CONFIG" --version | sed -E 's/^PostgreSQL ([0-9]+).*/\1/'
}

# Debian has PL/Proxy for its own builds of PostgreSQL only.
install_plproxy() {
	[[ $("$PG_CONFIG" --bindir) != /usr/lib/postgresql/* ]] ||
		install_packages "postgresql-$(major_version)-plproxy"
}

# The directory of the regression driver and, in most installations, of the Perl modules for TAP tests.
pgxs_tests() {
	echo "$(dirname "$(dirname "$("$PG_CONFIG" --pgxs)")")/test"
}

# Sets TAP_MODULES.  Those of any of Debian's builds serve an installation that has none.
install_tap_modules() {
	local found

	TAP_MODULES=$(pgxs_tests)/perl
	if [[ ! -d $TAP_MODULES ]]; then
		install_packages postgresql-client
		found=(/usr/lib/postgresql/*/lib/pgxs/src/test/perl)
		TAP_MODULES=${found[0]:-}
	fi
	[[ -d $TAP_MODULES ]] || fail "this PostgreSQL was built without --enable-tap-tests"
	install_packages libipc-run-perl
	export TAP_MODULES
}
