# shellcheck shell=sh
# How the checkout's launcher and the packages' start Java. They call find_java, set $app to the
# folder of mcfleet.jar, and call launch.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 4
}

# Sets $java, and its $java_version and $java_release.
find_java() {
  needed="mcfleet needs Java 17 or later"
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "$needed, and JAVA_HOME ($JAVA_HOME) has no bin/java. Correct it or unset it."
  else
    java=$(command -v java) || fail "$needed, and there is none on the PATH. Install it, or set JAVA_HOME."
  fi
  # Reading the release file saves starting Java twice.
  real_java=$(readlink -f -- "$java")
  java_version=$(sed -n 's/^JAVA_VERSION="\(.*\)"/\1/p' "${real_java%/bin/java}/release" 2>/dev/null) || true
  [ -n "$java_version" ] || java_version=$("$java" -version 2>&1 | sed -n 's/^[a-z]* version "\([^"]*\)".*/\1/p')
  java_release=${java_version%%[!0-9]*}
  [ "${java_release:-0}" -ge 17 ] ||
    fail "$needed, and $java is version ${java_version:-unknown}. Install a newer one, or set JAVA_HOME."

  # Java's own warnings would go to standard output.
  quiet="-Xlog:disable -XX:+DisplayVMOutputToStderr"
  [ "$java_release" -lt 23 ] || quiet="$quiet --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"

  # Java names files in the locale's encoding, and the POSIX locale has only ASCII.
  case $(locale charmap 2>&1 || echo ASCII) in
    *ANSI_X3.4* | *ASCII* | *annot\ set*) export LC_ALL=C.UTF-8 ;;
  esac
}

# Sets $archive_name and $cache. An archive of classes fits one Java and one build in one place.
name_archive() {
  sum=$(printf '%s\n' "$real_java" "$java_version" "${app:?}" | cat - "$app/mcfleet.jar" | cksum)
  archive_name=classes-${sum%% *}.jsa
  cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/mcfleet
}

# Archives the classes that the everyday commands load: beside the jar, or else in the user's cache.
prepare() (
  name_archive
  if [ -w "$app" ]; then folder=$app; else folder=$cache; fi
  work=$(mkdir -p "$folder" && mktemp -d "$folder/preparing.XXXXXX") || fail "$folder cannot be written."
  trap 'rm -rf "$work"' EXIT
  # shellcheck disable=SC2086 # $quiet holds several words.
  {
    "$java" $quiet -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-XX:DumpLoadedClassList=$work/classes" \
      -cp "$app/mcfleet.jar" org.mcfleet.cli.Rehearsal "$work" &&
      "$java" $quiet -Xshare:dump "-XX:SharedClassListFile=$work/classes" \
        "-XX:SharedArchiveFile=$work/archive" -cp "$app/mcfleet.jar" &&
      mv -f "$work/archive" "$folder/$archive_name"
  } >"$work/log" 2>&1 || fail "This Java could not archive the classes. mcfleet works without that. $(tail -n 3 "$work/log")"
  echo "Wrote $folder/$archive_name."
)

# Whether the command will have ended before the optimising compiler could pay for itself.
is_short() {
  case ${1:-} in
    '' | -* | get | show | blocks | init | runs) return 0 ;;
    validate | provision | migrate) [ $# -le 32 ] || return 1 ;;
    *) case " $* " in *" --help "* | *" -h "*) return 0 ;; *) return 1 ;; esac ;;
  esac
  shift
  previous=
  for argument; do
    case $previous in
      --store | --out | --report | --rejects | --metrics) ;;
      *)
        # It may be a query, a workbook's sheet, or an option with its value.
        input=${argument#--*=}
        case $input in - | sql:*) return 1 ;; esac
        [ -e "$input" ] || input=${input%#*}
        if [ -e "$input" ]; then
          [ -f "$input" ] && [ -r "$input" ] && [ $(($(wc -c <"$input"))) -le 262144 ] || return 1
        fi
        ;;
    esac
    previous=$argument
  done
}

launch() {
  if [ "$*" = --prepare ]; then
    prepare
    exit
  fi
  if is_short "$@"; then
    tuning=-XX:TieredStopAtLevel=1 collector=-XX:+UseSerialGC
  else
    # A run lasts seconds, and with less inlining its hot code is compiled much sooner.
    tuning='-XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:NewRatio=1'
    # Code that runs a few times for each chunk, and not for each row, would never repay that compiler.
    tuning="$tuning -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=5000"
    tuning="$tuning -XX:Tier4CompileThreshold=120000 -XX:Tier4BackEdgeThreshold=300000"
    # H2's cache of values costs a bulk load more than it saves.
    tuning="$tuning -Dh2.objectCache=false"
    collector=-XX:+UseParallelGC
    [ ! -e /sys/kernel/mm/transparent_hugepage ] || tuning="$tuning -XX:+UseTransparentHugePages"
  fi
  # Java refuses to start with two collectors.
  case "${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *+UseSerialGC* | *+UseParallelGC* | *+UseG1GC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) collector= ;;
  esac
  if [ -t 2 ]; then terminal=true; else terminal=false; fi

  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  set -- ${JAVA_OPTS:-} -jar "$app/mcfleet.jar" "$@"
  name_archive
  for folder in "$app" "$cache"; do
    if [ -r "$folder/$archive_name" ]; then
      set -- "-XX:SharedArchiveFile=$folder/$archive_name" "$@"
      break
    fi
  done
  # shellcheck disable=SC2086 # These hold several words, or none.
  exec "$java" $quiet $tuning $collector -Dmcfleet.terminal=$terminal "$@"
}
