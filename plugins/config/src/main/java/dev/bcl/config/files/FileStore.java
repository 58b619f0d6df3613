package dev.bcl.config.files;

import dev.bcl.api.Context;
import dev.bcl.config.store.Address;
import dev.bcl.config.store.ConfigStore;
import dev.bcl.config.store.Settings;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Settings in a file. It takes every name that no other store knows. */
@Component
@ServiceRanking(-100)
public final class FileStore implements ConfigStore {
  @Override
  public Optional<Settings> open(Address address, Context context) {
    address.requireNoScope();
    return Optional.of(new FileSettings(address, context));
  }
}
