package dev.bcl.config.applications;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.config.applications.ApplicationFiles.Layer;
import dev.bcl.config.store.Address;
import dev.bcl.config.store.ConfigStore;
import dev.bcl.config.store.Location;
import dev.bcl.config.store.Settings;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Applications by name. A name wins over a file that has it, which is written {@code ./git}. */
@Component
@ServiceRanking(30)
public final class ApplicationStore implements ConfigStore {
  /** Whether a word is the name of an application. */
  public static boolean knows(String word) {
    return Application.called(word).isPresent();
  }

  @Override
  public Optional<Settings> open(Address address, Context context) {
    return Application.called(address.name())
        .map(
            application -> {
              List<Layer> all = new ApplicationFiles(context).of(application);
              // Docker's system file is its daemon's, and no layer below its client's.
              String scope =
                  address.scope().isEmpty() && application == Application.DOCKER
                      ? "user"
                      : address.scope();
              List<Layer> layers =
                  all.stream()
                      .filter(layer -> scope.isEmpty() || layer.scope().equals(scope))
                      .toList();
              if (layers.isEmpty()) {
                throw BclException.failure(
                        application.label() + " has no " + scope + " settings here")
                    .at(scope)
                    .help(
                        "its scopes here are "
                            + all.stream()
                                .map(Layer::scope)
                                .distinct()
                                .collect(Collectors.joining(", ")));
              }
              return new ApplicationSettings(
                  application,
                  layers,
                  writable(layers, scope.isEmpty() ? "user" : scope),
                  address,
                  context);
            });
  }

  @Override
  public List<Location> locations(Context context) {
    List<Location> found = new ArrayList<>();
    for (Application application : Application.values()) {
      List<Layer> layers = new ApplicationFiles(context).of(application);
      for (Layer layer : layers) {
        if (Files.exists(layer.file())
            || (layer.equals(writable(layers, "user")) && application.isInstalled(context))) {
          found.add(
              new Location(application.label(), layer.scope(), application.format, layer.file()));
        }
      }
    }
    return found;
  }

  /** The strongest of a scope's files that exists, or else the one to create. */
  private static Layer writable(List<Layer> layers, String scope) {
    return layers.stream()
        .filter(layer -> layer.scope().equals(scope))
        .reduce(
            (weaker, stronger) ->
                Files.exists(weaker.file()) && !Files.exists(stronger.file()) ? weaker : stronger)
        .orElseThrow();
  }
}
