package dev.bcl.launcher;

import dev.bcl.launcher.container.Container;
import java.io.File;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets Felix take a bundle's classes from the class path where its jar is there, by OSGi Connect.
 * It is resolved, started and stopped like any other, but only such classes, and their lambdas,
 * come ready-made from the class-data archive.
 */
final class ClassPathBundles implements ModuleConnector {
  /** The jars that the launcher's own class loader has. */
  static List<String> jars() {
    if (ClassPathBundles.class.getClassLoader() instanceof URLClassLoader loader) {
      return Stream.of(loader.getURLs())
          .map(jar -> Path.of(URI.create(jar.toString())).toString())
          .toList();
    }
    return List.of(System.getProperty("java.class.path").split(File.pathSeparator));
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<ConnectModule> connect(String location) {
    return location.startsWith(Container.ON_CLASS_PATH)
        ? Optional.of(
            () ->
                new JarContent(
                    new JarFile(location.substring(Container.ON_CLASS_PATH.length()), false)))
        : Optional.empty();
  }

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }
}
