package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.MissingPath;
import dev.bcl.config.tree.PathResolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One GSettings schema. Removing a key resets it to its default. */
final class GnomeSettings extends KeyedSettings {
  private final String schema;

  GnomeSettings(String schema, Context context) {
    super(context);
    this.schema = schema;
  }

  @Override
  public String name() {
    return schema;
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    if (KeyPaths.length(path) > 0 && PathResolver.existing(document, path) == 0) {
      throw MissingPath.in(schema, document, path);
    }
    return path;
  }

  @Override
  NativeCommand readCommand() {
    return gsettings("list-recursively");
  }

  @Override
  Value parse(CommandResult result) {
    if (!result.succeeded()) {
      throw unreadable(result);
    }
    // Child schemas are listed too, under their own names.
    Map<String, Value> keys = new TreeMap<>();
    result.lines().stream()
        .map(line -> line.split(" ", 3))
        .filter(words -> words.length == 3 && words[0].equals(schema.split(":")[0]))
        .forEach(words -> keys.put(words[1], new VariantReader(words[2]).value()));
    return Value.of(keys);
  }

  @Override
  NativeCommand write(String key, Value value, String type) {
    List<String> range = range(key);
    String[] words = range.get(0).split(" ");
    String signature = words[0].equals("enum") ? "s" : words[0].equals("flags") ? "as" : words[1];
    if (words[0].equals("enum") && !allowed(range).contains(value.text())) {
      throw BclException.failure(key + " cannot be \"" + value.text() + "\"")
          .at(value.text())
          .help("it is one of " + String.join(", ", allowed(range)));
    }
    if (words[0].equals("range")
        && value instanceof Value.Numeric number
        && number.isFinite()
        && (number.value().doubleValue() < Double.parseDouble(words[2])
            || number.value().doubleValue() > Double.parseDouble(words[3]))) {
      throw BclException.failure(key + " cannot be " + value.text())
          .at(value.text())
          .help("it is from " + words[2] + " to " + words[3]);
    }
    return judged(gsettings("set").args(key, VariantWriter.write(signature, value)));
  }

  @Override
  NativeCommand remove(String key) {
    return judged(gsettings("reset").args(key));
  }

  @Override
  public List<String> choices(FieldPath path) {
    List<String> keys = KeyPaths.leadingKeys(path);
    return keys.isEmpty() ? List.of() : allowed(range(keys.get(0)));
  }

  private static List<String> allowed(List<String> range) {
    return range.stream().skip(1).map(line -> new VariantReader(line).value().text()).toList();
  }

  private List<String> range(String key) {
    CommandResult result = context.lookUp(gsettings("range").args(key));
    if (!result.succeeded() || result.stdout().isBlank()) {
      throw unreadable(result);
    }
    return result.lines();
  }

  private NativeCommand gsettings(String action) {
    return NativeCommand.of("gsettings", action, schema).untranslated();
  }

  /** With no session bus, gsettings stores nothing and still exits with 0. */
  private static NativeCommand judged(NativeCommand command) {
    return command.judgedBy(
        result ->
            Optional.of(
                    "gsettings stored nothing, as it could not reach dconf; run it inside the desktop session")
                .filter(unused -> result.stderr().contains("failed to commit changes")));
  }
}
