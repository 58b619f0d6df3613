package dev.bcl.config.syntax.lines;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Refusals;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.PathResolver;
import dev.bcl.config.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * git's configuration files. A subsection is a record in its section, and a key with no value is
 * {@code true}.
 */
public final class GitFormat extends LineFormat {
  private static final Pattern HEADING =
      Pattern.compile("\\[([A-Za-z0-9.-]+)(?:[ \t]+\"((?:[^\"\\\\\n]++|\\\\.)*+)\")?\\]");
  private static final Pattern KEY =
      Pattern.compile("([A-Za-z][A-Za-z0-9-]*)(?:[ \t]*=[ \t]*|(?=[ \t]*(?:[#;\r\n]|\\z)))");

  private final String fileName;

  public GitFormat(String fileName) {
    this.fileName = fileName;
  }

  @Override
  public String name() {
    return "git";
  }

  @Override
  public boolean repeatsKeys() {
    return true;
  }

  /** git knows only whole names, whether or not a subsection had to go by another name here. */
  @Override
  public boolean meanTheSame(Value a, Value b) {
    return byWholeName(a).equals(byWholeName(b));
  }

  private static Map<String, List<Value>> byWholeName(Value document) {
    Map<String, List<Value>> values = new HashMap<>();
    Trees.leaves(
        KeyPaths.ROOT,
        document,
        (path, leaf) -> {
          if (!Trees.isContainer(leaf)) {
            values
                .computeIfAbsent(
                    String.join(".", KeyPaths.leadingKeys(path)), unused -> new ArrayList<>())
                .add(leaf);
          }
        });
    return values;
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    int keys = KeyPaths.leadingKeys(path).size();
    if (keys == 0) {
      return path;
    }
    FieldPath section = PathResolver.resolve(document, KeyPaths.first(path, 1), true);
    FieldPath whole = KeyPaths.join(section, KeyPaths.after(KeyPaths.dotted(path, 1, keys - 1), 1));
    int depth = Math.min(keys, 3) - 1;
    FieldPath parent = KeyPaths.first(whole, depth);
    Value holder = Trees.at(document, parent);
    if (holder == null) {
      return whole;
    }
    return holder instanceof Row
        ? KeyPaths.join(parent, PathResolver.resolve(holder, KeyPaths.after(whole, depth), true))
        : KeyPaths.dotted(whole, 0, depth);
  }

  @Override
  public List<String> set(String text, Edit edit, Value value) {
    List<String> keys = KeyPaths.leadingKeys(edit.path());
    if (keys.size() < 2 || !KEY.matcher(keys.get(keys.size() - 1)).matches()) {
      throw BclException.failure(edit.path() + " is not a name that git allows")
          .help("write section.key, where a key has letters, digits and dashes, as in user.name");
    }
    return super.set(text, edit, value);
  }

  @Override
  Outline scan(String text) {
    Outline outline = new Outline();
    Matcher heading = HEADING.matcher(text);
    Matcher key = KEY.matcher(text);
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next <= ' ' || next == '#' || next == ';') {
        at = next <= ' ' ? at + 1 : TextLines.next(text, at);
      } else if (heading.region(at, text.length()).lookingAt()) {
        List<String> names = new ArrayList<>(List.of(heading.group(1).split("\\.", 2)));
        names.set(0, outline.firstSpelling(KeyPaths.ROOT, names.get(0)));
        Optional.ofNullable(heading.group(2))
            .ifPresent(subsection -> names.add(subsection.replaceAll("\\\\(.)", "$1")));
        outline.heading(KeyPaths.dotted(KeyPaths.of(names), 1, names.size()), at, heading.end());
        at = heading.end();
      } else if (key.region(at, text.length()).lookingAt()) {
        outline.add(
            entry(text, outline.firstSpelling(outline.current().path(), key.group(1)), key));
        at = outline.current().end();
      } else {
        throw Refusals.malformed(fileName, text, at, "expected a [section] or a key");
      }
    }
    return outline;
  }

  private Outline.Entry entry(String text, String name, MatchResult key) {
    StringBuilder value = new StringBuilder(key.end() == key.end(1) ? "true" : "");
    int length = value.length();
    int end = key.end();
    boolean quoted = false;
    for (int at = end;
        at < TextLines.end(text, at) && (quoted || "#;".indexOf(text.charAt(at)) < 0);
        at++) {
      char next = text.charAt(at);
      if (next == '"') {
        quoted = !quoted;
      } else if (next == '\\' && at + 1 == TextLines.end(text, at)) {
        at = TextLines.next(text, at) - 1;
      } else if (next == '\\') {
        int escape = "ntb\"\\".indexOf(text.charAt(++at));
        if (escape < 0) {
          throw Refusals.malformed(
              fileName, text, at, "git knows no such escape; write a backslash as \\\\");
        }
        value.append("\n\t\b\"\\".charAt(escape));
      } else if (quoted || next > ' ' || !value.isEmpty()) {
        value.append(next);
      }
      if (quoted || next > ' ') {
        length = value.length();
        end = at + 1;
      }
    }
    if (quoted) {
      throw Refusals.malformed(fileName, text, key.end(), "a quote is never closed");
    }
    return new Outline.Entry(
        name, key.start(), key.end(1), key.end(), end, Value.of(value.substring(0, length)));
  }

  @Override
  List<String> spell(Value value, Edit edit, String old, String indent) {
    if (!(value instanceof Value.Text) || value.text().contains("\0")) {
      return List.of();
    }
    String escaped = escapedValue(value.text());
    return old.startsWith("\"") || escaped.contains("\r")
        ? List.of('"' + escaped + '"')
        : List.of(escaped, '"' + escaped + '"');
  }

  @Override
  String heading(FieldPath section) {
    return headingOf(String.join(".", KeyPaths.leadingKeys(section)));
  }

  /** The lines that set one of git's whole names, such as {@code remote.origin.url}. */
  public static String lines(String name, String value) {
    int dot = name.lastIndexOf('.');
    return (dot < 0 ? "" : headingOf(name.substring(0, dot)) + "\n")
        + name.substring(dot + 1)
        + " = \""
        + escapedValue(value)
        + "\"\n";
  }

  private static String headingOf(String section) {
    String[] names = section.split("\\.", 2);
    return "[" + names[0] + (names.length > 1 ? " \"" + escaped(names[1]) + '"' : "") + "]";
  }

  @Override
  String usualSeparator() {
    return " = ";
  }

  @Override
  String usualIndent() {
    return "\t";
  }

  private static String escapedValue(String text) {
    return escaped(text).replace("\n", "\\n").replace("\t", "\\t").replace("\b", "\\b");
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
