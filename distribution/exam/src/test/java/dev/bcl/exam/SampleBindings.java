package dev.bcl.exam;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.tools.ToolProvider;

/**
 * Builds bindings as a third party would: javac against the API, then bnd. Runs outside the
 * container.
 */
final class SampleBindings {
  private static final String VERB =
      """
      package sample;
      import dev.bcl.api.plan.*;
      import dev.bcl.api.value.*;
      import dev.bcl.api.verb.*;
      @org.osgi.service.component.annotations.Component
      @VerbOf(noun = "%s", name = "SAY")
      public class Say implements Verb {
        public Say() { %s }
        public Signature signature() { return Signature.describing("Say a word."); }
        public Plan plan(Call call) {
          return Plan.reading(Action.yielding("say", run -> Values.of(Value.of(library.Words.word()))));
        }
      }""";

  private SampleBindings() {}

  static Path build(Path product) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "exam").toAbsolutePath();
    build(product, folder, "alpha", "1.0.0", "");
    build(product, folder, "alpha", "2.0.0", "");
    build(product, folder, "alpha", "3.0.0", "throw new IllegalStateException(\"no luck\");");
    build(product, folder, "beta", "2.0.0", "");
    return folder;
  }

  /** Each embeds and exports the package "library", in the binding's own version. */
  private static void build(
      Path product, Path folder, String name, String version, String activation) throws Exception {
    Path classes = Files.createDirectories(folder.resolve(name + version));
    Path verb =
        Files.writeString(
            folder.resolve("Say.java"), VERB.formatted(name.toUpperCase(Locale.ROOT), activation));
    Path library =
        Files.writeString(
            folder.resolve("Words.java"),
            "package library; public class Words { public static String word() { return \"library "
                + version
                + "\"; } }");
    String classPath =
        product.resolve("bundles/bcl-api.jar")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    if (ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-nowarn",
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                classPath,
                verb.toString(),
                library.toString())
        != 0) {
      throw new AssertionError("the sample binding does not compile");
    }
    try (Builder bnd = new Builder()) {
      bnd.setProperty("Bundle-SymbolicName", name);
      bnd.setProperty("Bundle-Version", version);
      bnd.setProperty("Private-Package", "sample");
      bnd.setProperty("Export-Package", "library;version=" + version);
      bnd.addClasspath(classes.toFile());
      bnd.addClasspath(product.resolve("bundles/bcl-api.jar").toFile());
      Jar jar = bnd.build();
      jar.write(folder.resolve(name + "-" + version + ".jar").toFile());
    }
  }
}
