package dev.bcl.launcher.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One clause of an OSGi manifest header. A directive's key ends in a colon; a list attribute has
 * many values.
 */
public record Clause(String name, Map<String, List<String>> attributes) {
  /** An attribute's values, or an empty list. */
  public List<String> list(String key) {
    return attributes.getOrDefault(key, List.of());
  }

  /** An attribute's first value, or empty text. */
  public String text(String key) {
    return list(key).isEmpty() ? "" : list(key).get(0);
  }

  /** The clauses of a header, one for each name. */
  public static List<Clause> parse(String header) {
    List<Clause> clauses = new ArrayList<>();
    for (String clause : split(header, ',')) {
      Map<String, List<String>> attributes = new HashMap<>();
      for (String part : split(clause, ';')) {
        int equals = part.indexOf('=');
        if (equals < 0) {
          clauses.add(new Clause(part, attributes));
          continue;
        }
        String key = part.substring(0, equals).trim();
        String value = part.substring(equals + 1).trim();
        value =
            value.length() > 1 && value.startsWith("\"")
                ? value.substring(1, value.length() - 1)
                : value;
        int type = key.endsWith(":") ? -1 : key.indexOf(':');
        attributes.put(
            type < 0 ? key : key.substring(0, type),
            key.contains(":List") ? split(value, ',') : List.of(value));
      }
    }
    return clauses;
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    char[] chars = text.toCharArray();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= chars.length; i++) {
      if (i == chars.length || (chars[i] == separator && !quoted)) {
        String part = text.substring(start, i).trim();
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = i + 1;
      } else if (chars[i] == '"') {
        quoted = !quoted;
      }
    }
    return parts;
  }
}
