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

# Installs what builds and runs the extension, and the packages given; sets PG_CONFIG.  If that is
# set already, it names the PostgreSQL to use.
install_build_packages() {
	local packages=(gcc libc6-dev make libxml2-dev zlib1g-dev libicu-dev "$@")

	if [[ -z ${PG_CONFIG:-} ]] && command -v apt-get >/dev/null; then
		packages+=(postgresql-15 postgresql-server-dev-15 libpq-dev)
		PG_CONFIG=/usr/lib/postgresql/15/bin/pg_config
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

# Sets TAP_MODULES.  Debian's modules for 15 serve an installation that has none.
install_tap_modules() {
	TAP_MODULES=$(pgxs_tests)/perl
	if [[ ! -d $TAP_MODULES ]]; then
		install_packages postgresql-client-15
		TAP_MODULES=/usr/lib/postgresql/15/lib/pgxs/src/test/perl
	fi
	[[ -d $TAP_MODULES ]] || fail "this PostgreSQL was built without --enable-tap-tests"
	install_packages libipc-run-perl
	export TAP_MODULES
}
