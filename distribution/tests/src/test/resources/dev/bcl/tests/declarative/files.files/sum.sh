awk '{ sum += $1 } END { printf "{\"sum\": %d}", sum }'
