# shellcheck shell=bash
# Shared by the scripts: finding and installing what they need.

has() { command -v "$1" >/dev/null; }

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

install_packages() {
  if ! has apt-get; then
    echo "Please install $*, and run this again." >&2
    return 1
  fi
  as_root apt-get update -q
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -q "$@"
}

# From the top of the repository: puts Trunk and the wasm target on PATH, and makes sure of Node.js.
use_toolchain() {
  local tools
  tools=$(scripts/wasm-toolchain)
  export PATH=$tools:$PATH
  has npm || install_packages nodejs npm
}

# Installs the packages of the folder's package-lock.json, unless they are there already.
use_node_packages() {
  [[ $1/node_modules/.package-lock.json -nt $1/package-lock.json ]] || npm ci --prefix "$1" --no-audit --no-fund
}

use_chromium() { [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome || install_packages chromium; }

use_firefox_and_webkit() {
  [[ -n ${FIREFOX:-} ]] || has firefox-esr || has firefox || install_packages firefox-esr
  has WebKitWebDriver || install_packages webkit2gtk-driver
  { has xvfb-run && has xauth; } || install_packages xvfb xauth
}
