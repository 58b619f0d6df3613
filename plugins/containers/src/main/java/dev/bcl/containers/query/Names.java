package dev.bcl.containers.query;

import dev.bcl.api.BclException;
import dev.bcl.containers.engine.Image;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The rules for names. A name that passes cannot be taken for an option or a path. */
public final class Names {
  private static final Pattern CONTAINER = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,199}");
  private static final Pattern IMAGE = Pattern.compile("[A-Za-z0-9\\[][A-Za-z0-9_.:/@+\\[\\]-]*");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Names() {}

  /** Whether every engine takes this as the name of a container. */
  public static boolean isContainer(String name) {
    return CONTAINER.matcher(name).matches();
  }

  /** Whether this can name an image. */
  public static boolean isImage(String name) {
    return IMAGE.matcher(name).matches();
  }

  /** The name, if it suits a container. */
  public static String container(String name) {
    if (!isContainer(name)) {
      throw BclException.usage("\"" + name + "\" cannot be a name")
          .at(name)
          .help("start with a letter or a digit, and go on with those or _ . -");
    }
    return name;
  }

  /** The name, if it suits an image. */
  public static String image(String name) {
    if (!isImage(name)) {
      throw BclException.usage("\"" + name + "\" cannot name an image")
          .at(name)
          .help("write it as NAME, NAME:TAG or REGISTRY/NAME:TAG");
    }
    return name;
  }

  /** An image's name and its tag, which is empty if there is none. A registry's port is no tag. */
  public static Map.Entry<String, String> split(String reference) {
    String named = reference.replaceFirst("@.*", "");
    int colon = named.lastIndexOf(':');
    return colon > named.lastIndexOf('/')
        ? Map.entry(named.substring(0, colon), named.substring(colon + 1))
        : Map.entry(named, "");
  }

  /** The images with exactly this name, or else those that have it after a registry. */
  public static List<Image> imagesCalled(String name, List<Image> images) {
    String wanted = shortened(split(name).getValue().isEmpty() ? name + ":latest" : name);
    List<Image> exact =
        images.stream().filter(image -> shortened(image.reference()).equals(wanted)).toList();
    return !exact.isEmpty()
        ? exact
        : images.stream()
            .filter(
                image ->
                    image
                        .reference()
                        .replaceFirst("^(localhost|[^/]*[.:][^/]*)/", "")
                        .equals(name.equals(split(name).getKey()) ? name + ":latest" : name))
            .toList();
  }

  /** An id as engines show it: a hash is cut to 12 digits. */
  public static String shortId(String id) {
    return id.matches("[0-9a-f]{64}") ? id.substring(0, 12) : id;
  }

  /** The present time, as part of a snapshot's name. */
  public static String stamp() {
    return STAMP.format(Instant.now());
  }

  /** Docker leaves its own registry out of names, and podman spells it out. */
  private static String shortened(String reference) {
    return reference.replaceFirst("^docker\\.[a-z]{2}/(library/)?", "");
  }
}
