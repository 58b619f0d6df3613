package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds apt's and dpkg's messages in their output, in whatever language they spoke. A message is
 * given in English, as the printf format of their source, and translated by their own catalogues.
 * All languages are tried, because a response may be diagnosed long after, in another environment.
 */
final class Wording {
  private static final Pattern PLACEHOLDER = Pattern.compile("%(\\d+\\$)?[.\\d]*l*[sdui]");
  private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)");

  private final List<MessageCatalog> catalogs;

  private Wording(List<MessageCatalog> catalogs) {
    this.catalogs = catalogs;
  }

  static Wording english() {
    return new Wording(List.of());
  }

  static Wording of(Attempt attempt, Context context) {
    if (attempt.stdout().contains("Reading package lists")) {
      return english();
    }
    List<MessageCatalog> catalogs = new ArrayList<>();
    for (String folder : List.of("/usr/share/locale", "/usr/share/locale-langpack")) {
      for (Path language : Folders.entries(context.path(folder))) {
        for (Path file : Folders.entries(language.resolve("LC_MESSAGES"))) {
          String name = Folders.name(file);
          if (name.equals("apt.mo") || name.equals("dpkg.mo") || name.startsWith("libapt-pkg")) {
            read(file).ifPresent(catalogs::add);
          }
        }
      }
    }
    return new Wording(catalogs);
  }

  private static Optional<MessageCatalog> read(Path file) {
    try {
      return Optional.of(MessageCatalog.of(Files.readAllBytes(file)));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Whether the text holds any of the messages. */
  boolean says(String text, String... messages) {
    return Stream.of(messages)
        .flatMap(this::patterns)
        .anyMatch(pattern -> pattern.matcher(text).find());
  }

  /** What stands for the first placeholder, each time that the message occurs. */
  List<String> subjects(String text, String message) {
    return patterns(message)
        .map(
            pattern ->
                pattern
                    .matcher(text)
                    .results()
                    .filter(match -> match.groupCount() > 0)
                    .map(match -> match.group(1))
                    .distinct()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The indented lines under any of the headings. */
  List<String> under(String text, String... headings) {
    Set<String> titles =
        Stream.of(headings).flatMap(this::spellings).map(String::strip).collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    boolean inside = false;
    for (String line : text.lines().toList()) {
      if (!line.startsWith(" ")) {
        inside = titles.contains(line.strip());
      } else if (inside) {
        lines.add(line.strip());
      }
    }
    return lines.stream().distinct().toList();
  }

  /** The package names under any of the headings, without the versions that {@code -V} adds. */
  List<String> listed(String text, String... headings) {
    String names = REMARK.matcher(String.join(" ", under(text, headings))).replaceAll(" ");
    return Stream.of(names.split("\\s+"))
        .filter(name -> name.matches("[a-z0-9][a-z0-9+.:-]*"))
        .distinct()
        .toList();
  }

  private Stream<String> spellings(String message) {
    return Stream.concat(
            Stream.of(message),
            catalogs.stream().flatMap(catalog -> catalog.translation(message).stream()))
        .distinct();
  }

  private Stream<Pattern> patterns(String message) {
    return spellings(message)
        .map(format -> format.strip().lines().findFirst().orElse(""))
        .filter(format -> !format.isEmpty())
        .map(Wording::pattern);
  }

  /** A placeholder at the start stands for one word, which keeps the search linear. */
  private static Pattern pattern(String format) {
    String[] literals = PLACEHOLDER.split(format, -1);
    StringBuilder regex = new StringBuilder(Pattern.quote(literals[0]));
    for (int i = 1; i < literals.length; i++) {
      boolean first = i == 1 && literals[0].isEmpty();
      boolean last = i == literals.length - 1 && literals[i].isEmpty();
      regex
          .append(first ? "(?<!\\S)(\\S{1,200}?)" : last ? "(.+)" : "(.{1,200}?)")
          .append(Pattern.quote(literals[i]));
    }
    return Pattern.compile(regex.toString());
  }
}
