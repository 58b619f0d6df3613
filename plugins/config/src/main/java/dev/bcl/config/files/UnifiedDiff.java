package dev.bcl.config.files;

import java.util.List;
import java.util.stream.Collectors;

/** Shows an edit, which lies in one stretch of a file, as one hunk of a unified diff. */
final class UnifiedDiff {
  private static final int CONTEXT = 2;

  private UnifiedDiff() {}

  static String of(String label, String before, String after) {
    if (before.equals(after)) {
      return "no change\n";
    }
    List<String> old = before.lines().toList();
    List<String> now = after.lines().toList();
    int common = Math.min(old.size(), now.size());
    int head = 0;
    while (head < common && old.get(head).equals(now.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < common
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    int from = Math.max(0, head - CONTEXT);
    int hidden = Math.max(0, tail - CONTEXT);
    return "--- "
        + label
        + "\n+++ "
        + label
        + "\n@@ -"
        + range(from, old.size() - hidden)
        + " +"
        + range(from, now.size() - hidden)
        + " @@\n"
        + marked(" ", old.subList(from, head))
        + marked("-", old.subList(head, old.size() - tail))
        + marked("+", now.subList(head, now.size() - tail))
        + marked(" ", old.subList(old.size() - tail, old.size() - hidden));
  }

  private static String range(int from, int to) {
    return (to == from ? from : from + 1) + "," + (to - from);
  }

  private static String marked(String mark, List<String> lines) {
    return lines.stream().map(line -> mark + line + "\n").collect(Collectors.joining());
  }
}
