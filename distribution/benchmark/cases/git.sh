#!/usr/bin/env bash
# COMMIT LIST | FIRST 5 takes at most 1.3 times as long on 100,000 commits as on 10. Needs hyperfine.
set -euo pipefail
bcl=${BCL:-$(cd "$(dirname "$0")/../.." && pwd)/product/target/bcl/bin/bcl}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work XDG_STATE_HOME=$work XDG_CACHE_HOME=$work
export GIT_CONFIG_NOSYSTEM=1 GIT_CONFIG_GLOBAL=/dev/null

for commits in 10 100000; do
  git init --quiet --initial-branch=main "$commits"
  seq "$commits" | awk '{
    printf "commit refs/heads/main\ncommitter Author %d <a@example.org> %d +0000\n", $1 % 50, 1500000000 + $1
    printf "data <<END\nChange number %d\nEND\n", $1
  }' | git -C "$commits" fast-import --quiet
done

hyperfine --warmup 3 --runs "${RUNS:-10}" --export-csv times.csv \
  -n short "'$bcl' -c 'cd 10; COMMIT LIST | FIRST 5'" \
  -n long "'$bcl' -c 'cd 100000; COMMIT LIST | FIRST 5'" \
  -n all "'$bcl' -c 'cd 100000; COMMIT LIST | COUNT' >count.txt" >&2

[ "$(cat count.txt)" = 100000 ] || { echo "COUNT gave $(cat count.txt)" >&2; exit 1; }
awk -F, 'NR > 1 { median[$1] = $4 } END {
  ratio = median["long"] / median["short"]
  printf "COMMIT LIST | FIRST 5: %.2f s on 100,000 commits, %.2f s on 10, ratio %.2f (at most 1.3); all rows %.2f s\n",
    median["long"], median["short"], ratio, median["all"]
  exit ratio > 1.3
}' times.csv
