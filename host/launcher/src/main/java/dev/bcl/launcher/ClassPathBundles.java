package dev.bcl.launcher;

import dev.bcl.launcher.container.Container;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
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
                new Content(
                    new JarFile(location.substring(Container.ON_CLASS_PATH.length()), false)))
        : Optional.empty();
  }

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }

  private record Content(JarFile jar) implements ConnectContent {
    @Override
    public Optional<Map<String, String>> getHeaders() {
      return Optional.empty();
    }

    @Override
    public Iterable<String> getEntries() {
      List<String> names = new ArrayList<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        names.add(entry.getName());
      }
      return names;
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
      JarEntry entry = jar.getJarEntry(path);
      return entry == null ? Optional.empty() : Optional.of(new Entry(jar, entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
      return Optional.of(ClassPathBundles.class.getClassLoader());
    }

    @Override
    public void open() {}

    @Override
    public void close() throws IOException {
      jar.close();
    }
  }

  private record Entry(JarFile jar, JarEntry entry) implements ConnectContent.ConnectEntry {
    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public long getContentLength() {
      return entry.getSize();
    }

    @Override
    public long getLastModified() {
      return 0;
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }
}
