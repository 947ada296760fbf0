#!/usr/bin/env bash
# Runs `lake ARGUMENTS...` in proofs/, with the Lean that proofs/lean-toolchain names.
# That is the one on PATH. If there is none, it is conda-forge's, installed in the user's cache.
set -euo pipefail
cd "$(dirname "$0")/../proofs"

version=$(sed 's/.*:v//' lean-toolchain)
home=${XDG_CACHE_HOME:-$HOME/.cache}/certify/lean-$version
# Conda writes its folder's name into what it installs, so the folder cannot be renamed into place.
unfinished=$home.unfinished

fail() {
  echo "make proofs: $*" >&2
  exit 1
}

is_installed() {
  [ -x "$home/bin/lake" ] && [ ! -e "$unfinished" ]
}

# One at a time, where there is flock. Whoever has waited may find the work done.
install() {
  if command -v flock >/dev/null; then flock 9; fi
  if ! is_installed; then
    echo "Installing Lean $version from conda-forge in $home: about 4 GB" >&2
    touch "$unfinished"
    rm -rf "$home"
    micromamba create --yes --quiet --prefix "$home" --override-channels --channel conda-forge \
      "lean4==$version" >&2 || fail "micromamba could not install lean4 $version"
    rm "$unfinished"
  fi
}

if ! command -v lake >/dev/null; then
  if ! is_installed; then
    command -v micromamba >/dev/null ||
      fail "this needs Lean $version: put its lake on PATH, or micromamba, which will install it"
    mkdir -p "$(dirname "$home")"
    install 9>"$home.lock"
  fi
  PATH=$home/bin:$PATH
fi

found=$(lake --version) || fail "$(command -v lake) does not run"
[[ $found == *"(Lean version $version)"* ]] ||
  fail "the proofs need Lean $version, but $(command -v lake) is \"$found\"." \
    "Put the right lake on PATH, or none, and micromamba will install it"
exec lake "$@"
