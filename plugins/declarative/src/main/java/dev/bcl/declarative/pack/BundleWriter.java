package dev.bcl.declarative.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.text.TerminalText;
import dev.bcl.declarative.binding.Binding;
import dev.bcl.declarative.script.Script;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** Writes binding files as one bundle that has no classes. The same files give the same bytes. */
public final class BundleWriter {
  private static final String COMPONENTS = "OSGI-INF/components.xml";
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private BundleWriter() {}

  /** Writes the bundle, which is named after the first file, and leaves the stream open. */
  public static void write(List<BindingFile> files, OutputStream out) throws IOException {
    Binding first = files.get(0).binding();
    Map<String, byte[]> entries = new TreeMap<>();
    List<Contribution> all = new ArrayList<>();
    Set<String> claimed = new HashSet<>();
    StringBuilder xml =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<components xmlns:scr=\"http://www.osgi.org/xmlns/scr/v1.4.0\">\n");
    for (int i = 0; i < files.size(); i++) {
      BindingFile file = files.get(i);
      String folder = "bindings/" + (i + 1) + "/";
      String path = folder + file.fileName().replaceAll("[^\\w.-]", "_");
      entries.put(path, file.text().getBytes(UTF_8));
      for (Script script : file.binding().scripts()) {
        entries.put(folder + script.file(), script.attachments().read(script.file()));
      }
      for (Contribution contribution : Contribution.of(file)) {
        Optional<String> repeated =
            contribution.claims().stream().filter(claimed::contains).findFirst();
        if (repeated.isEmpty()) {
          claimed.addAll(contribution.claims());
          all.add(contribution);
          xml.append(contribution.component(first.name(), path));
        } else if (!contribution.kind().equals("noun")) {
          throw BclException.failure(
              file.fileName() + ": " + repeated.get() + " is declared twice");
        }
      }
    }
    entries.put(COMPONENTS, xml.append("</components>\n").toString().getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      jar.putNextEntry(entry(JarFile.MANIFEST_NAME));
      manifest(first, all).write(jar);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(entry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    bytes.writeTo(out);
  }

  private static JarEntry entry(String name) {
    JarEntry entry = new JarEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    return entry;
  }

  private static Manifest manifest(Binding binding, List<Contribution> all) {
    List<Class<?>> services = all.stream().<Class<?>>map(Contribution::service).distinct().toList();
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", binding.name());
    headers.putValue(
        "Bundle-Version", Version.parseVersion(binding.root().text("version", "1.0.0")).toString());
    headers.putValue(
        "Bundle-Description",
        TerminalText.oneLine(
            binding
                .root()
                .text("description", binding.root().get("class").text("summary"))
                .strip()
                .replaceAll("\\s+", " ")));
    headers.putValue(
        "Import-Package",
        Stream.concat(
                Stream.of("dev.bcl.api", Contribution.IMPLEMENTATIONS),
                services.stream().map(Class::getPackageName))
            .distinct()
            .map(name -> name + ";version=\"[1.0,2)\"")
            .collect(Collectors.joining(",")));
    headers.putValue(
        "Provide-Capability",
        Stream.concat(
                all.stream().map(Contribution::capability),
                services.stream()
                    .map(
                        service ->
                            "osgi.service;objectClass:List<String>=\""
                                + service.getName()
                                + "\";uses:=\""
                                + service.getPackageName()
                                + "\""))
            .collect(Collectors.joining(",")));
    headers.putValue(
        "Require-Capability",
        "osgi.extender;filter:=\"(&(osgi.extender=osgi.component)(version>=1.4.0)(!(version>=2.0.0)))\"");
    headers.putValue("Service-Component", COMPONENTS);
    return manifest;
  }
}
