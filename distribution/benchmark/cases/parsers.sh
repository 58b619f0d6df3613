# 500,000 lines of ps aux as JSON.
. "$(dirname "$0")/../measure.sh"
needs jc python3

awk 'BEGIN {
  srand(1)
  split("root www-data postgres ann", users)
  print "USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND"
  for (pid = 1; pid <= 500000; pid++)
    printf "%-8s %7d %4.1f %4.1f %6d %5d %-8s %-4s %02d:%02d %3d:%02d /usr/bin/worker --queue q%d --verbose\n",
      users[pid % 4 + 1], pid, rand() * 99, rand() * 9, rand() * 999999, rand() * 99999,
      pid % 3 ? "?" : "pts/" pid % 10, pid % 5 ? "S" : "Rl+", pid % 24, pid % 60, pid % 100, pid % 60, pid
}' >ps.txt

medians 3 "$bcl -c 'FROM ps < ps.txt | TO json > bcl.json'" "sh -c 'jc --ps <ps.txt >jc.json'"
python3 -c 'import json, sys; sys.exit(json.load(open("bcl.json")) != json.load(open("jc.json")) and "the values differ")'
report '500,000 lines of ps as JSON' "${median[0]}" jc "${median[1]}" 0.5
