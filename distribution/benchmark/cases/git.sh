# FIRST stops git at once, however long the history is.
. "$(dirname "$0")/../measure.sh"
needs git
export GIT_CONFIG_NOSYSTEM=1 GIT_CONFIG_GLOBAL=/dev/null

for commits in 10 100000; do
  git init --quiet --initial-branch=main "$commits"
  seq "$commits" | awk '{
    printf "commit refs/heads/main\ncommitter Author %d <a@example.org> %d +0000\n", $1 % 50, 1500000000 + $1
    printf "data <<END\nChange number %d\nEND\n", $1
  }' | git -C "$commits" fast-import --quiet
done

same 100000 "$bcl -c 'cd 100000; COMMIT LIST | COUNT'"
medians 11 "$bcl -c 'cd 100000; COMMIT LIST | FIRST 5'" "$bcl -c 'cd 10; COMMIT LIST | FIRST 5'"
report 'The first 5 of 100,000 commits' "${median[0]}" 'of 10' "${median[1]}" 1.3
