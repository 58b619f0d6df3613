package dev.bcl.config.files;

import dev.bcl.api.Context;
import dev.bcl.config.store.ConfigStore;
import dev.bcl.config.store.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The settings that all stores know by name. */
public final class Sources {
  private Sources() {}

  public static List<Location> found(Context context) throws IOException {
    List<Location> found = new ArrayList<>();
    for (ConfigStore store : context.registry().all(ConfigStore.class)) {
      found.addAll(store.locations(context));
    }
    return found;
  }
}
