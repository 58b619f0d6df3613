package dev.bcl.config.syntax.lines;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.syntax.lines.Outline.Entry;
import dev.bcl.config.syntax.lines.Outline.Section;
import dev.bcl.config.tree.KeyPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Adds an entry where a person would: after its repeats, below its commented-out default, after the
 * keys that start as it does, or at its section's end.
 */
record EntryPlacement(LineFormat format, String text, List<Section> sections, FieldPath path) {
  List<String> add(Edit edit, Value value) {
    FieldPath parent = KeyPaths.parent(path);
    String name = KeyPaths.leadingKeys(path).get(KeyPaths.length(parent));
    List<Section> homes =
        sections.stream().filter(section -> section.path().equals(parent)).toList();
    Optional<Entry> repeat = last(entries(homes).filter(entry -> entry.key().equals(name)));
    Optional<Entry> kin = kin(homes, name);
    Optional<Entry> neighbour =
        repeat.or(() -> kin.filter(this::isModel)).or(() -> model(homes)).or(() -> model(sections));
    String key = format.spellKey(name, text);
    String prefix =
        neighbour.map(entry -> format.prefix(text, entry)).orElseGet(format::usualIndent);
    String separator =
        neighbour
            .filter(Entry::hasSeparator)
            .map(entry -> separatorLike(aligned(homes, entry), key))
            .orElseGet(format::usualSeparator);
    List<String> lines = new ArrayList<>();
    format
        .spell(value, edit, "", TextLines.indent(prefix, 0))
        .forEach(
            spelling ->
                lines.add(
                    prefix
                        + key
                        + (spelling.isEmpty() || spelling.startsWith("\n")
                            ? separator.stripTrailing()
                            : separator)
                        + spelling));
    if (value instanceof Value.Null) {
      lines.add(prefix + key);
    }
    List<String> texts = new ArrayList<>();
    for (String line : lines) {
      if (homes.isEmpty()) {
        texts.add(TextLines.append(text, format.heading(parent) + "\n" + line, true));
        continue;
      }
      repeat
          .map(Entry::end)
          .or(() -> commentedOut(homes, key))
          .or(() -> kin.map(Entry::end))
          .ifPresent(offset -> texts.add(TextLines.insertBelow(text, offset, line)));
      texts.add(atEnd(homes.get(homes.size() - 1), line));
    }
    return texts;
  }

  private String atEnd(Section section, String line) {
    if (section.end() > 0) {
      return TextLines.insertBelow(text, section.end(), line);
    }
    return sections.size() > 1
        ? TextLines.insertBeforeHeading(text, sections.get(1).start(), line)
        : TextLines.append(text, line, false);
  }

  private Optional<Integer> commentedOut(List<Section> homes, String key) {
    Pattern comment =
        Pattern.compile(
            "(?m)^[ \t]*[#;][ \t]?(export )?" + Pattern.quote(key) + "[ \t]*=.*(?<!\\\\)$");
    return last(
        homes.stream()
            .flatMap(
                section -> {
                  int next = sections.indexOf(section) + 1;
                  return comment
                      .matcher(text)
                      .region(
                          section.headingEnd(),
                          next < sections.size() ? sections.get(next).start() : text.length())
                      .results()
                      .map(MatchResult::end);
                }));
  }

  /**
   * The last of the keys that share the most leading words with a name, as db.url does with
   * db.user.
   */
  private Optional<Entry> kin(List<Section> homes, String name) {
    char joint = format instanceof EnvFormat ? '_' : '.';
    for (int end = name.lastIndexOf(joint); end > 0; end = name.lastIndexOf(joint, end - 1)) {
      String prefix = name.substring(0, end + 1);
      Optional<Entry> found = last(entries(homes).filter(entry -> entry.key().startsWith(prefix)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Entry> model(List<Section> among) {
    return last(entries(among).filter(this::isModel));
  }

  /** Whether an entry shows how a key and its value are joined. */
  private boolean isModel(Entry entry) {
    return entry.hasSeparator()
        && entry.end() > entry.valueStart()
        && text.charAt(entry.valueStart()) > ' ';
  }

  /** The longest key of an aligned section has no padding, so another must show the alignment. */
  private Entry aligned(List<Section> homes, Entry neighbour) {
    return entries(homes)
        .filter(
            entry ->
                TextLines.isAlignedWith(
                    text, entry.keyEnd(), entry.valueStart(), neighbour.valueStart()))
        .findFirst()
        .orElse(neighbour);
  }

  private static Stream<Entry> entries(List<Section> among) {
    return among.stream().flatMap(section -> section.entries().stream());
  }

  private String separatorLike(Entry neighbour, String key) {
    return TextLines.separatorLike(
        text.substring(neighbour.start(), neighbour.keyEnd()),
        text.substring(neighbour.keyEnd(), neighbour.valueStart()),
        key);
  }

  private static <T> Optional<T> last(Stream<T> items) {
    return items.reduce((earlier, later) -> later);
  }
}
