#!/usr/bin/env bash
# PACKAGE LIST on this machine, beyond the start, against the slowest manager's own query. It only reads.
. "$(dirname "$0")/../measure.sh"
export npm_config_update_notifier=false npm_config_logs_max=0 PIP_DISABLE_PIP_VERSION_CHECK=1

# Each manager's own way to list what it has installed, with the executables where it can tell them.
managers=() queries=()
query() { ! eval "$2" >/dev/null 2>&1 || { managers+=("$1"); queries+=("$2"); }; }
query apt "dpkg-query -S '*bin/*'"
query snap 'snap list'
query brew 'brew info --json=v2 --installed'
query npm 'npm ls --global --json --long --depth=0'
query pip 'pip list --format=json'
query pipx 'pipx list --json'
query cargo 'cargo install --list'
query go "go version -m $(printf %q "$(go env GOPATH 2>/dev/null)/bin")"

# A manager that is left out prints a warning, and would make the list quicker.
same '' "$bcl -c 'PACKAGE LIST' 2>&1 >list.txt"
medians "${RUNS:-9}" "$bcl -c true" "$bcl -c 'PACKAGE LIST'" "${queries[@]}"
read -r most slowest < <(paste <(printf '%s\n' "${median[@]:2}") <(printf '%s\n' "${managers[@]}") | sort -gr)
report "PACKAGE LIST, $(($(wc -l <list.txt) - 1)) rows, beyond the start" "${median[1]} - ${median[0]}" "$slowest's query" "$most" 1.2
