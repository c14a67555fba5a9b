# shellcheck shell=bash
# Sourced by the other scripts. Each `need_*` installs what is missing, says so, and is quick when
# nothing is. Tools go to the user's cache folder, so a fresh clone finds them again.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

cache="${XDG_CACHE_HOME:-$HOME/.cache}/foata"
trunk_version=0.21.14
geckodriver_version=0.37.1
export TRUNK_SKIP_VERSION_CHECK=true
PATH="$PWD/node_modules/.bin:$PATH"
wasm_env=()
wasm_target_dir=${CARGO_TARGET_DIR:-$PWD/target}

say() { printf 'setup: %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }
fail() {
  say "$*"
  exit 1
}

debian_install() {
  local missing=() package root=()
  has apt-get || fail "please install these, or their equivalents: $*"
  for package; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing Debian packages: ${missing[*]}"
  ((EUID == 0)) || root=(sudo)
  ${root[@]+"${root[@]}"} apt-get update -qq
  # Debian's rustc-web conflicts with its rustc and rustup; stop rather than remove them.
  ${root[@]+"${root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-remove --no-install-recommends "${missing[@]}" >&2
}

# cargo_tool CRATE VERSION PROGRAM [FLAGS]
# Builds the program, unless that version of it is in the cache or on PATH. It is unoptimised,
# which builds much faster and is quick enough for what the tools do here.
cargo_tool() {
  local crate=$1 version=$2 program=$3
  shift 3
  PATH="$cache/$program-$version/bin:$PATH"
  [[ $("$program" --version 2>/dev/null) == *" $version"* ]] && return
  say "building $crate $version into $cache (once)"
  CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0 cargo install "$crate" --version "$version" \
    --bin "$program" --root "$cache/$program-$version" --debug "$@" || return
  hash -r
}

need_trunk() {
  # Any release of this series that is installed will do.
  [[ $(trunk --version 2>/dev/null) == "trunk ${trunk_version%.*}."* ]] && return
  local trunk=(trunk "$trunk_version" trunk --locked --no-default-features)
  cargo_tool "${trunk[@]}" && return
  # Trunk locks a libdeflate that asks for the evex512 feature unless this macro is defined. GCC 16
  # and Clang 22 no longer know that feature (trunk-rs/trunk#1080).
  say "Trunk did not build; trying again with the C flag that new compilers need"
  local -x CFLAGS="${CFLAGS:-} -D__EVEX512__"
  cargo_tool "${trunk[@]}" || fail "cannot build Trunk; please put Trunk $trunk_version on PATH"
}

need_node_packages() {
  has npm || fail "please install Node.js 20 or newer"
  [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
  say "installing the npm packages of package-lock.json into node_modules"
  npm ci --no-audit --no-fund >&2
}

# Sets wasm_env to what a wasm build needs in its environment.
need_wasm_target() {
  local target=wasm32-unknown-unknown
  [[ -d $(rustc --print sysroot)/lib/rustlib/$target ]] && return
  if [[ ! -d $cache/debian-rust ]] && has rustup; then
    say "adding the $target target with rustup"
    rustup target add $target && return
    say "rustup cannot add it, so Debian's Rust will build the standard library for wasm"
  fi
  debian_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$cache/debian-rust"
  # Its own target folder, or the two compilers would keep rebuilding each other's macros.
  wasm_target_dir+=/debian
  wasm_env=(RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort" "CARGO_TARGET_DIR=$wasm_target_dir")
}

need_wasm() {
  has cargo || fail "please install Rust with rustup"
  need_wasm_target
  need_node_packages
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//gp;}' Cargo.lock)
  cargo_tool wasm-bindgen-cli "$bindgen_version" wasm-bindgen --no-default-features
}

need_browser() {
  need_node_packages
  [[ -n ${CHROMIUM:-} ]] || has chromium && return
  if has apt-get && [[ $(. /etc/os-release && echo "$ID") == debian ]]; then
    debian_install chromium fonts-inter
  else
    say "installing Playwright's Chromium"
    playwright install chromium
  fi
}

# Chromium, Firefox and WebKit with their WebDrivers. Exports where the browsers are.
need_engines() {
  need_node_packages
  has chromedriver || debian_install chromium chromium-driver fonts-inter
  has firefox || has firefox-esr || debian_install firefox-esr
  has geckodriver || cargo_tool geckodriver $geckodriver_version geckodriver --locked
  has WebKitWebDriver || debian_install webkit2gtk-driver
  has xvfb-run || debian_install xvfb
  has xauth || debian_install xauth
  local minibrowsers=(/usr/lib*/{,*/}webkit2gtk-4.1/MiniBrowser) candidate
  for candidate in "${minibrowsers[@]}"; do
    [[ -x $candidate ]] && : "${MINIBROWSER:=$candidate}"
  done
  [[ -n ${MINIBROWSER:-} ]] || fail "please set MINIBROWSER to WebKitGTK's MiniBrowser"
  : "${CHROMIUM:=$(command -v chromium)}" "${FIREFOX:=$(command -v firefox-esr)}"
  export CHROMIUM FIREFOX MINIBROWSER
}

# pdflatex with TikZ, standalone and Beamer, and Graphviz.
need_figure_tools() {
  if ! has pdflatex || ! kpsewhich tikz.sty standalone.cls beamer.cls lmodern.sty >/dev/null; then
    debian_install texlive-latex-extra lmodern
  fi
  has neato || debian_install graphviz
}

# Runs a command that compiles for wasm.
for_wasm() {
  if ((${#wasm_env[@]})); then
    env "${wasm_env[@]}" "PATH=$cache/debian-rust:$PATH" "$@"
  else
    "$@"
  fi
}
