# The start: bare, to the first prompt, with 50 more bindings, and with a long history.
. "$(dirname "$0")/../measure.sh"
needs javac python3

echo 'public class Empty { public static void main(String[] args) {} }' >Empty.java
javac Empty.java
for n in $(seq 50); do
  {
    printf 'name: extra%s\nclass: {name: EXTRA%s, summary: A class.}\nverbs:\n' "$n" "$(tr 0-9 A-J <<<"$n")"
    for verb in LIST SHOW START STOP; do printf '  %s: {summary: A verb., command: [echo, %s]}\n' $verb $verb; done
  } >"extra$n.binding.yaml"
done
more="env XDG_DATA_HOME=$work/more XDG_CACHE_HOME=$work/more-cache $bcl"
eval "$more -c 'BINDING INSTALL *.binding.yaml --yes'" 2>/dev/null
same STOP "$more -c 'EXTRAFA STOP'"

medians 21 'java -cp . Empty' "$bcl -c true" "env XDG_DATA_HOME=$work/data $bcl -c true" "$more -c true"
report 'bcl -c true' "${median[1]}" 'an empty JVM' "${median[0]}" 7
prompt=$(for _ in $(seq 15); do eval "python3 '$benchmark/first_prompt.py' $bcl"; done | middle)
report 'Start to the first prompt' "$prompt" 'an empty JVM' "${median[0]}" 9
report 'Start with 50 more bindings' "${median[3]}" 'without them' "${median[2]}" 1.15

for count in 1000 100000; do
  { echo 'mkdir a/b 2>/dev/null'; seq -f ': %g' $((count - 1)); } >fill.bcl
  eval "XDG_STATE_HOME=$work/$count $bcl fill.bcl"
  same 1 "XDG_STATE_HOME=$work/$count $bcl -c '!mkdir.id'"
done
medians 15 "env XDG_STATE_HOME=$work/1000 $bcl -c '!mkdir.id'" "env XDG_STATE_HOME=$work/100000 $bcl -c '!mkdir.id'"
report 'A selector, with 100,000 responses' "${median[1]}" 'with 1,000' "${median[0]}" 1.2
