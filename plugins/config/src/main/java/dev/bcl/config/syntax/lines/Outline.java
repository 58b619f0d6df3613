package dev.bcl.config.syntax.lines;

import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.tree.KeyPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The sections and entries of a line-based file, in the order of its text. */
final class Outline {
  /** An entry's place. One that has no value ends with its key. */
  record Entry(String key, int start, int keyEnd, int valueStart, int end, Value value) {
    boolean hasSeparator() {
      return valueStart > keyEnd;
    }
  }

  /** A heading with its entries. The first section has no heading and an empty path. */
  record Section(FieldPath path, int start, int headingEnd, List<Entry> entries) {
    int end() {
      return entries.isEmpty() ? headingEnd : entries.get(entries.size() - 1).end();
    }

    FieldPath pathOf(Entry entry) {
      return KeyPaths.key(path, entry.key());
    }
  }

  private final List<Section> sections =
      new ArrayList<>(List.of(new Section(KeyPaths.ROOT, 0, 0, new ArrayList<>())));
  private final Map<FieldPath, String> firstSpellings = new HashMap<>();

  void heading(FieldPath path, int start, int end) {
    sections.add(new Section(path, start, end, new ArrayList<>()));
  }

  void add(Entry entry) {
    current().entries().add(entry);
  }

  Section current() {
    return sections.get(sections.size() - 1);
  }

  /** For names whose letter case does not count, the spelling that came first below a parent. */
  String firstSpelling(FieldPath parent, String name) {
    return firstSpellings.computeIfAbsent(
        KeyPaths.key(parent, name.toLowerCase(Locale.ROOT)), unused -> name);
  }

  /**
   * The sections. One whose path is also a key's, as git's {@code color.diff} may be, goes by
   * another name.
   */
  List<Section> sections() {
    Set<FieldPath> keys =
        sections.stream()
            .flatMap(section -> section.entries().stream().map(section::pathOf))
            .collect(Collectors.toSet());
    return sections.stream()
        .map(
            section -> {
              if (!keys.contains(section.path())) {
                return section;
              }
              String name = String.join(".", KeyPaths.leadingKeys(section.path()));
              return new Section(
                  FieldPath.of(KeyPaths.length(section.path()) > 1 ? name : "[" + name + "]"),
                  section.start(),
                  section.headingEnd(),
                  section.entries());
            })
        .toList();
  }
}
