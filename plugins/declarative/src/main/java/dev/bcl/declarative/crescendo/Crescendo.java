package dev.bcl.declarative.crescendo;

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.Suggestions;
import dev.bcl.declarative.binding.Neighbours;
import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A PowerShell Crescendo definition as a binding file. Installing and converting share this one
 * translation, so they cannot differ.
 *
 * @param warnings what could not be carried over; each is also marked in the text
 */
public record Crescendo(String name, String yaml, List<String> warnings) {
  /** Marks the capabilities of a binding that was made from a definition. */
  public static final String ORIGIN = "crescendo";

  /** Begins each comment that asks for a person's attention. */
  public static final String MARK = "REVIEW: ";

  /** Whether a document is a definition, whatever its file is called. */
  public static boolean describes(Node root) {
    return root.anyCase("Commands").exists()
        || root.text("$schema").toLowerCase(Locale.ROOT).contains(ORIGIN)
        || (root.kind() == Node.Kind.LIST ? root.list().stream() : Stream.of(root))
            .anyMatch(
                each -> each.anyCase("OriginalName").exists() || each.anyCase("Noun").exists());
  }

  /** Converts a definition. The binding is named after its file. */
  public static Crescendo convert(Node root, Neighbours neighbours) {
    String stem =
        root.file()
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\.jsonc?$", "")
            .replaceAll("[._-]crescendo\\b", "")
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    String name =
        stem.isEmpty() ? ORIGIN : neighbours.hasBinding(stem) ? stem + "-" + ORIGIN : stem;
    Findings findings = new Findings();
    Mapping file =
        new Mapping()
            .comment("Converted from " + root.file() + ".")
            .put("name", name)
            .put("version", "1.0.0");
    if (root.anyCase("Commands").exists()) {
      findings.checkKeys(root, file, "$schema Commands");
    }
    List<Node> commands =
        root.anyCase("Commands").exists() ? root.anyCase("Commands").items() : root.items();
    if (commands.isEmpty()) {
      throw root.error("the definition has no commands");
    }
    Map<String, Node> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Node command : commands) {
      if (byName.put(nameOf(command), command) != null) {
        findings.add(command, file, nameOf(command) + " is defined twice, and the last one counts");
      }
    }
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(byName.keySet());
    Map<String, Mapping> classes = new LinkedHashMap<>();
    Mapping verbs = new Mapping();
    for (Node command :
        commands.stream().filter(each -> each.equals(byName.get(nameOf(each)))).toList()) {
      String hyphenated = nameOf(command);
      String noun = required(command, "Noun").toUpperCase(Locale.ROOT);
      String key = noun + " " + required(command, "Verb").toUpperCase(Locale.ROOT);
      boolean free = key.matches("[A-Z][A-Z0-9_-]* [A-Z][A-Z0-9_-]*") && !neighbours.hasNoun(noun);
      if (free) {
        classes.putIfAbsent(
            noun,
            new Mapping()
                .put("name", noun)
                .put(
                    "summary",
                    "Commands that run "
                        + NativeCommand.programName(required(command, "OriginalName"))
                        + "."));
      }
      List<String> names =
          Stream.concat(
                  Stream.of(hyphenated),
                  command.anyCase("Aliases").words().stream()
                      .filter(alias -> alias.matches("[^\\s,\"\\\\]+") && taken.add(alias)))
              .toList();
      Mapping verb = new CommandConverter(command, hyphenated, findings).convert(names);
      verbs.put(
          free ? key : hyphenated.toLowerCase(Locale.ROOT),
          free
              ? verb
              : verb.comment(noun + " is taken, so this command has only its hyphenated name."));
    }
    file.put("description", "The commands of " + root.file() + ".")
        .putAny("class", List.copyOf(classes.values()))
        .put("verbs", verbs);
    return new Crescendo(name, file.toYaml(), findings.warnings());
  }

  /** The name of the binding file. */
  public String fileName() {
    return name + ".binding.yaml";
  }

  private static String nameOf(Node command) {
    String name = required(command, "Verb") + "-" + required(command, "Noun");
    if (!name.matches("[A-Za-z]\\w*-[\\w.-]+")) {
      throw command.error("\"" + name + "\" cannot be the name of a command");
    }
    return name;
  }

  static String required(Node node, String key) {
    String text = node.anyCase(key).text().strip();
    if (text.isEmpty()) {
      throw node.error("the key \"" + key + "\" is missing")
          .help(
              Suggestions.nearest(key, node.fields().keySet())
                  .filter(near -> !near.equalsIgnoreCase(key))
                  .map(near -> "is \"" + near + "\" meant to be it?")
                  .orElse(""));
    }
    return text;
  }
}
