# What it takes to test against a PostgreSQL from conda-forge, with the system's compilers.  Sourced.
# shellcheck shell=bash

is_from_conda() {
	[[ -d $("$PG_CONFIG" --bindir)/../conda-meta ]]
}

# Puts the stand-ins that a build needs into a new directory, and points the environment at them.
adapt_to_conda() {
	local directory=$1 compiler

	mkdir "$directory"

	# pg_config.h may ask for this header, whose contents glibc now has in locale.h.
	echo '#include <locale.h>' >"$directory/xlocale.h"
	export C_INCLUDE_PATH=$directory${C_INCLUDE_PATH:+:$C_INCLUDE_PATH}

	# PGXS calls conda's compiler by name, with a warning that only gcc 14 knows.  And conda's
	# iconv.h renames the functions to those of its own libiconv.
	compiler=$("$PG_CONFIG" --cc)
	cat >"$directory/${compiler##*/}" <<-'EOF'
		#!/bin/sh
		for argument; do
			shift
			[ "$argument" = -Wmissing-variable-declarations ] || set -- "$@" "$argument"
		done
		exec gcc "$@" -liconv
	EOF
	chmod +x "$directory/${compiler##*/}"
	export PATH=$directory:$PATH
}

# relocate_conda_programs ROOT: makes the copies of the programs below ROOT use the files there.
#
# Unlike other builds, conda's do not find their files relative to themselves.  Its installer writes
# the directories into each program, in fields padded with zero bytes, and so does this.
relocate_conda_programs() {
	root=$1 share=$("$PG_CONFIG" --sharedir) lib=$("$PG_CONFIG" --pkglibdir) perl -0777 -pi -e '
		my $padding = "\0" x length $ENV{root};
		s/(\Q$ENV{share}\E|\Q$ENV{lib}\E)\0$padding/$ENV{root}$1\0/g' "$1$("$PG_CONFIG" --bindir)"/*
}
