# What every case shares: a throw-away home and working directory, and the timing.
set -euo pipefail
benchmark=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
bcl=$(printf %q "${BCL:-$benchmark/../product/target/bcl/bin/bcl}")
work=$(mktemp -d)
missed=0
trap 'status=$?; rm -rf "$work"; exit $((status ? status : missed))' EXIT
cd "$work"
export XDG_CONFIG_HOME=$work/config XDG_DATA_HOME=$work/data XDG_STATE_HOME=$work/state XDG_CACHE_HOME=$work/cache
export LC_ALL=C.UTF-8

needs() {
  for tool in "$@"; do
    command -v "$tool" >/dev/null || { echo "$(basename "$0" .sh): not measured, since $tool is not installed"; exit 1; }
  done
}

# medians RUNS COMMAND…: sets the array `median`, in seconds. The commands take turns, so that drift hits all alike.
medians() {
  local runs=$1 round
  shift
  for round in $(seq -1 "$runs"); do
    hyperfine --shell=none --runs 1 --export-csv round.csv "$@" >/dev/null 2>>hyperfine.log || { cat hyperfine.log >&2; exit 1; }
    [ "$round" -lt 1 ] || awk -F, 'NR > 1 { print NR - 1, $(NF - 4) }' round.csv
  done >times.txt
  mapfile -t median < <(for index in $(seq $#); do awk -v index_="$index" '$1 == index_ { print $2 }' times.txt | middle; done)
}

middle() { sort -g | awk '{ all[NR] = $1 } END { print all[int((NR + 1) / 2)] }'; }

# report WORK BCL'S-TIME PEER PEER'S-TIME LIMIT. A time may be a difference, such as "1.2 - 0.4".
report() {
  awk -v work="$1" -v peer="$3" -v limit="$5" "BEGIN {
    own = $2; other = $4; ratio = own / other
    printf \"%-44s %7.3f s  %-22s %7.3f s  %6.2f, at most %-5s %s\n\", work, own, peer, other, ratio, limit, ratio <= limit ? \"holds\" : \"MISSED\"
    exit ratio > limit
  }" || missed=1
}

# same EXPECTED COMMAND…: a fast wrong answer does not count.
same() {
  local expected=$1 command
  shift
  for command in "$@"; do
    [ "$(eval "$command")" = "$expected" ] || { echo "$command did not print $expected" >&2; exit 1; }
  done
}

needs hyperfine
