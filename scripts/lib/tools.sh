# shellcheck shell=bash disable=SC2154 # common.sh sets the folders
# Finds the tools that the scripts need, and installs those that the distribution packages.

# need COMMAND PACKAGE: installs the Debian package unless the command is on PATH.
need() {
  have "$1" && return
  have apt-get || die "$1 is not on PATH. Install it, then run this again."
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  if ((EUID != 0)); then
    have sudo || die "$1 is not on PATH. As root, run: apt-get install $2"
    apt=(sudo "${apt[@]}")
  fi
  say "Installing the package $2 with apt-get, because $1 is not on PATH"
  { "${apt[@]}" update && "${apt[@]}" install -y --no-install-recommends "$2"; } >&2 ||
    die "apt-get could not install $2. Install $1 yourself, then run this again."
}

need_jdk() {
  need javac default-jdk-headless
  local version
  version=$(javac -version 2>&1 | sed -n 's/^javac //p')
  ((${version%%[!0-9]*} >= 17)) ||
    die "building HMX takes JDK 17 or later, but javac is $version. Point JAVA_HOME at a newer JDK."
}

need_rust() {
  have cargo || PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  have cargo || die "cargo is not on PATH. Install Rust from https://rustup.rs, then run this again."
  need cc build-essential
}

need_venv() {
  need python3 python3
  python3 -c 'import ensurepip' 2>/dev/null || need ensurepip python3-venv
}

# need_rust_component SUBCOMMAND COMPONENT
need_rust_component() {
  need_rust
  cargo "$1" --version >/dev/null 2>&1 && return
  have rustup || die "cargo $1 is missing. Install $2, then run this again."
  say "Installing $2 with rustup"
  rustup component add "$2"
}

# Sets $gradle: the one on PATH, else the wrapper, else the distribution's package.
find_gradle() {
  gradle=gradle
  have gradle && return
  say "No gradle on PATH: using the wrapper, which downloads Gradle on its first run"
  if "$root/gradlew" --version >/dev/null 2>&1; then
    gradle=$root/gradlew
  else
    say "The wrapper could not download Gradle"
    need gradle gradle
  fi
}

# run_gradle TASK...
run_gradle() {
  need_jdk
  need_rust
  [[ -n ${gradle:-} ]] || find_gradle
  # A build is over before the optimizing JIT compiler has paid for itself.
  GRADLE_OPTS="-XX:TieredStopAtLevel=1 ${GRADLE_OPTS:-}" "$gradle" --quiet --console=plain \
    --project-dir "$root" --project-cache-dir "$HMX_BUILD_DIR/gradle" "$@" </dev/null
}
