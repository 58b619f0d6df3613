package dev.bcl.adapters.flags;

import dev.bcl.adapters.reading.Commands;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One section of a table of commands, with what it inherits from its program. */
record Stanza(String name, Map<String, String> keys) {
  private static final Pattern HEADER = Pattern.compile("\\[([^:]+)(:)? ?(.*)]");

  /** The commands of a table, whose form is explained at the top of json-flags.txt. */
  static List<Stanza> parse(String table) {
    List<Stanza> commands = new ArrayList<>();
    Map<String, Map<String, String>> programs = new HashMap<>();
    Map<String, String> keys = new HashMap<>();
    String key = "";
    for (String line :
        table.lines().filter(text -> !text.isBlank() && !text.startsWith("#")).toList()) {
      Matcher header = HEADER.matcher(line);
      if (line.startsWith("[") && header.matches()) {
        String program = header.group(1);
        keys = new HashMap<>(programs.getOrDefault(program, Map.of("programs", program)));
        if (header.group(2) == null) {
          programs.put(program, keys);
        } else {
          commands.add(
              new Stanza(
                  header.group(3).isEmpty() ? program : program + "-" + header.group(3), keys));
        }
      } else {
        boolean continues = line.startsWith(" ");
        key = continues ? key : line.substring(0, line.indexOf('=')).strip();
        String value = line.substring(continues ? 0 : line.indexOf('=') + 1).strip();
        keys.merge(
            key,
            value,
            continues || key.equals("options")
                ? (old, more) -> old + " " + more
                : (old, next) -> next);
      }
    }
    return List.copyOf(commands);
  }

  String text(String key) {
    return keys.getOrDefault(key, "");
  }

  List<String> words(String key) {
    return Commands.split(text(key));
  }

  /** The items of a list with a comma and a space between them. Empty text is one empty item. */
  List<String> phrases(String key) {
    return keys.containsKey(key) ? List.of(text(key).split(", ", -1)) : List.of();
  }

  /** The words of the form {@code from:to}. */
  Map<String, String> pairs(String key) {
    return words(key).stream()
        .map(pair -> pair.split(":", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Whether a name fits any of a key's words. */
  boolean lists(String key, String candidate) {
    return words(key).stream().anyMatch(glob -> fits(glob, candidate));
  }

  /** Whether text fits a pattern in which {@code *} is any text. */
  static boolean fits(String glob, String text) {
    return glob.contains("*")
        ? Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q"), Pattern.DOTALL)
            .matcher(text)
            .matches()
        : glob.equals(text);
  }
}
