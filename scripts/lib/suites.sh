# shellcheck shell=bash disable=SC2154,SC2034 # common.sh sets the folders, and the scripts use these
# What scripts/judge and scripts/rerun share: their arguments, and compiling a written suite.

short_lived=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC)

# read_suite_arguments CLASS CLASSPATH FOLDER...: sets $class, $project and $scratch.
read_suite_arguments() {
  [[ ${1:-} != -h && ${1:-} != --help ]] || { usage && exit; }
  (($# >= 3)) || die "give a class, its class path, and the folders in which EvoSuite ran."
  local entries entry folder
  class=$1
  IFS=: read -r -a entries <<<"$2"
  shift 2
  for folder; do
    [[ -f $folder/evosuite-tests/${class//.//}_ESTest.java ]] ||
      die "$folder/evosuite-tests has no suite for $class. Name the folder in which EvoSuite ran."
  done

  need_jdk
  [[ -f $jar && -d $deps/junit4 && -d $deps/mockito ]] || run_gradle jar fetchJunit4 fetchMockito >&2
  project=
  for entry in "${entries[@]}"; do project+=$(absolute "$entry"):; done
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# take_suite FOLDER: copies its suite to a new folder, $work, and sets $libraries and $agents for it.
take_suite() {
  work=$(mktemp -d "$scratch/XXXXXX")
  cp -R "$1/evosuite-tests" "$work/tests"
  libraries=$project$(printf '%s:' "$deps"/junit4/*.jar)
  if grep -rq 'org\.evosuite' "$work/tests"; then
    libraries+=$(java -jar "$jar" --evosuite-jar)
    agents=(-javaagent:"$jar")
  else
    libraries+=$(printf '%s:' "$deps"/mockito/*.jar)
    libraries=${libraries%:}
    agents=()
  fi
}

# compile SOURCES CLASSES
compile() {
  mkdir -p "$2"
  echo '<configuration><root level="OFF"/></configuration>' >"$2/logback-test.xml"
  find "$1" -name '*.java' -exec javac -J-XX:TieredStopAtLevel=1 -proc:none -nowarn -d "$2" \
    -cp "$libraries" "$root"/tests/subjects/probes/{RandomOrder,PitPreload}.java {} + >javac.log 2>&1 ||
    die "the suite does not compile: $(head -n 1 javac.log)"
}

# With ./ or / in front, a spreadsheet takes no name for a formula.
csv_folder() {
  local folder=$1
  [[ $folder == /* ]] || folder=./$folder
  printf '"%s"' "${folder//\"/\"\"}"
}
