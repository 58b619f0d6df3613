#!/usr/bin/env bash
# PACKAGE LIST on this machine, beyond BCL's start: at most 1.2 times the slowest manager's own query.
# It only reads. Needs hyperfine.
set -euo pipefail
bcl=${BCL:-$(cd "$(dirname "$0")/../.." && pwd)/product/target/bcl/bin/bcl}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_STATE_HOME=$work XDG_CACHE_HOME=$work
export npm_config_update_notifier=false npm_config_logs_max=0 PIP_DISABLE_PIP_VERSION_CHECK=1

# Each manager's own way to list what it has installed, with the executables where it can tell them.
queries=()
query() { ! command -v "${2%% *}" >/dev/null || queries+=(-n "$1" "$2 >/dev/null 2>&1 || true"); }
query apt "dpkg-query -S '/usr/bin/*' '/usr/sbin/*' '/bin/*' '/sbin/*'"
query snap 'snap list'
query brew 'brew info --json=v2 --installed'
query npm 'npm ls --global --json --long --depth=0'
query pip 'pip list --format=json'
query pipx 'pipx list --json'
query cargo 'cargo install --list'
query go 'go version -m "$(go env GOPATH)/bin"'

hyperfine --warmup 3 --runs "${RUNS:-10}" --export-csv times.csv \
  -n start "'$bcl' -c true" -n list "'$bcl' -c 'PACKAGE LIST' >list.txt 2>warnings.txt" "${queries[@]}" >&2

[ ! -s warnings.txt ] || { echo "a manager did not answer:"; cat warnings.txt; exit 1; }
awk -F, -v rows="$(($(wc -l <list.txt) - 1))" 'NR > 1 {
  median[$1] = $4
  if ($1 != "start" && $1 != "list" && $4 > most) { most = $4; slowest = $1 }
} END {
  own = median["list"] - median["start"]
  printf "PACKAGE LIST (%d rows): %.2f s beyond the start, %s %.2f s, ratio %.2f (at most 1.2)\n", rows, own, slowest, most, own / most
  exit own > 1.2 * most
}' times.csv
