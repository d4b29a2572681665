# shellcheck shell=bash
# The tools for other platforms. They are large, so all checkouts share one copy.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/hmx

# cached NAME COMMAND...: runs the command with the folder $cache/NAME as its first argument,
# unless that very command has filled the folder before.
cached() {
  local folder=$cache/$1 installer=$2
  shift 2
  [[ ! -f $folder/.installed || $(<"$folder/.installed") != "$installer $*" ]] || return 0
  say "Installing $* into $folder"
  rm -rf "$folder"
  mkdir -p "$cache"
  "$installer" "$folder" "$@" >&2
  echo "$installer $*" >"$folder/.installed"
}

# from_pypi FOLDER PACKAGE...
from_pypi() {
  need_venv
  python3 -m venv "$1"
  "$1/bin/pip" install --quiet --disable-pip-version-check --no-compile "${@:2}" ||
    die "pip could not install ${*:2}. Check the network, then run this again."
}

# from_conda_forge FOLDER PLATFORM PACKAGE...: those packages alone, without what they depend on.
from_conda_forge() {
  have micromamba ||
    die "micromamba is not on PATH, and ${*:3} must come from conda-forge. Install it: https://mamba.readthedocs.io"
  micromamba create --quiet --yes --prefix "$1" --override-channels --channel conda-forge \
    --platform "$2" --no-deps "${@:3}" ||
    die "micromamba could not install ${*:3}. Check the network, then run this again."
}

# Zig links for every platform, and carries the C libraries' stubs.
need_zig() {
  cached zig from_pypi cargo-zigbuild==0.24.1 ziglang==0.17.1
  PATH=$cache/zig/bin:$PATH
}

# need_rust_targets TARGET...: from rustup. Where that fails, conda-forge's Rust takes over, with
# the standard library as source, since it has no build of that for most targets.
need_rust_targets() {
  local target missing=()
  need_rust
  for target; do
    has_standard_library "$target" || missing+=("$target")
  done
  ((${#missing[@]} > 0)) || return 0
  if have rustup; then
    say "Installing Rust's standard library for ${missing[*]} with rustup"
    rustup target add "${missing[@]}" >&2 && return
  fi
  say "rustup cannot add the targets, so Rust comes from conda-forge"
  local version=1.94.0 machine
  machine=$(uname -m)
  cached rust from_conda_forge "linux-${machine/x86_/}" \
    {rust,rust-src,"rust-std-$machine-unknown-linux-gnu"}=$version
  PATH=$cache/rust/bin:$PATH
}

has_standard_library() {
  [[ -d $(rustc --print target-libdir --target "$1") ]]
}
