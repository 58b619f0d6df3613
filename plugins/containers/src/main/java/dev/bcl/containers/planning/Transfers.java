package dev.bcl.containers.planning;

/** The naming rule of {@code cp -R}. */
public final class Transfers {
  private Transfers() {}

  /** The name that a copy gets in a folder: a dot where the source's contents are copied. */
  public static String nameInFolder(String source) {
    String name = source.replaceFirst("/+$", "").replaceFirst("(?s).*/", "");
    return name.isEmpty() || name.equals("..") ? "." : name;
  }
}
