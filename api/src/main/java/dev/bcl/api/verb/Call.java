package dev.bcl.api.verb;

import dev.bcl.api.Context;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One use of a verb: its instances and arguments, already checked against the signature. */
@ProviderType
public interface Call extends Context {
  /** The class's name or alias as it was used, in upper case. */
  String noun();

  /** The instances. Empty only if none were written, which means the verb's default. */
  List<Argument> instances();

  /**
   * The one instance of a verb with {@link Signature.Trait#EACH_INSTANCE}; empty for the default.
   */
  Optional<Argument> instance();

  /** The value of a parameter that is required or has a default. */
  <T> T get(Parameter<T> parameter);

  /** The value of a parameter, or else its default. */
  <T> Optional<T> find(Parameter<T> parameter);

  /** All values of a repeated parameter. */
  <T> List<T> all(Parameter<T> parameter);

  /** Whether the user wrote the parameter, even if it expanded to nothing. */
  boolean has(Parameter<?> parameter);

  /**
   * Whether a BCL verb reads the output, so that the plan should give values and not text for
   * people.
   */
  boolean wantsValues();

  /** Whether the plan will only be shown. */
  boolean isDryRun();

  /** Whether {@code --yes} was given. */
  boolean isConfirmed();

  /**
   * What the pipe brings to a verb with {@link Signature.Trait#READS_INPUT}. Read it in a step,
   * unless the plan depends on it.
   */
  Input input();
}
