package dev.bcl.config.syntax.lines;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.syntax.Refusals;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.TextLines;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.PathResolver;
import dev.bcl.config.tree.Trees;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Windows .reg files. A key is a record, its default value is {@code @}, and a value to be deleted
 * is null.
 */
public final class RegFormat extends LineFormat {
  private static final String SIGNATURE = "Windows Registry Editor Version 5.00";
  private static final String STRING = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern ENTRY =
      Pattern.compile(
          "(@|"
              + STRING
              + ")[ \t]*=[ \t]*("
              + STRING
              + "|-|(?i:dword:([0-9a-f]{1,8})|(hex(?:\\([0-9a-f]+\\))?:)((?:[ \t]*+(?:[0-9a-f]{2}|,|\\\\[ \t]*+\r?\n))*+)))(?=[ \t]*(?:[;\r\n]|\\z))");
  private static final int BYTES_ON_A_LINE = 25;

  private final String fileName;
  private final Charset strings;

  /** The older REGEDIT4 files spell their hex strings in a code page, and not in UTF-16. */
  public RegFormat(String fileName, boolean older) {
    this.fileName = fileName;
    strings = older ? Charset.forName("windows-1252") : StandardCharsets.UTF_16LE;
  }

  @Override
  public String name() {
    return "reg";
  }

  @Override
  public boolean holdsOnlyText() {
    return false;
  }

  @Override
  public Value stored(Value value) {
    return RegistryType.stored(value);
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    FieldPath known = PathResolver.resolve(document, path, true);
    int keys = KeyPaths.leadingKeys(known).size();
    return PathResolver.existing(document, known) > 0
        ? KeyPaths.dotted(known, 1, keys)
        : KeyPaths.dotted(known, 0, keys - 1);
  }

  @Override
  public List<String> set(String text, Edit edit, Value value) {
    List<String> keys = KeyPaths.leadingKeys(edit.path());
    if (keys.size() < 2 || !keys.get(0).matches("(?i)-?HKEY_.*")) {
      throw BclException.failure(edit.path() + " does not name a registry key and a value")
          .help("write it in quotes, as in 'HKEY_CURRENT_USER\\Software\\App.Retries'");
    }
    return super.set(text.isBlank() ? SIGNATURE + "\n" : text, edit, value);
  }

  @Override
  Outline scan(String text) {
    Outline outline = new Outline();
    Matcher entry = ENTRY.matcher(text);
    for (int at = 0; at < text.length(); at = TextLines.next(text, at)) {
      String line = TextLines.line(text, at).strip();
      at = TextLines.skipSpaces(text, at);
      if (line.startsWith("[") && line.contains("]")) {
        outline.heading(
            FieldPath.of(
                outline.firstSpelling(KeyPaths.ROOT, line.substring(1, line.lastIndexOf(']')))),
            at,
            TextLines.end(text, at));
      } else if (entry.region(at, text.length()).lookingAt()) {
        String name =
            outline.firstSpelling(
                outline.current().path(), entry.group(2) == null ? "@" : unescaped(entry.group(2)));
        outline.add(
            new Outline.Entry(name, at, entry.end(1), entry.start(3), entry.end(), value(entry)));
        at = entry.end();
      } else if (!line.isEmpty()
          && !line.startsWith(";")
          && !line.startsWith(SIGNATURE)
          && !line.equals("REGEDIT4")) {
        throw Refusals.malformed(fileName, text, at, "expected a [key] or \"name\"=value");
      }
    }
    return outline;
  }

  private Value value(MatchResult entry) {
    if (entry.group(4) != null) {
      return Value.of(unescaped(entry.group(4)));
    }
    if (entry.group(6) == null) {
      return entry.group(5) == null ? Value.NULL : Value.of(Long.parseLong(entry.group(5), 16));
    }
    byte[] bytes = HexFormat.of().parseHex(entry.group(7).replaceAll("[^0-9a-fA-F]", ""));
    return switch (entry.group(6).toLowerCase(Locale.ROOT)) {
      case "hex(1):", "hex(2):" -> Value.of(new String(bytes, strings).split("\0", -1)[0]);
      case "hex(7):" ->
          Value.of(
              Stream.of(new String(bytes, strings).split("\0"))
                  .takeWhile(item -> !item.isEmpty())
                  .toList());
      case "hex(4):", "hex(b):" -> Value.of(new BigInteger(1, reversed(bytes)));
      default -> Value.of(HexFormat.of().formatHex(bytes));
    };
  }

  @Override
  List<String> spell(Value value, Edit edit, String old, String indent) {
    if (value instanceof Value.Null) {
      return List.of("-");
    }
    Optional<RegistryType> was =
        Stream.of(RegistryType.values())
            .filter(
                type ->
                    type != RegistryType.SZ
                        && old.toLowerCase(Locale.ROOT).startsWith(type.prefix()))
            .findFirst();
    if (was.isEmpty() && old.matches("(?s)hex\\([^14]\\w*\\):.*") && edit.type().isEmpty()) {
      // A rarer type, such as REG_NONE, is kept and holds bytes.
      RegistryType.choose(value, RegistryType.BINARY.option(), was);
      return List.of(
          old.substring(0, old.indexOf(':') + 1) + hex(HexFormat.of().parseHex(value.text())));
    }
    RegistryType type = RegistryType.choose(value, edit.type(), was);
    String text = value.text();
    return List.of(
        type.prefix()
            + switch (type) {
              case SZ ->
                  Spelling.isVisible(text)
                      ? quoted(text)
                      : "hex(1):" + hex((text + "\0").getBytes(strings));
              case EXPAND_SZ -> hex((text + "\0").getBytes(strings));
              case BINARY -> hex(HexFormat.of().parseHex(text));
              case DWORD -> "%08x".formatted(Long.parseLong(text));
              case QWORD ->
                  hex(
                      reversed(
                          ByteBuffer.allocate(Long.BYTES)
                              .putLong(Long.parseUnsignedLong(text))
                              .array()));
              case MULTI_SZ ->
                  hex(
                      Trees.children(value).values().stream()
                          .map(item -> item.text() + "\0")
                          .collect(Collectors.joining("", "", "\0"))
                          .getBytes(strings));
            });
  }

  @Override
  String spellKey(String key, String text) {
    return key.equals("@") ? key : quoted(key);
  }

  @Override
  String heading(FieldPath section) {
    return "[" + String.join(".", KeyPaths.leadingKeys(section)) + "]";
  }

  private static String hex(byte[] bytes) {
    return HexFormat.ofDelimiter(",")
        .formatHex(bytes)
        .replaceAll("(..,){" + BYTES_ON_A_LINE + "}", "$0\\\\\n  ");
  }

  private static byte[] reversed(byte[] bytes) {
    byte[] reversed = new byte[bytes.length];
    IntStream.range(0, bytes.length).forEach(i -> reversed[i] = bytes[bytes.length - 1 - i]);
    return reversed;
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }

  private static String unescaped(String text) {
    return text.replaceAll("\\\\([\"\\\\])", "$1");
  }
}
