package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.Spelling;

/** One domain of macOS preferences, through {@code defaults}. */
final class DefaultsSettings extends KeyedSettings {
  private final String domain;
  private final PropertyList propertyList = new PropertyList();

  DefaultsSettings(String domain, Context context) {
    super(context);
    this.domain = domain;
  }

  @Override
  public String name() {
    return domain;
  }

  @Override
  public String typeOf(FieldPath path) {
    return propertyList.element(path);
  }

  @Override
  NativeCommand readCommand() {
    return NativeCommand.of("defaults", "export", domain, "-");
  }

  @Override
  Value parse(CommandResult result) {
    if (!result.succeeded()) {
      throw unreadable(result).code(ABSENT);
    }
    return propertyList.read(result.stdout());
  }

  @Override
  NativeCommand write(String key, Value given, String type) {
    Value value = Spelling.basic(given, true);
    FieldPath path = FieldPath.of(key);
    NativeCommand write = command("write", key);
    return switch (propertyList.elementFor(path, value, type)) {
      case "string" -> write.args("-string", value.text());
      case "integer" -> write.args("-int", value.text());
      case "true", "false" -> write.args("-bool", value.text());
      // -float would round to single precision.
      default -> write.args(propertyList.write(path, value, type));
    };
  }

  @Override
  NativeCommand remove(String key) {
    return command("delete", key);
  }

  private NativeCommand command(String action, String key) {
    if (key.startsWith("-")) {
      throw BclException.failure("defaults would take the key " + key + " for an option");
    }
    return NativeCommand.of("defaults", action, domain, key);
  }
}
