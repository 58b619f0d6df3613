package dev.bcl.config.syntax.yaml;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Slot;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes YAML's values, so that readers of YAML 1.1 see the same as those of 1.2.
 *
 * @param unit the file's step of indentation
 * @param indentsLists whether the file indents a list below its key
 */
record YamlSpelling(String unit, boolean indentsLists) {
  private static final Pattern SYNTAX =
      Pattern.compile("^([-?:]( |$)|---|\\.\\.\\.|[ ,\\[\\]{}#&*!|>'\"%@`])|: | #|[: ]$|^$");
  private static final Pattern FLOW_SYNTAX = Pattern.compile("[,\\[\\]{}?:]");
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?i)~|null|true|false|=|<<|[-+]?\\.(inf|nan)|[-+]?(0x[0-9a-f_]+|0o[0-7_]+|0b[01_]+"
              + "|(?!0[0-9]+$)([0-9][0-9_]*+(:[0-5]?[0-9])*+(\\.[0-9_]*+)?|\\.[0-9][0-9_]*+)(e[-+]?[0-9]+)?)");

  /** Text here, but a boolean, a date or an octal number in YAML 1.1. */
  private static final List<Pattern> TYPED_IN_1_1 =
      Stream.of("(?i)y|n|yes|no|on|off", "[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}([Tt ].*)?", "[-+]?0[0-9]+")
          .map(Pattern::compile)
          .toList();

  static YamlSpelling of(String text, List<Slot> documents) {
    OptionalInt mappings = firstStep(text, documents, false);
    return new YamlSpelling(
        " ".repeat(Math.max(1, mappings.orElse(2))),
        firstStep(text, documents, true).orElse(1) > 0);
  }

  /** How far the first nested list or mapping is indented from its key. */
  private static OptionalInt firstStep(String text, List<Slot> slots, boolean ofList) {
    for (Slot slot : slots) {
      if (slot.shape() != Slot.Shape.BLOCK) {
        continue;
      }
      Slot first = slot.children().get(0);
      boolean keyed = KeyPaths.length(slot.path()) > 0 && KeyPaths.lastIndex(slot.path()) < 0;
      OptionalInt step =
          keyed && (KeyPaths.lastIndex(first.path()) >= 0) == ofList
              ? OptionalInt.of(
                  TextLines.column(text, first.start()) - TextLines.column(text, slot.start()))
              : firstStep(text, slot.children(), ofList);
      if (step.isPresent()) {
        return step;
      }
    }
    return OptionalInt.empty();
  }

  /** A value on one line, in the quotes of the spelling that it replaces or stands beside. */
  static String inline(Value value, String like, boolean inFlow) {
    return Spelling.inline(
        value,
        name -> key(name, true) + ": ",
        scalar -> scalar(scalar, like, inFlow || Trees.isContainer(value)),
        "");
  }

  static String key(String name, boolean inFlow) {
    return scalar(Value.of(name), "", inFlow);
  }

  /** A list or a record with children, as lines that start in the first column. */
  String block(Value value) {
    return Trees.children(value).entrySet().stream()
        .map(child -> entry(child.getKey(), child.getValue(), ""))
        .collect(Collectors.joining("\n"));
  }

  String entry(FieldPath.Segment step, Value value, String like) {
    return (step instanceof FieldPath.Key key ? key(key.name(), false) + ":" : "-")
        + afterIndicator(value, step instanceof FieldPath.Index, like);
  }

  /** What follows the colon or the dash. */
  String afterIndicator(Value value, boolean item, String like) {
    if (!Trees.hasChildren(value)) {
      return " " + inline(value, like, false);
    }
    return item
        ? " " + TextLines.hang(block(value), "  ")
        : TextLines.hang("\n" + block(value), value instanceof Row || indentsLists ? unit : "");
  }

  private static String scalar(Value value, String like, boolean inFlow) {
    String text = value.text();
    if (value instanceof Value.Numeric number) {
      return number.isFinite()
          ? Spelling.numberLike(like, number)
          : text.replaceFirst("(?=inf|nan)", ".");
    }
    if (value instanceof Value.Bool) {
      return like.matches("True|False")
          ? text.replace('t', 'T').replace('f', 'F')
          : like.matches("TRUE|FALSE") ? text.toUpperCase(Locale.ROOT) : text;
    }
    if (value instanceof Value.Null) {
      return "null";
    }
    if (like.startsWith("'") && Spelling.isVisible(text)) {
      return "'" + text.replace("'", "''") + "'";
    }
    return !like.startsWith("\"") && isPlain(text, like, inFlow)
        ? text
        : Spelling.doubleQuoted(text);
  }

  /**
   * A plain {@code yes} may become a plain {@code no}: whoever reads the file sees the same type as
   * before.
   */
  private static boolean isPlain(String text, String old, boolean inFlow) {
    return Spelling.isVisible(text)
        && !SYNTAX.matcher(text).find()
        && !(inFlow && FLOW_SYNTAX.matcher(text).find())
        && !NOT_TEXT.matcher(text).matches()
        && TYPED_IN_1_1.stream()
            .allMatch(type -> !type.matcher(text).matches() || type.matcher(old).matches());
  }
}
