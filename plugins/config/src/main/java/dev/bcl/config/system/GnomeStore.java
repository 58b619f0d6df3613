package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.Platform;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.config.files.Formats;
import dev.bcl.config.store.Address;
import dev.bcl.config.store.ConfigStore;
import dev.bcl.config.store.Location;
import dev.bcl.config.store.Settings;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** GNOME's settings, by schema, or by {@code schema:/path/} for a relocatable one. */
@Component
@ServiceRanking(10)
public final class GnomeStore implements ConfigStore {
  @Override
  public Optional<Settings> open(Address address, Context context) {
    String name = address.name();
    if (!name.matches("\\w[\\w-]*(\\.[\\w-]+)+(:/.*)?")
        || Files.isRegularFile(address.path())
        || !address.format().isEmpty()
        || context.platform() != Platform.LINUX) {
      return Optional.empty();
    }
    List<String> schemas =
        schemas(context, name.contains(":") ? "list-relocatable-schemas" : "list-schemas");
    if (schemas.contains(name.split(":")[0])) {
      address.requireNoScope();
      return Optional.of(new GnomeSettings(name, context));
    }
    if (name.startsWith("org.gnome.")
        && context.findProgram("gsettings").isEmpty()
        && Formats.byName(address.path()).isEmpty()) {
      throw BclException.failure(name + " is read with gsettings, which is not on PATH").at(name);
    }
    return Optional.empty();
  }

  @Override
  public List<Location> locations(Context context) {
    return schemas(context, "list-schemas").stream()
        .sorted()
        .map(schema -> new Location(schema, "", "gsettings", null))
        .toList();
  }

  private static List<String> schemas(Context context, String listing) {
    return context.findProgram("gsettings").isEmpty()
        ? List.of()
        : context.lookUp(NativeCommand.of("gsettings", listing)).lines();
  }
}
