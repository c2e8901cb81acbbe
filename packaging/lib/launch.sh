#!/bin/sh
# Finds Java and runs riddle.jar. The launchers of the checkout and of the archive source this.

fail() {
  printf 'riddle: error: %s\n' "$1" >&2
  exit 2
}

install_advice='install Java 17 or newer (https://adoptium.net, or a package such as'
install_advice="$install_advice openjdk-17-jdk) and put it on PATH, or point JAVA_HOME at it"

# Sets $java.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is '$JAVA_HOME', which has no bin/java; $install_advice"
  else
    java=$(command -v java) || fail "Java was not found; $install_advice"
  fi
}

# Runs Java for the launcher's own needs, without the options meant for Riddle.
plain_java() {
  (unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS && exec "$java" "$@" </dev/null)
}

require_recent_java() {
  version=$(plain_java -version 2>&1 | sed -n 's/.* version "\([0-9][^"]*\)".*/\1/p')
  [ -n "$version" ] || fail "$java does not run; $install_advice"
  [ "${version%%[!0-9]*}" -ge 17 ] || fail "$java is Java $version; $install_advice"
}

# In the C locale, or one that is not installed, Java mangles accents in paths and arguments.
use_unicode_locale() {
  case $(locale charmap 2>&1) in
    UTF-8 | ISO-8859-* | EUC-* | GB* | BIG5* | KOI8-*) ;;
    *) export LC_ALL=C.UTF-8 ;;
  esac
}

# Sets $snapshot to a file of the classes that a run loads, which halves the time to start.
# It is made once for each Java and jar. If that fails the file is empty, and is not used.
prepare_snapshot() {
  # shellcheck disable=SC2012 # The listing is hashed, not parsed.
  key=$(LC_ALL=C TZ=UTC0 ls -ilnL "$java" "$jar" | cksum)
  snapshot=$cache/${key%% *}.jsa
  [ -e "$snapshot" ] && return
  require_recent_java
  mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || return 0
  find "$cache" -name '*.jsa*' ! -newer "$jar" -exec rm -f {} + 2>/dev/null
  [ -t 2 ] && echo 'riddle: preparing a quicker start; this takes some seconds, once' >&2
  draft=$snapshot.$$
  {
    record_snapshot || rm -f "$draft"
    mv -f "$draft" "$snapshot" || touch "$snapshot"
    rm -f "$draft.list"
  } >/dev/null 2>&1
}

record_snapshot() {
  plain_java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$draft.list" \
    -cp "$jar" dev.riddle.server.cli.Rehearsal &&
    plain_java -Xshare:dump -Xmx1g "-XX:SharedClassListFile=$draft.list" \
      "-XX:SharedArchiveFile=$draft" -cp "$jar"
}

# Sets $flags, leaving the heap and the collector to the user if they have chosen one.
choose_flags() {
  flags='-XX:+DisplayVMOutputToStderr -Xlog:disable -XX:-UsePerfData -Dfile.encoding=UTF-8'
  # Most runs end before the optimizing compiler has caught up, so it should be quick, not thorough.
  flags="$flags -XX:LoopOptsCount=5 -XX:FreqInlineSize=60 -XX:InlineSmallCode=600"
  flags="$flags -XX:MaxRecursiveInlineLevel=0"
  # Propagation jumps all over the heap. Some kernels give large pages only on request.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $pages ] && read -r page_mode <$pages; then
    case $page_mode in *'[madvise]'*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
  fi
  chosen="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} $user_flags"
  case $chosen in
    *-Xm[xs]* | *HeapSize* | *RAM*) ;;
    *) flags="$flags -XX:MaxRAMPercentage=60 -XX:+UseCompressedOops" ;;
  esac
  case $chosen in
    *+Use*GC*) ;;
    *) flags="$flags -XX:+UseParallelGC" ;;
  esac
  terminals=
  [ -t 1 ] && terminals=out
  [ -t 2 ] && terminals=$terminals,err
  flags="$flags -Driddle.terminals=$terminals"
}

# Usage: launch JAR CACHE_FOLDER ARGUMENT...; find_java and use_unicode_locale come first.
launch() {
  jar=$1
  cache=$2
  shift 2
  user_flags="${JAVA_OPTS:-} ${RIDDLE_JAVA_OPTS:-}"
  prepare_snapshot
  choose_flags
  set -- -cp "$jar" dev.riddle.server.cli.Main "$@"
  [ -s "$snapshot" ] && set -- "-XX:SharedArchiveFile=$snapshot" "$@"
  set -f
  # shellcheck disable=SC2086 # Both are lists of flags.
  exec "$java" $flags $user_flags "$@"
}
