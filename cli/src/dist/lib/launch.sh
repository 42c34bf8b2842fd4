# shellcheck shell=sh
# Starts the JVM, for the launcher of a release and for that of the checkout.

fail() {
  printf 'lcdc: error: %s\n' "$1" >&2
  exit 1
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; correct or unset it"
  else
    java=$(command -v java) || fail "no Java found; install Java 17 or later, or set JAVA_HOME"
  fi
}

# Java reads arguments and file names in the locale's encoding, which is ASCII where the locale is
# C or is not installed. Only a locale that names another encoding, like pl_PL.ISO-8859-2, stays.
# The system's messages must be in English, as they are all that tells a closed pipe from a fault.
set_locale() {
  unset LANGUAGE
  locale=${LC_ALL:-${LC_CTYPE:-${LANG:-}}}
  case $locale in
    *.[Uu][Tt][Ff]*) ;;
    *.*)
      export LC_ALL='' LC_CTYPE="$locale" LC_MESSAGES=C
      return
      ;;
  esac
  export LC_ALL=C.UTF-8
}

# Sets $archive to the class-data archive for this Java and these jars, if there can be one.
# Mapping it spares the JVM most of its start. An empty file means that another run is making it,
# or has failed to; after an hour that is tried again.
find_archive() {
  archive=
  cache=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
  case $cache in
    *:*) return ;; # The JVM would take it for a list.
    /*) cache=$cache/lcdc ;;
    *) return ;;
  esac
  # shellcheck disable=SC2012 # The listing is not parsed: any change to it makes a new key.
  key=$(LC_ALL=C TZ=UTC0 ls -cilnL "$java" "${jar%/*}"/*.jar | cksum)
  file=$cache/classes-${key%%[!0-9]*}.jsa
  [ ! -s "$file" ] || is_intact 2>/dev/null || rm -f "$file" 2>/dev/null || return 0
  [ -s "$file" ] || make_archive </dev/null >/dev/null 2>&1 || true
  [ ! -s "$file" ] || archive=$file
}

# The JVM maps an archive unchecked, and crashes on a damaged one. To read it all would slow every
# start, so its checksum is kept in a file of the same date, and compared only if the dates differ.
# shellcheck disable=SC3013 # Every shell has -nt and -ot, and so has POSIX since 2024.
is_intact() {
  [ -s "$file.sum" ] || return
  if [ "$file" -nt "$file.sum" ] || [ "$file" -ot "$file.sum" ]; then
    [ "$(cksum <"$file")" = "$(cat "$file.sum")" ] || return
    touch -r "$file" "$file.sum" || true
  fi
}

# Dumps from a class list, because -XX:ArchiveClassesAtExit leaves out Picocli's old class files.
# The AOTClassLinking of newer Javas would load all these classes at every start, which is slower.
make_archive() (
  mkdir -p "$cache" || exit
  find "$cache" -name 'classes-*' -prune \( -size 0 -o -type d \) -mmin +60 -exec rm -rf {} +
  (set -C && : >"$file") || exit
  work=$file.work
  trap 'rm -rf "$work"' EXIT
  trap 'rm -f "$file"; exit 1' HUP INT TERM
  mkdir -p "$work" &&
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$work/list" \
      -cp "$jar" lcdc.command.Rehearsal "$work" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$work/list" \
      "-XX:SharedArchiveFile=$work/draft" -cp "$jar" &&
    cksum <"$work/draft" >"$file.sum" && touch -r "$work/draft" "$file.sum" &&
    { sync "$work/draft" || true; } && # Or a power cut could leave it whole in name only.
    mv -f "$work/draft" "$file"
  # shellcheck disable=SC2012 # These names are digits and letters.
  cd "$cache" && ls -t classes-*.jsa | tail -n +7 | sed 'p; s/$/.sum/' | xargs rm -f
)

# launch JAR ARGUMENTS...
launch() {
  jar=$1
  shift
  find_java
  set_locale
  find_archive
  terminals=
  [ ! -t 1 ] || terminals=1
  [ ! -t 2 ] || terminals=${terminals}2
  # A run is short, so the JIT compiler takes up loops early, on a core that would else be idle.
  # The archive is mapped where it was made, as moving it to a random address rewrites most of it.
  tuning='-XX:Tier3CompileThreshold=1000 -XX:Tier3BackEdgeThreshold=2000 -XX:ArchiveRelocationMode=0'
  # "run" stays for weeks. With a small nursery it touches little memory, and without G1 and the two
  # timers the JVM all but sleeps while it is idle. Newer Javas would warn of its native calls.
  [ "${1:-}" != run ] || tuning='-XX:+UseSerialGC -Xmn4m --enable-native-access=ALL-UNNAMED
    -XX:+IgnoreUnrecognizedVMOptions -XX:GuaranteedSafepointInterval=0 -XX:AsyncDeflationInterval=0'
  set -f
  # Without -Xlog:disable the JVM would complain of an unfit archive on standard output.
  # The second JIT compiler costs more than it gains, even in runs of several seconds. A second
  # compiler thread would only compete with the work itself.
  # shellcheck disable=SC2086 # These are lists of words.
  exec "$java" -Xshare:auto ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable \
    -XX:+UnlockDiagnosticVMOptions -XX:-UsePerfData \
    -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:-UseDynamicNumberOfCompilerThreads $tuning \
    "-Dlcdc.terminals=$terminals" ${LCDC_JAVA_OPTS:-} -cp "$jar" lcdc.command.Main "$@"
}
