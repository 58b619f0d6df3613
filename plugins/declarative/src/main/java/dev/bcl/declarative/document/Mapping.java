package dev.bcl.declarative.document;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A YAML mapping that is being written, with comments for the person who will edit it. */
public final class Mapping {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?:[\\p{L}\\p{N}/<(.$+]|-+[\\p{L}\\p{N}])[\\p{L}\\p{N} _./<>()=+;$'-]*+(?<! )");
  private final Map<String, Object> entries = new LinkedHashMap<>();
  private final List<String> comments = new ArrayList<>();

  /** Sets a key to text, a number, a boolean, a mapping or a list of those. */
  public Mapping put(String key, Object value) {
    entries.put(key, value);
    return this;
  }

  /** Sets a key, unless the value is false or empty. */
  public Mapping putAny(String key, Object value) {
    boolean empty =
        value.equals(false)
            || value.equals("")
            || value.equals(List.of())
            || (value instanceof Mapping map && map.entries.isEmpty());
    return empty ? this : put(key, value);
  }

  /** Takes over the keys of another mapping. */
  public Mapping putAll(Mapping other) {
    entries.putAll(other.entries);
    comments.addAll(other.comments);
    return this;
  }

  public Mapping without(String key) {
    entries.remove(key);
    return this;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** Adds a comment above the keys. */
  public Mapping comment(String text) {
    comments.add(text);
    return this;
  }

  /** The mapping as a document. */
  public String toYaml() {
    StringBuilder out = new StringBuilder();
    write(out, "");
    return out.toString();
  }

  private void write(StringBuilder out, String indent) {
    for (String comment : comments) {
      comment
          .lines()
          .forEach(
              line ->
                  out.append(indent)
                      .append("# ")
                      .append(line.stripTrailing().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "))
                      .append('\n'));
    }
    entries.forEach(
        (key, value) -> {
          out.append(indent).append(scalar(key)).append(':');
          if (value instanceof Mapping map && !map.entries.isEmpty()) {
            map.write(out.append('\n'), indent + "  ");
          } else if (value instanceof List<?> list
              && !list.isEmpty()
              && list.get(0) instanceof Mapping) {
            out.append('\n');
            for (Object item : list) {
              int dash = out.length() + indent.length() + 2;
              ((Mapping) item).write(out, indent + "    ");
              out.setCharAt(dash, '-');
            }
          } else {
            out.append(' ').append(inline(value)).append('\n');
          }
        });
  }

  private static String inline(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Mapping::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Mapping
        ? "{}"
        : value instanceof String text ? scalar(text) : value.toString();
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches()
        && !text.matches("(?i)null|true|false|<<|\\.\\.\\..*|[-+.0-9]+")) {
      return text;
    }
    if (text.codePoints().noneMatch(Mapping::needsEscape)) {
      return "'" + text.replace("'", "''") + "'";
    }
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c ->
                quoted.append(
                    c == '\n'
                        ? "\\n"
                        : c == '"' || c == '\\'
                            ? "\\" + Character.toString(c)
                            : needsEscape(c)
                                ? "\\u" + HexFormat.of().toHexDigits((char) c)
                                : Character.toString(c)));
    return quoted.append('"').toString();
  }

  private static boolean needsEscape(int c) {
    return Character.isISOControl(c)
        || c == 0x2028
        || c == 0x2029
        || c == 0xfeff
        || (c >= 0xd800 && c <= 0xdfff)
        || c == 0xfffe
        || c == 0xffff;
  }
}
