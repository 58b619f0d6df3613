# JSON lines through WHERE and COUNT, and a large folder.
. "$(dirname "$0")/../measure.sh"
needs jq nu python3

awk 'BEGIN {
  srand(1)
  split("GET GET GET POST PUT", methods)
  for (n = 1; n <= 1000000; n++)
    printf "{\"id\":%d,\"time\":\"2026-03-%02dT%02d:%02d:%02dZ\",\"method\":\"%s\",\"path\":\"/api/items/%d\",\"status\":%d,\"bytes\":%d,\"ms\":%.1f}\n",
      n, n % 28 + 1, n % 24, n % 60, n % 59, methods[n % 5 + 1], rand() * 99999, n % 20 ? 200 : 500, rand() * 99999, rand() * 900
}' >one.jsonl
for _ in $(seq 10); do cat one.jsonl; done >ten.jsonl

one="$bcl -c 'FROM jsonl < one.jsonl | WHERE status == 500 | COUNT'"
ten=${one/one.jsonl/ten.jsonl}
jq="jq -n 'reduce (inputs | select(.status == 500)) as \$row (0; . + 1)' one.jsonl"
nu="nu -n -c 'open --raw one.jsonl | from json --objects | where status == 500 | length'"
same 50000 "$one" "$jq" "$nu"
medians 3 "$one" "$jq" "$nu" "$ten"
report '1 million JSON lines' "${median[0]}" jq "${median[1]}" 0.7
report '1 million JSON lines' "${median[0]}" nushell "${median[2]}" 0.25
report '10 million JSON lines' "${median[3]}" '1 million' "${median[0]}" 11
megabytes=$(python3 -c 'import os, resource, sys
os.system(sys.argv[1] + " >/dev/null")
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 // 1000000)' "$ten")
echo "10 million JSON lines: $megabytes MB resident, at most 256"
[ "$megabytes" -le 256 ] || missed=1

mkdir many
python3 -c 'for n in range(100000): open(f"many/file{n}.txt", "w").write("x" * (n % 100))'
own="$bcl -c 'cd many; LIST | WHERE size > 50 | COUNT'"
nu="nu -n -c 'cd many; ls | where size > 50b | length'"
same 49000 "$own" "$nu"
medians 7 "$own" "$nu"
report '100,000 files' "${median[0]}" nushell "${median[1]}" 0.75
