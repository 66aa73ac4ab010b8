# shellcheck shell=bash
# Programs from conda-forge, installed by micromamba into $SYSLENS_TOOLS on first use.

tools=${SYSLENS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/syslens-tools}

# conda_environment NAME PACKAGE...: prints the folder of an environment that holds the packages.
conda_environment() {
  local prefix=$tools/$1
  shift
  if [[ ! -e $prefix/.complete || $(<"$prefix/.complete") != "$*" ]]; then
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "$@" >&2 || return
    echo "$*" >"$prefix/.complete"
  fi
  echo "$prefix"
}

# conda_program NAME VERSION: prints the path of the program.
conda_program() {
  local prefix
  prefix=$(conda_environment "$1-$2" "$1=$2") || return
  echo "$prefix/bin/$1"
}

# java_home VERSION: prints the folder of a JDK of that version, the system's if it has one.
java_home() {
  local home
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/*; do
    if [[ -x $home/bin/javac ]] && grep -qs "^JAVA_VERSION=\"$1[.\"]" "$home/release"; then
      echo "$home"
      return
    fi
  done
  home=$(conda_environment "openjdk-$1" "openjdk=$1") || return
  echo "$home/lib/jvm"
}
