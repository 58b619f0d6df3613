package dev.bcl.api.verb;

import dev.bcl.api.Context;
import dev.bcl.api.assist.Completer;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A class of things that verbs act on. A service, named by {@link NounClass}. Any thread may call
 * it.
 */
@ConsumerType
public interface Noun {
  /** One sentence for HELP. */
  String summary();

  /** What an instance is, as in "a directory or a remote URI"; empty where the class has none. */
  default String instances() {
    return "";
  }

  /** The fields that name an instance in a piped row. The first one that the row has counts. */
  default List<String> keyFields() {
    return List.of("name");
  }

  /** The name of the {@link Completer} for instances. Paths complete by themselves. */
  default Optional<String> completer() {
    return Optional.empty();
  }

  /**
   * Whether a word is one of this class's instances. Guides completion and a left-out class, so be
   * quick.
   */
  default boolean accepts(String word, Context context) {
    return false;
  }
}
