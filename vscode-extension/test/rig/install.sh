#!/usr/bin/env bash
# Installs a real VS Code (code-server) into DIR, for the end-to-end test. Safe to run again.
# Needs Debian and Node 20 with its headers. It installs missing Debian packages only when CI is true.
set -euo pipefail

CODE_SERVER_VERSION=4.100.3
DEBIAN_PACKAGES=(chromium ripgrep build-essential python3)

fail() {
  echo "install.sh: $*" >&2
  exit 1
}

[[ $# -eq 1 && -n $1 && $1 != -* ]] || fail "usage: install.sh DIR"
command -v dpkg-query >/dev/null || fail "this is not Debian"
[[ $(node --version) == v20.* ]] || fail "code-server $CODE_SERVER_VERSION needs Node 20"
node_prefix=$(node -p 'path.resolve(process.execPath, "../..")')
[[ -f $node_prefix/include/node/node.h ]] || fail "no Node headers in $node_prefix/include/node"

mkdir -p "$1"
dir=$(cd "$1" >/dev/null && pwd)
server=$dir/code-server
vscode=$server/lib/vscode
stamp=$server/.rig-version

require_debian_packages() {
  local missing=() as_root=() package
  for package in "${DEBIAN_PACKAGES[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  [[ ${CI:-} == true ]] || fail "packages are missing; run: sudo apt-get install ${missing[*]}"
  [[ $EUID -eq 0 ]] || as_root=(sudo)
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}

unpack_code_server() {
  local tarball
  [[ ! -e $server || -f $stamp ]] || fail "$server exists and was not made by this script"
  echo "Installing code-server $CODE_SERVER_VERSION into $dir"
  tarball=$(cd "$dir" && npm pack --loglevel=error "code-server@$CODE_SERVER_VERSION")
  rm -rf "$server"
  mkdir "$server"
  echo unfinished >"$stamp"
  tar -xzf "$dir/$tarball" -C "$server" --strip-components=1 --no-same-owner
  rm "$dir/$tarball"
}

build_code_server() {
  local folder module node_gyp
  # The packages' own install scripts download binaries, so skip them and compile what is needed.
  for folder in "$server" "$vscode" "$vscode/extensions"; do
    (cd "$folder" && npm ci --omit=dev --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel=error)
  done
  export npm_config_nodedir=$node_prefix npm_config_build_from_source=true JOBS=max
  (cd "$server" && npm rebuild --ignore-scripts=false --loglevel=error argon2)
  # shellcheck disable=SC2016 # npm's shell expands this, to the node-gyp that ships with npm.
  node_gyp=$(cd "$server" && npm exec --loglevel=error --call 'echo "$npm_config_node_gyp"')
  for module in @vscode/spdlog native-watchdog node-pty; do
    echo "Compiling $module"
    (cd "$vscode/node_modules/$module" && node "$node_gyp" rebuild --loglevel=error >/dev/null)
  done

  mkdir -p "$vscode/node_modules/@vscode/ripgrep/bin"
  ln -sfn "$(dpkg -L ripgrep | grep '/bin/rg$')" "$vscode/node_modules/@vscode/ripgrep/bin/rg"
  ln -sfn node_modules "$vscode/node_modules.asar"
}

# Two checkouts may share one cache.
exec 9>"$dir/.lock"
flock 9

require_debian_packages
ln -sfn "$(dpkg -L chromium | grep '/bin/chromium$')" "$dir/chromium"

if [[ $(cat "$stamp" 2>/dev/null) != "$CODE_SERVER_VERSION" ]]; then
  unpack_code_server
  build_code_server
  echo "$CODE_SERVER_VERSION" >"$stamp"
fi
