package dev.bcl.declarative.verb;

import dev.bcl.declarative.document.Node;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a verb is called.
 *
 * @param noun empty for a verb that has only one-word commands
 */
public record VerbName(String noun, String verb, List<String> commands) {
  /** Reads a key under {@code verbs}, in a file that declares some classes. */
  public static VerbName of(String key, Node node, List<String> classes) {
    List<String> commands = node.words("commands");
    String upper = key.toUpperCase(Locale.ROOT);
    if (key.contains(" ")) {
      return new VerbName(key.split(" ")[0], key.split(" ")[1], commands);
    }
    if (!key.equals(upper)) {
      if (!key.contains("-")) {
        throw node.error("a verb is written in upper case, but this is \"" + key + "\"")
            .help("did you mean \"" + upper + "\"?");
      }
      return new VerbName(
          "", upper, Stream.concat(Stream.of(key), commands.stream()).distinct().toList());
    }
    if (classes.size() != 1) {
      throw node.error("the verb " + key + " needs a class")
          .help("write it as \"CLASS " + key + "\", or declare one class");
    }
    return new VerbName(classes.get(0), key, commands);
  }

  @Override
  public String toString() {
    return noun.isEmpty() ? commands.get(0) : noun + " " + verb;
  }
}
