#!/usr/bin/env bash
# With 50 binding files installed, a start takes at most 1.15 times as long as with none. Needs hyperfine.
set -euo pipefail
bcl=${BCL:-$(cd "$(dirname "$0")/../.." && pwd)/product/target/bcl/bin/bcl}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export XDG_CONFIG_HOME=$work XDG_STATE_HOME=$work

for n in $(seq 50); do
  printf 'name: tool%d\nclass: {name: TOOL%d}\nverbs:\n' "$n" "$n" >"tool$n.binding.yaml"
  printf '  %s: {summary: Print a line., command: [echo]}\n' LIST SHOW ADD DROP >>"tool$n.binding.yaml"
  echo "BINDING INSTALL tool$n.binding.yaml --yes"
done >install.bcl
XDG_DATA_HOME=$work/fifty XDG_CACHE_HOME=$work/fifty "$bcl" -e install.bcl 2>install.log

hyperfine --warmup 3 --runs "${RUNS:-10}" --export-csv times.csv \
  -n none "XDG_DATA_HOME=$work/none XDG_CACHE_HOME=$work/none '$bcl' -c pwd" \
  -n fifty "XDG_DATA_HOME=$work/fifty XDG_CACHE_HOME=$work/fifty '$bcl' -c pwd" >&2
awk -F, 'NR > 1 { median[$1] = $4 } END {
  ratio = median["fifty"] / median["none"]
  printf "start: %.2f s with 50 binding files, %.2f s with none, ratio %.2f (at most 1.15)\n", median["fifty"], median["none"], ratio
  exit ratio > 1.15
}' times.csv
