package dev.bcl.config.system;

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
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** The preferences of macOS, by domain. */
@Component
@ServiceRanking(5)
public final class DefaultsStore implements ConfigStore {
  @Override
  public Optional<Settings> open(Address address, Context context) {
    String name = address.name();
    boolean domain = name.equals("NSGlobalDomain") || name.matches("\\w[\\w-]*(\\.[\\w-]+)+");
    boolean file =
        Files.isRegularFile(address.path())
            || !address.format().isEmpty()
            || (Formats.byName(address.path()).isPresent()
                && !name.matches("(com|org|net|io)\\..+\\..+"));
    if (!domain
        || file
        || (context.platform() != Platform.MACOS && context.findProgram("defaults").isEmpty())) {
      return Optional.empty();
    }
    address.requireNoScope();
    return Optional.of(new DefaultsSettings(name, context));
  }

  @Override
  public List<Location> locations(Context context) {
    if (context.findProgram("defaults").isEmpty()) {
      return List.of();
    }
    return Stream.of(
            ("NSGlobalDomain," + context.lookUp(NativeCommand.of("defaults", "domains")).stdout())
                .split(","))
        .map(String::strip)
        .filter(domain -> !domain.isEmpty())
        .map(domain -> new Location(domain, "", "defaults", null))
        .toList();
  }
}
