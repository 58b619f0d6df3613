#!/usr/bin/env bash
# 500,000 lines of ps aux as JSON: BCL takes at most half of jc's time. Needs jc and hyperfine.
set -euo pipefail
bcl=${BCL:-$(cd "$(dirname "$0")/../.." && pwd)/product/target/bcl/bin/bcl}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_STATE_HOME=$work XDG_CACHE_HOME=$work

awk 'BEGIN {
  srand(1)
  split("root www-data postgres ann", users)
  print "USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND"
  for (pid = 1; pid <= 500000; pid++)
    printf "%-8s %7d %4.1f %4.1f %6d %5d %-8s %-4s %02d:%02d %3d:%02d /usr/bin/worker --queue q%d --verbose\n",
      users[pid % 4 + 1], pid, rand() * 99, rand() * 9, rand() * 999999, rand() * 99999,
      pid % 3 ? "?" : "pts/" pid % 10, pid % 5 ? "S" : "Rl+", pid % 24, pid % 60, pid % 100, pid % 60, pid
}' >ps.txt

hyperfine --warmup 2 --runs "${RUNS:-5}" --export-csv times.csv \
  -n bcl "'$bcl' -c 'FROM ps | TO json' <ps.txt >bcl.json" \
  -n jc 'jc --ps <ps.txt >jc.json' >&2

python3 -c 'import json, sys; sys.exit(json.load(open("bcl.json")) != json.load(open("jc.json")) and "the values differ")'
awk -F, 'NR > 1 { median[$1] = $4 } END {
  ratio = median["bcl"] / median["jc"]
  printf "FROM ps | TO json: %.2f s, jc %.2f s, ratio %.2f (at most 0.5)\n", median["bcl"], median["jc"], ratio
  exit ratio > 0.5
}' times.csv
