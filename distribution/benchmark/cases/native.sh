# Many native commands, and many bytes between them.
. "$(dirname "$0")/../measure.sh"
needs nu

for _ in $(seq 1000); do echo '^true'; done >script.nu
sed 's/\^//' script.nu >script.bcl
medians 5 "$bcl script.bcl" 'nu -n script.nu'
report 'A script of 1,000 native commands' "${median[0]}" nushell "${median[1]}" 1.5

head -c 2000000000 /dev/zero >large
pipeline="-c 'cat large | cat | wc -c'"
same 2000000000 "$bcl $pipeline"
medians 7 "$bcl $pipeline" "$bcl -c true" "bash $pipeline"
report '2 GB through a pipe, beyond the start' "${median[0]} - ${median[1]}" bash "${median[2]}" 1.1
