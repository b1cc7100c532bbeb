# shellcheck shell=sh
# For the launchers to source: finds Java 17 or later, or exits with a sentence. It sets java_home, java, and
# java_build, which tells one build of Java from another. Starting a JVM to ask is slow, so it is the last resort.

too_old=

refuse() {
  printf '%s\n' "$*" >&2
  exit 1
}

# Succeeds if the Java in the folder $1 will do. Its version is $2, unless its release file has one.
accept() {
  java_home=$1 java=$1/bin/java java_version=${2:-} java_build=${2:-}
  [ -n "$1" ] && [ -x "$java" ] || return 1
  if [ -r "$1/release" ]; then
    java_build=
    while IFS='="' read -r key _ value _; do
      case $key in JAVA_VERSION) java_version=$value ;; esac
      case $key in JAVA_VERSION | JAVA_RUNTIME_VERSION | IMPLEMENTOR) java_build="$java_build $value" ;; esac
    done <"$1/release"
  fi
  major=${java_version#1.}
  major=${major%%[!0-9]*}
  [ -n "$major" ] || return 1
  [ "$major" -lt 17 ] || return 0
  too_old=${too_old:-"$java is Java $major"}
  return 1
}

accept_program() {
  program=$1
  while [ -h "$program" ]; do
    link=$(readlink "$program")
    case $link in /*) program=$link ;; *) program=${program%/*}/$link ;; esac
  done
  accept "${program%/bin/java}"
}

# Apple's /usr/bin/java and the shims of version managers do not show which Java they stand for, if any.
ask_program() {
  answer=$("$1" -XshowSettings:properties -version 2>&1 </dev/null) &&
    accept "$(printf '%s\n' "$answer" | sed -n 's/^ *java\.home = //p')" \
      "$(printf '%s\n' "$answer" | sed -n 's/^ *java\.version = //p')"
}

# Homebrew's Maven brings a JDK that is not on the PATH. It is asked outside any project, whose options may not suit it.
ask_maven() {
  answer=$(cd / && mvn -B -v 2>/dev/null </dev/null) &&
    accept "$(printf '%s\n' "$answer" | sed -n 's/^Java version: .*, runtime: //p')" \
      "$(printf '%s\n' "$answer" | sed -n 's/^Java version: \([^,]*\),.*/\1/p')"
}

# An answer is kept for as long as the same program is offered, and the Java that was found is still there.
answers=${XDG_CACHE_HOME:-${HOME:-}/.cache}/g2kit

recall() {
  [ -r "$answers/java" ] && { IFS= read -r asked && IFS= read -r found; } <"$answers/java" &&
    [ "$asked" = "$offered" ] && accept "$found"
}

remember() {
  { mkdir -p "$answers" && printf '%s\n' "$offered" "$java_home" >"$answers/java"; } 2>/dev/null || true
}

if [ -n "${JAVA_HOME:-}" ]; then
  offered=$JAVA_HOME/bin/java
  if [ ! -x "$offered" ]; then
    case $JAVA_HOME in
      \"* | \'*) refuse "JAVA_HOME has quotation marks in its value, $JAVA_HOME. Set it without them." ;;
      *) refuse "JAVA_HOME is $JAVA_HOME, which has no bin/java. Set it to the folder of Java 17 or later, or unset it." ;;
    esac
  fi
  accept_program "$offered" || recall || { [ -z "$too_old" ] && ask_program "$offered" && remember; } ||
    refuse "g2kit needs Java 17 or later, but ${too_old:-$offered does not start}. Set JAVA_HOME to another, or unset it."
else
  offered=$(command -v java) || offered=
  accept_program "$offered" || recall ||
    { { { [ -n "$offered" ] && [ -z "$too_old" ] && ask_program "$offered"; } || ask_maven; } && remember; } ||
    refuse "g2kit needs Java 17 or later, but ${too_old:-there is no Java}. Install it, or set JAVA_HOME."
fi
