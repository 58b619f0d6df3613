package dev.bcl.git.formats;

import dev.bcl.api.format.Source;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.git.command.Git;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Branches and tags as rows. */
public final class RefFormat {
  private RefFormat() {}

  /** The branches under some prefixes, given the full names of those that are merged. */
  public static NativeCommand branches(Git git, List<String> prefixes, Set<String> merged) {
    return refs(
        git,
        prefixes,
        ref -> {
          if (!ref[2].isEmpty()) {
            return Value.NULL;
          }
          boolean compared = !ref[4].isEmpty() && !ref[5].equals("gone");
          return Row.ofType("branch")
              .put("name", ref[1])
              .put("current", ref[3].equals("*"))
              .put("upstream", Fields.orNull(ref[4]))
              .put("ahead", compared ? distance(ref[5], "ahead ") : null)
              .put("behind", compared ? distance(ref[5], "behind ") : null)
              .put("merged", merged.contains(ref[0]))
              .put("date", Fields.date(ref[6]))
              .put("subject", ref[7])
              .build();
        },
        "refname",
        "refname:lstrip=2",
        "symref",
        "HEAD",
        "upstream:lstrip=2",
        "upstream:track,nobracket",
        "committerdate:iso-strict",
        "subject");
  }

  /** The tags in the order of their versions, each with the commit that it marks. */
  public static NativeCommand tags(Git git) {
    String repository = git.directory().toString();
    return refs(
        git,
        List.of("--sort=version:refname", "refs/tags"),
        ref ->
            tag(repository, ref[0], ref[2].isEmpty() ? ref[1] : ref[2])
                .put("date", Fields.date(ref[3]))
                .put("subject", ref[4])
                .build(),
        "refname:lstrip=2",
        "objectname",
        "*objectname",
        "creatordate:iso-strict",
        "subject");
  }

  /** The tags in the output of {@code ls-remote}, which knows no dates or subjects. */
  public static Values remoteTags(String address, Source source) throws IOException {
    Map<String, Row> tags = new LinkedHashMap<>();
    Fields lines = new Fields(source);
    for (String line = lines.upTo('\n'); line != null; line = lines.upTo('\n')) {
      String[] parts = Fields.parts(line, "\trefs/tags/", 2);
      String name = parts[1].replace("^{}", "");
      tags.put(name, tag(address, name, parts[0]).build());
    }
    return Values.from(tags.values());
  }

  private static Row.Builder tag(String repository, String name, String hash) {
    return Row.ofType("tag")
        .put("name", name)
        .put("hash", hash)
        .put("date", null)
        .put("subject", null)
        .put("repository", repository);
  }

  private static long distance(String track, String direction) {
    return Stream.of(track.split(", "))
        .filter(part -> part.startsWith(direction))
        .mapToLong(part -> Fields.number(part.substring(direction.length())))
        .sum();
  }

  private static NativeCommand refs(
      Git git, List<String> which, Function<String[], Value> toRow, String... atoms) {
    String format =
        Stream.of(atoms).map(atom -> "%(" + atom + ")").collect(Collectors.joining("%00"));
    return git.query("for-each-ref", "--format=" + format)
        .args(which)
        .untranslated()
        .parsedBy(
            source -> {
              Fields fields = new Fields(source);
              Values rows =
                  () -> {
                    String line = fields.upTo('\n');
                    return line == null
                        ? null
                        : toRow.apply(Fields.parts(line, "\0", atoms.length));
                  };
              return rows.filter(Row.class::isInstance);
            });
  }
}
