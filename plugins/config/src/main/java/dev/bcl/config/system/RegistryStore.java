package dev.bcl.config.system;

import dev.bcl.api.Context;
import dev.bcl.config.store.Address;
import dev.bcl.config.store.ConfigStore;
import dev.bcl.config.store.Settings;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** The Windows registry, by the path of a key. */
@Component
@ServiceRanking(20)
public final class RegistryStore implements ConfigStore {
  private static final Pattern KEY =
      Pattern.compile(
          "(?is)(HKCU|HKLM|HKCR|HKU|HKCC|HKEY_(?:CURRENT_USER|LOCAL_MACHINE|CLASSES_ROOT|USERS|CURRENT_CONFIG)):?(\\\\.*?)??\\\\*");

  @Override
  public Optional<Settings> open(Address address, Context context) {
    Matcher key = KEY.matcher(address.name());
    if (!key.matches()) {
      return Optional.empty();
    }
    address.requireNoScope();
    return Optional.of(
        new RegistrySettings(
            key.group(1).toUpperCase(Locale.ROOT) + Objects.toString(key.group(2), ""), context));
  }
}
