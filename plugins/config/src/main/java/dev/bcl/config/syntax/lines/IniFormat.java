package dev.bcl.config.syntax.lines;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.syntax.lines.IniDialect.Trait;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.PathResolver;
import dev.bcl.config.tree.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * INI in one of its dialects. Every value is text, a repeated key is a list, and a key with no
 * value is null.
 */
public final class IniFormat extends LineFormat {
  private final IniDialect dialect;
  private final String fileName;

  public IniFormat(IniDialect dialect, String fileName) {
    this.dialect = dialect;
    this.fileName = fileName;
  }

  @Override
  public String name() {
    return dialect.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean repeatsKeys() {
    return true;
  }

  @Override
  public FieldPath locate(FieldPath typed, Value document) {
    FieldPath path = asSpelledIn(document, typed);
    List<String> keys = KeyPaths.leadingKeys(path);
    Row root = (Row) document;
    if (keys.isEmpty() || root.get(keys.get(0)) instanceof Row) {
      return KeyPaths.dotted(path, 1, keys.size());
    }
    FieldPath flat = super.locate(path, document);
    if (dialect == IniDialect.PHP) {
      // PHP ignores ordinary sections, so a setting is known by its own name.
      List<String> sections =
          root.names().stream()
              .filter(name -> root.get(name) instanceof Row && !name.matches("(?i)(PATH|HOST)=.*"))
              .toList();
      Stream<String> holders =
          sections.stream()
              .filter(name -> Trees.at(root.get(name), KeyPaths.first(flat, 1)) != null);
      Stream<String> fitting =
          Stream.of(keys.get(0), "PHP")
              .flatMap(wanted -> sections.stream().filter(wanted::equalsIgnoreCase));
      return Stream.concat(holders, fitting)
          .findFirst()
          .map(name -> KeyPaths.join(FieldPath.of(name), flat))
          .orElse(flat);
    }
    boolean sectionless =
        dialect == IniDialect.INI
            && root.names().stream().anyMatch(name -> name.contains("."))
            && root.names().stream().noneMatch(name -> root.get(name) instanceof Row);
    return dialect == IniDialect.NPM || sectionless
        ? flat
        : KeyPaths.dotted(path, 0, keys.size() - 1);
  }

  /** A second spelling of a name would be a repeat to the program that reads the file. */
  private FieldPath asSpelledIn(Value document, FieldPath typed) {
    if (dialect != IniDialect.MYSQL || KeyPaths.leadingKeys(typed).size() != 2) {
      return PathResolver.resolve(document, typed, dialect.has(Trait.IGNORES_CASE));
    }
    FieldPath section = KeyPaths.first(typed, 1);
    String key = KeyPaths.leadingKeys(typed).get(1).replace('-', '_');
    return Trees.at(document, section) instanceof Row row
        ? row.names().stream()
            .filter(name -> name.replace('-', '_').equals(key))
            .findFirst()
            .map(name -> KeyPaths.join(KeyPaths.key(section, name), KeyPaths.after(typed, 2)))
            .orElse(typed)
        : typed;
  }

  @Override
  public List<String> set(String text, Edit edit, Value value) {
    if (dialect.has(Trait.NEEDS_SECTION)
        && KeyPaths.leadingKeys(edit.path()).size() == 1
        && Trees.at(read(text), edit.path()) == null) {
      throw BclException.failure(edit.path() + " needs a section in " + fileName)
          .help("write it as SECTION." + edit.path());
    }
    return super.set(text, edit, value);
  }

  @Override
  Outline scan(String text) {
    return new IniScanner(dialect, fileName, text).scan();
  }

  @Override
  String heading(FieldPath section) {
    return "[" + String.join(".", KeyPaths.leadingKeys(section)) + "]";
  }

  @Override
  String usualSeparator() {
    return dialect.separator;
  }

  @Override
  List<String> spell(Value value, Edit edit, String old, String indent) {
    String text = value.text();
    if (!(value instanceof Value.Text) || text.contains("\r") || text.contains("\0")) {
      return List.of();
    }
    if (dialect == IniDialect.PYTHON || (dialect == IniDialect.INI && old.contains("\n"))) {
      return List.of(indented(text, old, indent));
    }
    if (text.contains("\n") || (dialect == IniDialect.NPM && !Spelling.isVisible(text))) {
      return List.of();
    }
    if (!dialect.has(Trait.QUOTES)) {
      return List.of(text);
    }
    String doubleQuoted =
        '"'
            + (dialect.has(Trait.ESCAPES) ? text.replace("\\", "\\\\").replace("\"", "\\\"") : text)
            + '"';
    String singleQuoted = "'" + text + "'";
    if (old.startsWith("'") || (dialect == IniDialect.PHP && text.contains("${"))) {
      return List.of(singleQuoted, doubleQuoted);
    }
    boolean syntax =
        (dialect == IniDialect.PHP && PhpValues.needsQuotes(text, old))
            || (dialect == IniDialect.MYSQL && text.contains("\\"))
            || (dialect == IniDialect.NPM && (text.startsWith("'") || text.contains("\\\\")));
    return old.startsWith("\"") || syntax
        ? List.of(doubleQuoted, singleQuoted, text).subList(0, syntax ? 2 : 3)
        : List.of(text, doubleQuoted, singleQuoted);
  }

  /**
   * A value over indented lines, which keeps the comments among the old lines, and each old line
   * that it still has.
   */
  private static String indented(String text, String old, String keyIndent) {
    List<String> oldLines = old.lines().skip(1).toList();
    String indent =
        oldLines.stream()
            .filter(line -> !line.isBlank() && !IniScanner.isComment(line))
            .findFirst()
            .map(line -> TextLines.indent(line, 0))
            .orElse(keyIndent + "    ");
    Deque<String> wanted = new ArrayDeque<>(List.of(text.split("\n", -1)));
    StringJoiner lines = new StringJoiner("\n").add(wanted.remove());
    Consumer<String> addNew = line -> lines.add(line.isEmpty() ? "" : indent + line);
    for (String line : oldLines) {
      if (IniScanner.isComment(line)) {
        lines.add(line);
      } else if (wanted.contains(line.strip()) && (!line.isBlank() || wanted.element().isEmpty())) {
        for (String next = wanted.remove(); !next.equals(line.strip()); next = wanted.remove()) {
          addNew.accept(next);
        }
        lines.add(line);
      }
    }
    wanted.forEach(addNew);
    return lines.toString();
  }
}
