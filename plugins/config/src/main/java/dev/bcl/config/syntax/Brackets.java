package dev.bcl.config.syntax;

import java.util.List;

/** Adds and removes entries between brackets, where commas separate them. */
public final class Brackets {
  private Brackets() {}

  /** Whether the entries stand on lines of their own. */
  public static boolean isSpread(String text, Slot container) {
    return container.children().isEmpty()
        ? TextLines.startsLine(text, container.end() - 1)
        : TextLines.startsLine(text, container.lastChild().start());
  }

  /** Texts with one more entry at the end. */
  public static List<String> add(String text, Slot container, String entry, String indentUnit) {
    int close = container.end() - 1;
    if (container.children().isEmpty()) {
      String indent = TextLines.indent(text, close) + indentUnit;
      return List.of(
          isSpread(text, container)
              ? TextLines.insertAbove(text, close, indent + TextLines.hang(entry, indent))
              : TextLines.replace(text, close, close, entry));
    }
    Slot last = container.lastChild();
    if (!isSpread(text, container)) {
      String indent = TextLines.indent(text, last.start());
      return List.of(
          TextLines.replace(
              text,
              last.end(),
              last.end(),
              comma(text, container) + TextLines.hang(entry, indent)));
    }
    String indent = TextLines.indent(text, last.start());
    String lines = indent + TextLines.hang(entry, indent);
    String straightAfter = TextLines.replace(text, last.end(), last.end(), ",\n" + lines);
    int comma = commaAfter(text, last);
    if (TextLines.end(text, last.end()) > close) {
      return List.of(straightAfter);
    }
    return List.of(
        comma >= 0
            ? TextLines.insertBelow(text, comma, lines + ",")
            : TextLines.replace(
                TextLines.insertBelow(text, last.end(), lines), last.end(), last.end(), ","),
        straightAfter);
  }

  /** The text without one entry and one comma. */
  public static String remove(String text, Slot container, Slot entry) {
    int position = container.children().indexOf(entry);
    int comma = commaAfter(text, entry);
    int end = comma < 0 ? entry.end() : comma + 1;
    int commaBefore =
        comma < 0 && position > 0 ? commaAfter(text, container.children().get(position - 1)) : -1;
    boolean ownLines =
        TextLines.startsLine(text, entry.start())
            && TextLines.skipBlank(text, end) >= TextLines.next(text, end);
    boolean alone =
        container.children().size() == 1
            && (text.substring(container.valueStart() + 1, entry.start())
                    + text.substring(end, container.end() - 1))
                .isBlank();
    if (alone) {
      return TextLines.replace(text, container.valueStart() + 1, container.end() - 1, "");
    }
    String shorter;
    if (ownLines) {
      shorter = TextLines.remove(text, entry.start(), end);
    } else if (comma >= 0 && TextLines.skipSpaces(text, end) < TextLines.end(text, end)) {
      shorter = TextLines.replace(text, entry.start(), TextLines.skipSpaces(text, end), "");
    } else {
      shorter =
          TextLines.replace(
              text,
              TextLines.trimmed(text, TextLines.start(text, entry.start()), entry.start()),
              end,
              "");
    }
    return commaBefore < 0 ? shorter : TextLines.replace(shorter, commaBefore, commaBefore + 1, "");
  }

  private static int commaAfter(String text, Slot entry) {
    int next = TextLines.skipBlank(text, entry.end());
    return TextLines.charAt(text, next) == ',' ? next : -1;
  }

  private static String comma(String text, Slot container) {
    Slot last = container.lastChild();
    boolean tight =
        container.children().size() > 1
            ? text.charAt(last.start() - 1) == ','
            : last.valueStart() == last.keyEnd() + 1;
    return tight ? "," : ", ";
  }
}
