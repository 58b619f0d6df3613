package dev.bcl.declarative.document;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A part of a YAML or JSON file that knows its line. Scalars stay text, so that {@code 1.10} and
 * {@code -9} mean what they say. A key that is missing gives an absent node.
 */
public record Node(
    String file, int line, Kind kind, String text, List<Node> list, Map<String, Node> fields) {
  /** The shapes that a node has. */
  public enum Kind {
    ABSENT,
    SCALAR,
    LIST,
    MAP
  }

  static Node absent(String file, int line) {
    return new Node(file, line, Kind.ABSENT, "", List.of(), Map.of());
  }

  static Node scalar(String file, int line, String text) {
    return new Node(file, line, Kind.SCALAR, text, List.of(), Map.of());
  }

  static Node list(String file, int line, List<Node> items) {
    return new Node(file, line, Kind.LIST, "", items, Map.of());
  }

  static Node map(String file, int line, Map<String, Node> fields) {
    return new Node(file, line, Kind.MAP, "", List.of(), fields);
  }

  public boolean exists() {
    return kind != Kind.ABSENT;
  }

  public boolean has(String key) {
    return get(key).exists();
  }

  public Node get(String key) {
    Node found = fields.get(key);
    return found == null ? absent(file, line) : found;
  }

  /** The value of a key in any letter case, as PowerShell reads it. */
  public Node anyCase(String key) {
    return get(fields.keySet().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key));
  }

  /** The items of a list; anything else that exists is a list of itself. */
  public List<Node> items() {
    return kind == Kind.LIST || !exists() ? list : List.of(this);
  }

  public List<String> words() {
    return items().stream().map(Node::text).toList();
  }

  public List<String> words(String key) {
    return get(key).words();
  }

  public String text(String key) {
    return get(key).text;
  }

  public String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  public boolean isTrue() {
    return text.equalsIgnoreCase("true");
  }

  public boolean is(String key) {
    return get(key).isTrue();
  }

  public boolean is(String key, boolean otherwise) {
    return has(key) ? is(key) : otherwise;
  }

  public int integer(int otherwise) {
    try {
      return exists() ? Integer.parseInt(text) : otherwise;
    } catch (NumberFormatException notANumber) {
      throw error("expected a whole number, but found \"" + text + "\"");
    }
  }

  public List<Integer> integers() {
    return items().stream().map(item -> item.integer(0)).toList();
  }

  /** This map with the keys of another laid over it. */
  public Node overlaid(Node other) {
    Map<String, Node> all = new LinkedHashMap<>(fields);
    all.putAll(other.fields);
    return other.exists() ? map(other.file, other.line, all) : this;
  }

  /** This map with one key set. */
  public Node with(String key, Node value) {
    Map<String, Node> all = new LinkedHashMap<>(fields);
    all.put(key, value);
    return map(file, line, all);
  }

  /** The file and line, as messages begin. */
  public String place() {
    return file + ", line " + line;
  }

  /** A mistake at this place. */
  public BclException error(String message) {
    return BclException.failure(place() + ": " + message);
  }

  /** A word at this place that is none of the valid ones. */
  public BclException unknown(String what, String word, Collection<String> valid) {
    String all =
        valid.isEmpty() ? "there are none here" : "valid here: " + String.join(", ", valid);
    return error("unknown " + what + " \"" + word + "\"")
        .help(Suggestions.didYouMean(word, valid).orElse(all));
  }
}
