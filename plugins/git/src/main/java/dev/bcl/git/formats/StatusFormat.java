package dev.bcl.git.formats;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.git.command.Git;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads {@code git status --porcelain=v2 -z}. */
public final class StatusFormat {
  private static final String NO_FILE = "000000";

  private StatusFormat() {}

  /** The query for {@link #changes}. */
  public static NativeCommand changesQuery(Git git) {
    return git.query("status", "--porcelain=v2", "-z", "--untracked-files=all", "--renames");
  }

  /** The query for {@link #summary}. */
  public static NativeCommand summaryQuery(Git git) {
    return git.query(
        "status", "--porcelain=v2", "-z", "--untracked-files=normal", "--branch", "--ahead-behind");
  }

  /** The pending changes. */
  public static List<Change> changes(String output, Prefix prefix) {
    List<Change> changes = new ArrayList<>();
    Iterator<String> fields = Fields.split(output).iterator();
    while (fields.hasNext()) {
      String entry = fields.next();
      if (entry.startsWith("? ")) {
        changes.add(
            new Change(
                prefix.relativize(entry.substring(2).replaceFirst("/\\z", "")),
                State.UNCHANGED,
                State.UNTRACKED,
                null,
                false,
                entry.endsWith("/")));
      } else if (entry.startsWith("u ")) {
        String[] parts = Fields.parts(entry, " ", 11);
        changes.add(
            new Change(
                prefix.relativize(parts[10]),
                State.CONFLICTED,
                State.CONFLICTED,
                null,
                !parts[4].equals(NO_FILE),
                parts[2].startsWith("S")));
      } else if (entry.startsWith("1 ") || entry.startsWith("2 ")) {
        boolean moved = entry.startsWith("2");
        String[] parts = Fields.parts(entry, " ", moved ? 10 : 9);
        if (parts[1].length() != 2 || (moved && !fields.hasNext())) {
          throw Fields.unexpected(entry);
        }
        changes.add(
            new Change(
                prefix.relativize(parts[parts.length - 1]),
                State.of(parts[1].charAt(0)),
                State.of(parts[1].charAt(1)),
                moved ? prefix.relativize(fields.next()) : null,
                !moved && !parts[3].equals(NO_FILE),
                parts[2].startsWith("S")));
      }
    }
    return changes;
  }

  /** The record of REPO STATUS. */
  public static Row summary(String output, String path) {
    Row.Builder row =
        Row.ofType("repo")
            .put("path", path)
            .put("branch", null)
            .put("upstream", null)
            .put("ahead", null)
            .put("behind", null)
            .put("clean", true);
    for (String entry : Fields.split(output)) {
      if (!entry.startsWith("# ")) {
        return row.put("clean", false).build();
      }
      String[] words = Fields.parts(entry, " ", 3);
      switch (words[1]) {
        case "branch.head" -> row.put("branch", words[2].equals("(detached)") ? null : words[2]);
        case "branch.upstream" -> row.put("upstream", words[2]);
        case "branch.ab" -> {
          String[] counts = Fields.parts(words[2], " -", 2);
          row.put("ahead", Fields.number(counts[0])).put("behind", Fields.number(counts[1]));
        }
        default -> {}
      }
    }
    return row.build();
  }
}
