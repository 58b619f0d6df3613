package dev.bcl.bindings.watching;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.bindings.changing.Arrival;
import dev.bcl.bindings.changing.Fetching;
import dev.bcl.bindings.changing.Store;
import dev.bcl.console.spi.Reloader;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The files that this process reloads. They are looked at between commands, so no thread is needed
 * and no command loses its binding.
 */
@Component(
    immediate = true,
    service = {Reloader.class, Watches.class})
public final class Watches implements Reloader {
  private final Store store;
  private final Map<Path, Watched> watched = new TreeMap<>();

  /** Made by the component runtime. */
  @Activate
  public Watches(@Reference Container container) {
    store = new Store(container);
  }

  Store store() {
    return store;
  }

  synchronized void add(Watched file) {
    watched.values().removeIf(other -> other.name().equals(file.name()));
    watched.put(file.path(), file);
  }

  synchronized void remove(Path path) {
    watched.remove(path);
  }

  synchronized List<Watched> all() {
    return List.copyOf(watched.values());
  }

  @Override
  public synchronized void reloadChanged(Context context) {
    for (Watched file : all()) {
      Watched now = file.again();
      // A build may delete the file before it writes it.
      if (!now.equals(file) && Files.exists(file.path())) {
        watched.put(file.path(), now);
        try {
          reload(now, context);
        } catch (IOException | RuntimeException failed) {
          context.warn(
              file.name()
                  + " was not reloaded, and its last version stays: "
                  + failed.getMessage());
        }
      }
    }
  }

  private void reload(Watched file, Context context) throws IOException {
    if (!store.catalog().installed().bindings().containsKey(file.name())) {
      remove(file.path());
      return;
    }
    Arrival arrival = Fetching.file(file.path(), context);
    if (!arrival.name().equals(file.name())) {
      throw BclException.failure(file.path() + " now holds the binding " + arrival.name());
    }
    add(file.withPartsOf(arrival));
    if (!arrival.isIn(store.catalog())) {
      store.install(List.of(arrival), Set.of(), context);
      context.note("Reloaded " + arrival + ".");
    }
  }
}
