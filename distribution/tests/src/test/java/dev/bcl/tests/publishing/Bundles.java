package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import dev.bcl.testkit.Product;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Builds the bundles that a third party would. */
public final class Bundles {
  private Bundles() {}

  /** A bundle with nothing but a manifest; the headers are written {@code Name: value}. */
  static Path bare(Path folder, String name, String version, String... headers) throws IOException {
    var manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("Bundle-ManifestVersion", "2");
    main.putValue("Bundle-SymbolicName", name);
    main.putValue("Bundle-Version", version);
    Stream.of(headers)
        .map(header -> header.split(": ", 2))
        .forEach(parts -> main.putValue(parts[0], parts[1]));
    Path jar = folder.resolve(name.replaceAll("[^\\w-]", "_") + "-" + version + ".jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  /** The source of a verb {@code NOUN SAY} that gives the value of a Java expression. */
  static String verb(String noun, String members, String expression) {
    return """
        package %s;
        import dev.bcl.api.plan.*;
        import dev.bcl.api.value.*;
        import dev.bcl.api.verb.*;
        import org.osgi.service.component.annotations.*;
        @Component @VerbOf(noun = "%s", name = "SAY")
        public class Say implements Verb {
          %s
          public Signature signature() { return Signature.describing("Say something."); }
          public Plan plan(Call call) {
            return Plan.reading(Action.yielding("say", run -> Values.of(Value.of(%s))));
          }
        }"""
        .formatted(noun.toLowerCase(Locale.ROOT), noun, members, expression);
  }

  /** A binding whose verb {@code NAME SAY} prints its version. */
  static Path saying(Path folder, String name, String version) throws Exception {
    return compiled(
        folder,
        name,
        version,
        Map.of(),
        verb(name.toUpperCase(Locale.ROOT), "", '"' + version + '"'));
  }

  /** Compiles sources, against the API and the jars in the folder, and has bnd pack them. */
  public static Path compiled(
      Path folder, String name, String version, Map<String, String> instructions, String... sources)
      throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    List<Path> path =
        new ArrayList<>(
            List.of(
                Product.home().resolve("bundles/bcl-api.jar"),
                jarOf(Component.class),
                jarOf(org.osgi.annotation.bundle.Capability.class)));
    try (Stream<Path> files = Files.list(folder)) {
      files.filter(file -> file.getFileName().toString().matches("lib.*\\.jar")).forEach(path::add);
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release",
                "17",
                "-proc:none",
                "-nowarn",
                "-d",
                classes.toString(),
                "-cp",
                path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
    Set<String> packages = new TreeSet<>();
    for (String source : sources) {
      packages.add(source.replaceFirst("(?s)package ([\\w.]+);.*", "$1"));
      String type = source.replaceFirst("(?s).*?public (?:class|interface) (\\w+).*", "$1");
      arguments.add(Files.writeString(classes.resolve(type + ".java"), source).toString());
    }
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    path.add(0, classes);
    Path jar = folder.resolve(name + "-" + version + ".jar");
    try (Builder bnd = new Builder()) {
      bnd.setClasspath(path.stream().map(Path::toFile).toArray(File[]::new));
      bnd.setProperty("Bundle-SymbolicName", name);
      bnd.setProperty("Bundle-Version", version);
      bnd.setProperty(
          "Private-Package",
          packages.stream()
              .map(each -> each + ";-split-package:=first")
              .collect(Collectors.joining(",")));
      instructions.forEach(bnd::setProperty);
      bnd.build().write(jar.toFile());
      assertThat(bnd.getErrors()).isEmpty();
    }
    return jar;
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
