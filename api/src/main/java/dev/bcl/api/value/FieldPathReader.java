package dev.bcl.api.value;

import dev.bcl.api.BclException;
import java.util.ArrayList;
import java.util.List;

/** Reads the written form of a {@link FieldPath}. */
final class FieldPathReader {
  private final String text;
  private int at;

  FieldPathReader(String text) {
    this.text = text;
  }

  FieldPath read() {
    List<FieldPath.Segment> segments = new ArrayList<>();
    while (at < text.length()) {
      if (text.charAt(at) == '[') {
        segments.add(index());
        continue;
      }
      if (!segments.isEmpty() && text.charAt(at++) != '.') {
        throw malformed("a dot or [ must follow a key");
      }
      boolean quoted = at < text.length() && (text.charAt(at) == '"' || text.charAt(at) == '\'');
      segments.add(new FieldPath.Key(quoted ? quotedKey() : plainKey()));
    }
    return new FieldPath(segments);
  }

  private FieldPath.Index index() {
    int end = text.indexOf(']', at);
    String digits = end < 0 ? "" : text.substring(at + 1, end);
    if (!digits.matches("-?[0-9]{1,9}")) {
      throw malformed("an item is written [0]");
    }
    at = end + 1;
    return new FieldPath.Index(Integer.parseInt(digits));
  }

  private String plainKey() {
    int start = at;
    while (at < text.length() && text.charAt(at) != '.' && text.charAt(at) != '[') {
      at++;
    }
    if (at == start) {
      throw malformed("a key is missing");
    }
    return text.substring(start, at);
  }

  private String quotedKey() {
    char quote = text.charAt(at++);
    StringBuilder key = new StringBuilder();
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next == quote) {
        return key.toString();
      }
      key.append(next == '\\' && quote == '"' && at < text.length() ? text.charAt(at++) : next);
    }
    throw malformed("a quote is not closed");
  }

  private BclException malformed(String why) {
    return BclException.usage("\"" + text + "\" is not a field path: " + why)
        .help("a path looks like owner.id, ports[0] or '\"a.b\".c'");
  }
}
