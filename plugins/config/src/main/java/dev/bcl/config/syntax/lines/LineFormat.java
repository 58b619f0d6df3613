package dev.bcl.config.syntax.lines;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Format;
import dev.bcl.config.syntax.Refusals;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.syntax.lines.Outline.Entry;
import dev.bcl.config.syntax.lines.Outline.Section;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A format of {@code key = value} lines, perhaps under headings. A subclass scans and spells; this
 * edits.
 */
abstract class LineFormat implements Format {
  abstract Outline scan(String text);

  /** Ways to write a value, given the entry's old spelling and the indentation of its key. */
  abstract List<String> spell(Value value, Edit edit, String old, String indent);

  /** The heading for a new section. */
  String heading(FieldPath section) {
    throw BclException.failure(
        name() + " has no sections, so it cannot hold a record at " + section);
  }

  String spellKey(String key, String text) {
    return key;
  }

  /** How an entry is written where it has no neighbour to follow. */
  String usualSeparator() {
    return "=";
  }

  String usualIndent() {
    return "";
  }

  /** What precedes the key on a neighbour's line and should on a new one. */
  String prefix(String text, Entry neighbour) {
    return TextLines.indent(text, neighbour.start());
  }

  @Override
  public boolean holdsOnlyText() {
    return true;
  }

  @Override
  public boolean writesRecords() {
    return false;
  }

  @Override
  public Value stored(Value value) {
    return Trees.mapScalars(
        value, scalar -> scalar instanceof Value.Null ? scalar : Value.of(scalar.text()));
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    return KeyPaths.dotted(path, 0, KeyPaths.leadingKeys(path).size());
  }

  @Override
  public Value read(String text) {
    Map<FieldPath, Map<String, List<Value>>> found = new LinkedHashMap<>();
    for (Section section : scan(text).sections()) {
      Map<String, List<Value>> fields =
          found.computeIfAbsent(section.path(), unused -> new LinkedHashMap<>());
      section
          .entries()
          .forEach(
              entry ->
                  fields
                      .computeIfAbsent(entry.key(), unused -> new ArrayList<>())
                      .add(entry.value()));
    }
    // A section's path has one step, or two for one of git's subsections.
    Map<String, Row.Builder> sections = new LinkedHashMap<>();
    found.forEach(
        (path, fields) -> {
          List<String> names = KeyPaths.leadingKeys(path);
          if (!names.isEmpty()) {
            Row.Builder section = sections.computeIfAbsent(names.get(0), unused -> Row.builder());
            if (names.size() == 1) {
              filled(section, fields);
            } else {
              section.put(names.get(1), filled(Row.builder(), fields).build());
            }
          }
        });
    Row.Builder document = filled(Row.builder(), found.getOrDefault(KeyPaths.ROOT, Map.of()));
    sections.forEach((name, section) -> document.put(name, section.build()));
    return document.build();
  }

  private Row.Builder filled(Row.Builder row, Map<String, List<Value>> fields) {
    fields.forEach(
        (key, values) ->
            row.put(
                key, values.size() > 1 && repeatsKeys() ? values : values.get(values.size() - 1)));
    return row;
  }

  @Override
  public List<String> set(String text, Edit edit, Value value) {
    List<Section> sections = scan(text).sections();
    int index = KeyPaths.lastIndex(edit.path());
    FieldPath path = index < 0 ? edit.path() : KeyPaths.parent(edit.path());
    if (KeyPaths.length(path) == 0
        || KeyPaths.leadingKeys(path).size() < KeyPaths.length(path)
        || value instanceof Row) {
      return List.of();
    }
    List<Entry> found = entriesAt(sections, path);
    if (index >= 0 && !repeatsKeys()) {
      return set(
          text,
          edit.with(path, null),
          Trees.with(
              found.isEmpty() ? Value.NULL : found.get(found.size() - 1).value(),
              KeyPaths.item(KeyPaths.ROOT, index),
              value));
    }
    if (found.isEmpty() || index == found.size()) {
      return new EntryPlacement(this, text, sections, path).add(edit, value);
    }
    List<Entry> chosen = chosen(text, edit, found);
    return replaced(
        withoutEntries(text, chosen.subList(1, chosen.size())), chosen.get(0), edit, value);
  }

  @Override
  public List<String> unset(String text, Edit edit) {
    List<Section> sections = scan(text).sections();
    int index = KeyPaths.lastIndex(edit.path());
    FieldPath path = index < 0 ? edit.path() : KeyPaths.parent(edit.path());
    List<Entry> found = entriesAt(sections, path);
    if (index >= 0 && !repeatsKeys()) {
      return set(
          text,
          edit.with(path, null),
          Trees.with(
              found.get(found.size() - 1).value(), KeyPaths.item(KeyPaths.ROOT, index), null));
    }
    if (!found.isEmpty()) {
      return List.of(withoutEntries(text, chosen(text, edit, found)));
    }
    String shorter = text;
    for (int i = sections.size() - 1; i > 0; i--) {
      Section section = sections.get(i);
      shorter =
          KeyPaths.startsWith(section.path(), path)
              ? TextLines.removeSection(shorter, section.start(), section.end())
              : shorter;
    }
    return List.of(shorter);
  }

  private static List<Entry> entriesAt(List<Section> sections, FieldPath path) {
    return sections.stream()
        .flatMap(
            section ->
                section.entries().stream().filter(entry -> section.pathOf(entry).equals(path)))
        .toList();
  }

  private List<Entry> chosen(String text, Edit edit, List<Entry> found) {
    int index = KeyPaths.lastIndex(edit.path());
    if (index < 0 && found.size() > 1 && !edit.all()) {
      throw Refusals.repeated(edit.path(), text, found.stream().map(Entry::start))
          .help(
              (repeatsKeys() ? "name one, as in " + KeyPaths.item(edit.path(), 0) + ", or " : "")
                  + "add --all to mean all of them");
    }
    return index < 0 ? found : List.of(found.get(index));
  }

  private static String withoutEntries(String text, List<Entry> entries) {
    String shorter = text;
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      boolean afterHeading =
          text.substring(TextLines.start(text, entry.start()), entry.start()).contains("]");
      shorter =
          afterHeading
              ? TextLines.replace(shorter, entry.start(), entry.end(), "")
              : TextLines.remove(shorter, entry.start(), entry.end());
    }
    return shorter;
  }

  private List<String> replaced(String text, Entry entry, Edit edit, Value value) {
    String before = text.substring(entry.keyEnd(), entry.valueStart());
    String old = text.substring(entry.valueStart(), entry.end());
    List<String> texts = new ArrayList<>();
    for (String spelling : spell(value, edit, old, TextLines.indent(text, entry.start()))) {
      boolean cramped =
          !spelling.isEmpty()
              && !spelling.startsWith("\n")
              && before.matches("\\s+[=:]")
              && (old.isEmpty() || old.startsWith("\n"));
      String lead = !entry.hasSeparator() ? usualSeparator() : cramped ? " " : "";
      String beforeComment =
          old.isEmpty() && "#;".indexOf(TextLines.charAt(text, entry.end())) >= 0 ? " " : "";
      texts.add(
          TextLines.replace(
              text, entry.valueStart(), entry.end(), lead + spelling + beforeComment));
    }
    if (value instanceof Value.Null) {
      texts.add(TextLines.replace(text, entry.keyEnd(), entry.end(), ""));
    }
    return texts;
  }
}
