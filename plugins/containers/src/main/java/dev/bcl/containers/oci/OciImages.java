package dev.bcl.containers.oci;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.containers.engine.Image;
import dev.bcl.containers.engine.ImageStore;
import dev.bcl.containers.query.Names;
import java.nio.file.Path;
import java.util.List;

/** The images of podman or docker. */
record OciImages(OciEngine engine) implements ImageStore {
  @Override
  public List<Image> list(Context context) {
    return engine.listImages(context);
  }

  @Override
  public Row details(Image image, Context context) {
    return Inspection.image(engine.inspect("image", image.id(), context));
  }

  @Override
  public Plan pull(String reference) {
    return Plan.changing(engine.command("pull", reference).describedAs("download " + reference));
  }

  @Override
  public Plan load(Path archive) {
    return Plan.changing(
        engine
            .command("load", "--input", archive.toString())
            .describedAs("load the images in " + archive.getFileName()));
  }

  @Override
  public Plan importRoot(Path archive, String reference) {
    return Plan.changing(
        engine
            .command("import", archive.toString(), reference)
            .describedAs("make the image " + reference));
  }

  @Override
  public Plan save(List<Image> images, Path archive) {
    List<String> references = images.stream().map(Image::reference).toList();
    return Plan.changing(
        engine
            .command("save", "--output", archive.toString())
            .args(images.size() > 1 ? engine.severalImages() : List.of())
            .args(references)
            .describedAs("export " + String.join(", ", references)));
  }

  @Override
  public Plan delete(Image image, boolean force) {
    String name = Names.shortId(image.reference());
    return Plan.changing(
            engine
                .command("rmi")
                .argsIf(force, "--force")
                .args(image.reference())
                .describedAs("delete " + name))
        .risking(
            List.of(
                "delete the "
                    + engine.name()
                    + " image "
                    + name
                    + (force ? ", " + engine.forcedImageDeletion() : "")));
  }
}
