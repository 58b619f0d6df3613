package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Spelling;
import dev.bcl.config.syntax.lines.RegistryType;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.PathResolver;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values of one registry key, through reg.exe. Its default value is {@code @}, as in a .reg
 * file.
 */
final class RegistrySettings extends KeyedSettings {
  private static final Pattern VALUE = Pattern.compile(" {4}(.+?) {4}REG_([A-Z_]+)(?: {4}(.*))?");
  private static final String ITEM_SEPARATOR = "\\0";

  private final String key;
  private final Map<String, RegistryType> types = new HashMap<>();

  RegistrySettings(String key, Context context) {
    super(context);
    this.key = key;
  }

  @Override
  public String name() {
    return key;
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    return super.locate(PathResolver.resolve(document, path, true), document);
  }

  @Override
  public String typeOf(FieldPath path) {
    return KeyPaths.leadingKeys(path).stream()
        .findFirst()
        .map(types::get)
        .map(RegistryType::option)
        .orElse("");
  }

  @Override
  NativeCommand readCommand() {
    return reg("query");
  }

  @Override
  Value parse(CommandResult result) {
    if (!result.succeeded()) {
      // The message is translated, so a missing key cannot be told from a forbidden one.
      throw unreadable(result).code(ABSENT);
    }
    Row.Builder values = Row.builder();
    result.lines().stream()
        .map(VALUE::matcher)
        .filter(Matcher::matches)
        .forEach(
            line -> {
              String name = line.group(1).equals("(Default)") ? "@" : line.group(1);
              String data = Objects.toString(line.group(3), "");
              if (!(name.equals("@") && data.equals("(value not set)"))) {
                Stream.of(RegistryType.values())
                    .filter(type -> type.name().equals(line.group(2)))
                    .forEach(type -> types.put(name, type));
                values.put(name, value(line.group(2), data));
              }
            });
    return values.build();
  }

  private static Object value(String type, String data) {
    if (type.equals("MULTI_SZ")) {
      return data.isEmpty() ? List.of() : List.of(data.split(Pattern.quote(ITEM_SEPARATOR)));
    }
    if (type.contains("WORD") && data.matches("0x\\p{XDigit}+")) {
      return new BigInteger(data.substring(2), 16);
    }
    return type.equals("BINARY") ? data.toLowerCase(Locale.ROOT) : data;
  }

  @Override
  NativeCommand write(String name, Value given, String asked) {
    Value value = RegistryType.stored(given);
    RegistryType type = RegistryType.choose(value, asked, Optional.ofNullable(types.get(name)));
    List<String> items =
        value instanceof Value.Items list
            ? list.items().stream().map(Value::text).toList()
            : List.of(value.text());
    if (!items.stream()
        .allMatch(
            item ->
                Spelling.isVisible(item)
                    && !(type == RegistryType.MULTI_SZ && item.contains(ITEM_SEPARATOR)))) {
      throw BclException.failure(
          "reg.exe cannot pass a line break, or \\0 inside an item of a list");
    }
    return reg("add")
        .args(selecting(name))
        .args("/t", "REG_" + type, "/d", String.join(ITEM_SEPARATOR, items), "/f");
  }

  @Override
  NativeCommand remove(String name) {
    return reg("delete").args(selecting(name)).args("/f");
  }

  private static List<String> selecting(String name) {
    return name.equals("@") ? List.of("/ve") : List.of("/v", name);
  }

  private NativeCommand reg(String action) {
    boolean bare =
        context.findProgram("reg.exe").isEmpty() && context.findProgram("reg").isPresent();
    return NativeCommand.of(bare ? "reg" : "reg.exe", action, key);
  }
}
