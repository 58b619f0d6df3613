package dev.bcl.api.format;

import dev.bcl.api.Context;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The default columns of a type of row. A service, named by {@link ViewOf}; the highest ranking
 * that answers wins.
 */
@ConsumerType
@FunctionalInterface
public interface View {
  /** The field paths to show for a type, or an empty list to leave it to others. */
  List<String> columns(String type, Context context);
}
