package dev.bcl.git.formats;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files of a diff as rows. */
public final class DiffFormat {
  private static final List<String> PLAIN =
      List.of(
          "-z", "--no-color", "--no-ext-diff", "--no-textconv", "--no-relative", "--find-renames");

  private DiffFormat() {}

  /** Makes a diff or log give {@code path added deleted original_path}; binary files count null. */
  public static NativeCommand lineCounts(NativeCommand query, Prefix prefix) {
    return query
        .args(PLAIN)
        .args("--numstat")
        .parsedBy(
            source -> {
              Fields fields = new Fields(source);
              return () -> {
                String field = fields.next();
                if (field == null) {
                  return null;
                }
                String[] parts = Fields.parts(field, "\t", 3);
                String original = parts[2].isEmpty() ? prefix.relativize(fields.required()) : null;
                return Row.ofType("diff")
                    .put("path", prefix.relativize(original == null ? parts[2] : fields.required()))
                    .put("added", count(parts[0]))
                    .put("deleted", count(parts[1]))
                    .put("original_path", original)
                    .build();
              };
            });
  }

  /** Makes a log give {@code path state original_path commit}. */
  public static NativeCommand states(NativeCommand log, Prefix prefix) {
    return log.args(PLAIN)
        .args("--name-status", "--format=%H")
        .parsedBy(source -> new States(new Fields(source), prefix));
  }

  private static @Nullable Long count(String text) {
    return text.equals("-") ? null : Long.valueOf(Fields.number(text));
  }

  private static final class States implements Values {
    private static final int SHORTEST_HASH = 40;

    private final Fields fields;
    private final Prefix prefix;
    private String commit = "";

    States(Fields fields, Prefix prefix) {
      this.fields = fields;
      this.prefix = prefix;
    }

    @Override
    public @Nullable Value next() throws IOException {
      for (String field = fields.next(); field != null; field = fields.next()) {
        String mark = field.strip();
        if (mark.length() >= SHORTEST_HASH) {
          commit = mark;
        } else if (!mark.isEmpty()) {
          State state = State.of(mark.charAt(0));
          String original = mark.length() > 1 ? prefix.relativize(fields.required()) : null;
          return Row.ofType("diff")
              .put("path", prefix.relativize(fields.required()))
              .put("state", state.word())
              .put("original_path", original)
              .put("commit", commit)
              .build();
        }
      }
      return null;
    }
  }
}
