package dev.bcl.tests.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Product;
import dev.bcl.testkit.Sandbox;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the bundle that a tool would ship beside its manifest, with the JDK alone. */
final class ToolBundle {
  private static final String SOURCE =
      """
      package cloud;
      import dev.bcl.api.Context;
      import dev.bcl.api.assist.*;
      import dev.bcl.api.recovery.Attempt;
      import java.util.*;
      public class Helper implements Predictor, FeedbackProvider, ConsoleDefaults {
        public Optional<String> predict(String typed, Context context) {
          return Optional.of("cloud group --predicted").filter(line -> line.startsWith(typed));
        }
        public Optional<String> feedback(Attempt attempt, Context context) {
          return Optional.of("cloud ended with " + attempt.exitCode());
        }
        public List<String> arguments(List<String> argv, Context context) {
          List<String> more = new ArrayList<>(argv);
          more.add("--words=" + argv.size());
          return more;
        }
      }
      """;
  private static final List<String> SERVICES =
      Stream.of("Predictor", "FeedbackProvider", "ConsoleDefaults")
          .map(name -> "dev.bcl.api.assist." + name)
          .toList();

  private ToolBundle() {}

  static void write(Sandbox box, Path jar) {
    Path source = box.write("bundle/Helper.java", SOURCE);
    Path component =
        box.write(
            "classes/helper.xml",
            "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='helper'><implementation class='cloud.Helper'/><service>"
                + SERVICES.stream()
                    .map(name -> "<provide interface='" + name + "'/>")
                    .collect(Collectors.joining())
                + "</service></scr:component>");
    Path headers =
        box.write(
            "bundle/MANIFEST.MF",
            """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: cloud-hints
        Bundle-Version: 1.0.0
        Import-Package: dev.bcl.api,dev.bcl.api.assist,dev.bcl.api.recovery
        Service-Component: helper.xml
        Provide-Capability: osgi.service;objectClass:List<String>="%s"
        """
                .formatted(String.join(",", SERVICES)));
    String classes = component.getParent().toString();
    String api = Product.home().resolve("bundles/bcl-api.jar").toString();
    run(
        "javac",
        "--release",
        "17",
        "-proc:none",
        "-nowarn",
        "-cp",
        api,
        "-d",
        classes,
        source.toString());
    run(
        "jar",
        "--create",
        "--file",
        jar.toString(),
        "--manifest",
        headers.toString(),
        "-C",
        classes,
        ".");
  }

  private static void run(String tool, String... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments))
        .as("%s", said)
        .isZero();
  }
}
