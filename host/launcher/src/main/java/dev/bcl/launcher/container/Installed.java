package dev.bcl.launcher.container;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the user has installed and disabled: the content of {@code bindings/installed.properties}.
 *
 * @param bindings by name, the facts about each: {@code jar} (a file beside the list), {@code
 *     source}, and any more. A fact's key has no dot.
 */
public record Installed(Map<String, Map<String, String>> bindings, Set<String> disabled) {
  /** The state of a new user. */
  public static final Installed NOTHING = new Installed(Map.of(), Set.of());

  private static final String FORMAT = "1";
  private static final String BINDING = "binding.";
  private static final String DISABLED = "disabled.";

  /** This state with a binding added or replaced. */
  public Installed with(String name, Map<String, String> facts) {
    Map<String, Map<String, String>> all = new TreeMap<>(bindings);
    all.put(name, Map.copyOf(facts));
    return new Installed(all, disabled);
  }

  /** This state with nothing about a binding. */
  public Installed without(String name) {
    Map<String, Map<String, String>> all = new TreeMap<>(bindings);
    all.remove(name);
    return new Installed(all, disabled).enabling(name, true);
  }

  /** This state with a binding, built-in or installed, switched on or off. */
  public Installed enabling(String name, boolean enabled) {
    Set<String> off = new TreeSet<>(disabled);
    if (enabled) {
      off.remove(name);
    } else {
      off.add(name);
    }
    return new Installed(bindings, off);
  }

  /** One fact about a binding, or empty text. */
  public String fact(String name, String key) {
    return bindings.getOrDefault(name, Map.of()).getOrDefault(key, "");
  }

  static Installed read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return NOTHING;
    }
    Properties stored = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      stored.load(in);
    } catch (IllegalArgumentException malformed) {
      throw new IOException(file + " is damaged: " + malformed.getMessage(), malformed);
    }
    if (!FORMAT.equals(stored.getProperty("format"))) {
      throw new IOException(file + " is damaged, or was written by a newer BCL");
    }
    Map<String, Map<String, String>> bindings = new TreeMap<>();
    Set<String> disabled = new TreeSet<>();
    for (String key : stored.stringPropertyNames()) {
      int dot = key.lastIndexOf('.');
      if (key.startsWith(DISABLED)) {
        disabled.add(key.substring(DISABLED.length()));
      } else if (key.startsWith(BINDING) && dot > BINDING.length()) {
        bindings
            .computeIfAbsent(key.substring(BINDING.length(), dot), name -> new TreeMap<>())
            .put(key.substring(dot + 1), stored.getProperty(key));
      }
    }
    return new Installed(bindings, disabled);
  }

  /** Replaces the file in one step. The caller holds the lock. */
  void write(Path file) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("format", FORMAT);
    bindings.forEach(
        (name, facts) ->
            facts.forEach((key, value) -> stored.setProperty(BINDING + name + "." + key, value)));
    disabled.forEach(name -> stored.setProperty(DISABLED + name, "true"));
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      stored.store(out, "Written by the verbs of BINDING.");
      out.getFD().sync();
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
