package dev.bcl.config.syntax.lines;

import dev.bcl.api.BclException;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.tree.Trees;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of the Windows registry that can be written. */
public enum RegistryType {
  SZ("text", ""),
  EXPAND_SZ("expand-text", "hex(2):"),
  BINARY("binary", "hex:"),
  DWORD("dword", "dword:"),
  MULTI_SZ("list", "hex(7):"),
  QWORD("qword", "hex(b):");

  private final String option;
  private final String prefix;

  RegistryType(String option, String prefix) {
    this.option = option;
    this.prefix = prefix;
  }

  /** The word for {@code --type}. */
  public String option() {
    return option;
  }

  /** What its values start with in a .reg file. */
  String prefix() {
    return prefix;
  }

  /** The type that was asked for, else the old one if it can hold the value, else the usual one. */
  public static RegistryType choose(Value value, String asked, Optional<RegistryType> old) {
    boolean wide =
        value instanceof Value.Numeric number
            && number.isFinite()
            && number.decimal().toBigInteger().bitLength() > Integer.SIZE;
    RegistryType usual =
        value instanceof Value.Numeric
            ? (wide ? QWORD : DWORD)
            : value instanceof Value.Items ? MULTI_SZ : SZ;
    RegistryType type =
        Stream.of(values())
            .filter(named -> named.option.equals(asked))
            .findFirst()
            .or(() -> old.filter(same -> same.kind().equals(value.kind())))
            .orElse(usual);
    if (!type.holds(value)) {
      throw BclException.failure(
              "REG_"
                  + type
                  + " cannot hold "
                  + (value instanceof Value.Null ? "null" : value.text()))
          .help(
              switch (type) {
                case DWORD, QWORD ->
                    "a dword is a whole number from 0 to 4294967295, and --type qword allows 64 bits";
                case BINARY -> "write two hex digits a byte, as in 01ff";
                default ->
                    "the registry holds text, whole numbers and lists of text that is not empty";
              });
    }
    return type;
  }

  /** The registry has no booleans or times, and its lists hold text. */
  public static Value stored(Value value) {
    if (value instanceof Value.Items) {
      return Trees.mapScalars(value, item -> Value.of(item.text()));
    }
    return value instanceof Value.Bool truth
        ? Value.of(truth.value() ? 1 : 0)
        : Spelling.basic(value, false);
  }

  private String kind() {
    return this == DWORD || this == QWORD ? "number" : this == MULTI_SZ ? "list" : "text";
  }

  private boolean holds(Value value) {
    return kind().equals(value.kind())
        && !value.text().contains("\0")
        && switch (this) {
          case DWORD, QWORD ->
              value.text().matches("[0-9]+")
                  && new BigInteger(value.text()).bitLength()
                      <= (this == DWORD ? Integer.SIZE : Long.SIZE);
          case BINARY ->
              value.text().length() % 2 == 0
                  && value.text().chars().allMatch(HexFormat::isHexDigit);
          case MULTI_SZ ->
              Trees.children(value).values().stream()
                  .allMatch(item -> item instanceof Value.Text && !item.text().isEmpty());
          default -> true;
        };
  }
}
