package dev.bcl.containers.engine;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An engine's images. The rules of {@link Engine} hold here too. */
@ConsumerType
public interface ImageStore {
  /** Every image, once for each of its tags. */
  List<Image> list(Context context);

  /** The fields that SHOW adds. One named {@code raw} is shown only with {@code --all}. */
  Row details(Image image, Context context);

  /** Downloads an image. */
  Plan pull(String reference);

  /** Adds the images of an archive that {@link #save} wrote. */
  Plan load(Path archive);

  /** Makes an image from the archive of a root folder. */
  Plan importRoot(Path archive, String reference);

  /** Writes images to a file that does not exist yet. */
  Plan save(List<Image> images, Path archive);

  /** Removes an image, and names what is lost. One in use is left alone unless forced. */
  Plan delete(Image image, boolean force);
}
