package dev.bcl.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.connect.ConnectContent;

/**
 * The entries of a jar that is on the class path. Its components' descriptions are offered as one
 * document, as Declarative Services allows, because the runtime builds a new XML parser for each.
 */
record JarContent(JarFile jar) implements ConnectContent {
  private static final String COMPONENTS = "Service-Component";
  private static final String JOINED = "OSGI-INF/joined.xml";

  @Override
  public Optional<Map<String, String>> getHeaders() {
    Map<String, String> headers = new HashMap<>();
    for (Map.Entry<Object, Object> header : manifest().entrySet()) {
      headers.put(header.getKey().toString(), header.getValue().toString());
    }
    headers.replace(COMPONENTS, JOINED);
    return Optional.of(headers);
  }

  private Attributes manifest() {
    try {
      return jar.getManifest().getMainAttributes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public Iterable<String> getEntries() {
    List<String> names = new ArrayList<>(List.of(JOINED));
    for (JarEntry entry : Collections.list(jar.entries())) {
      names.add(entry.getName());
    }
    return names;
  }

  @Override
  public Optional<ConnectEntry> getEntry(String path) {
    return path.equals(JOINED) || jar.getEntry(path) != null
        ? Optional.of(new Entry(this, path))
        : Optional.empty();
  }

  private InputStream read(String path) throws IOException {
    if (!path.equals(JOINED)) {
      return jar.getInputStream(jar.getEntry(path));
    }
    StringBuilder joined = new StringBuilder("<components>");
    for (String name : manifest().getValue(COMPONENTS).split(",")) {
      try (InputStream in = read(name.strip())) {
        String description = new String(in.readAllBytes(), UTF_8);
        joined.append(
            description.startsWith("<?xml")
                ? description.substring(description.indexOf("?>") + 2)
                : description);
      }
    }
    return new ByteArrayInputStream(joined.append("</components>").toString().getBytes(UTF_8));
  }

  @Override
  public Optional<ClassLoader> getClassLoader() {
    return Optional.of(JarContent.class.getClassLoader());
  }

  @Override
  public void open() {}

  @Override
  public void close() throws IOException {
    jar.close();
  }

  private record Entry(JarContent content, String path) implements ConnectEntry {
    @Override
    public String getName() {
      return path;
    }

    @Override
    public long getContentLength() {
      return -1;
    }

    @Override
    public long getLastModified() {
      return 0;
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return content.read(path);
    }
  }
}
