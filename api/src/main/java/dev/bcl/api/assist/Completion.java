package dev.bcl.api.assist;

import dev.bcl.api.Context;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What has been typed of a command. Words are unquoted, and nothing in them has been run. */
@ProviderType
public interface Completion extends Context {
  /** The part of the present word before the cursor. */
  String prefix();

  /**
   * The words before the present one: a native command from its program on, or a verb's words after
   * the verb.
   */
  List<String> words();

  /** The instances before the class. */
  List<String> instances();

  /** The class's name or alias as it was used, in upper case; empty text where none is known. */
  String noun();
}
