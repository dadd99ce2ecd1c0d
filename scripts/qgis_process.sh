#!/bin/sh
# Runs qgis_process with this checkout as its plugin, in a throwaway profile.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
mkdir -m 700 "$profile/plugins" "$profile/runtime"
ln -s "$root" "$profile/plugins/groundwave"

# Debian 12's wrapper script passes an option that its own binary refuses.
program=$(command -v qgis_process.bin || command -v qgis_process)
# QGIS's embedded Python takes its libraries from the first python3 on the PATH.
export PATH="/usr/bin:$PATH" QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR="$profile/runtime"
export QGIS_PLUGINPATH="$profile/plugins" QGIS_CUSTOM_CONFIG_PATH="$profile"
"$program" plugins enable groundwave >"$profile/log" 2>&1 || { cat "$profile/log" >&2; exit 1; }
"$program" "$@"
