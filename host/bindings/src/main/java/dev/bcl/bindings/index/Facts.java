package dev.bcl.bindings.index;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The keys of what is stored about an installed binding. */
public final class Facts {
  /** Its jar's name in the folder of bindings. */
  public static final String JAR = "jar";

  /** Where it came from: a file, a URL, Maven coordinates, or one of the user's sources. */
  public static final String SOURCE = "source";

  /** The fingerprint of its publisher's key. Only one that came from a source's index has it. */
  public static final String PUBLISHER = "publisher";

  /** The key that published versions of it must be signed with. */
  public static final String KEY = "key";

  /** A mark shared by the bindings that one command put in. */
  public static final String CHANGE = "change";

  /** The prefix of the facts about the version that this one replaced. */
  public static final String PREVIOUS = "previous-";

  private Facts() {}

  /** The facts of a version that replaces another, which can then be rolled back to. */
  public static Map<String, String> succeeding(Map<String, String> old, Map<String, String> next) {
    Map<String, String> facts = new TreeMap<>(next);
    boolean sameJar = Objects.equals(old.get(JAR), next.get(JAR));
    old.forEach(
        (key, value) -> {
          if (key.startsWith(PREVIOUS) == sameJar) {
            facts.put(sameJar ? key : PREVIOUS + key, value);
          }
        });
    if (old.containsKey(KEY)) {
      facts.putIfAbsent(KEY, old.get(KEY));
    }
    return facts;
  }

  /** The facts of the replaced version; empty if there is none. */
  public static Map<String, String> previous(Map<String, String> facts) {
    Map<String, String> earlier = new TreeMap<>();
    facts.forEach(
        (key, value) -> {
          if (key.startsWith(PREVIOUS)) {
            earlier.put(key.substring(PREVIOUS.length()), value);
          }
        });
    return earlier;
  }
}
