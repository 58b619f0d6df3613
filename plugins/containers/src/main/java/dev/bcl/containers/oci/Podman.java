package dev.bcl.containers.oci;

import dev.bcl.api.Context;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.Engine;
import dev.bcl.containers.engine.Image;
import dev.bcl.containers.query.Queries;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The podman engine. */
@Component(service = Engine.class)
public final class Podman extends OciEngine {
  @Override
  public String name() {
    return "podman";
  }

  @Override
  public String version(Context context) {
    return Queries.text(command("version", "--format", "{{.Client.Version}}"), context).strip();
  }

  @Override
  public List<Container> containers(Context context) {
    return Queries.rows(command("ps", "--all", "--no-trunc", "--format", "json"), "json", context)
        .stream()
        .map(Listings::podmanContainer)
        .toList();
  }

  /** An image is printed once for each tag, and each time with all of them. */
  @Override
  List<Image> listImages(Context context) {
    return Queries.rows(command("images", "--format", "json"), "json", context).stream()
        .flatMap(row -> Listings.podmanImages(row).stream())
        .distinct()
        .toList();
  }

  @Override
  List<String> severalImages() {
    return List.of("--multi-image-archive");
  }

  @Override
  String forcedImageDeletion() {
    return "and every container that uses it";
  }
}
