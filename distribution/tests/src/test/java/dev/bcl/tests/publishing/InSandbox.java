package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a sandbox, and short ways to ask about its bindings. */
abstract class InSandbox {
  @TempDir Path folder;
  Sandbox box;
  Path work;

  @BeforeEach
  void open() {
    box = quick(Sandbox.in(folder));
    work = box.directory();
  }

  /** Spares short-lived JVMs the optimising compiler. */
  static Sandbox quick(Sandbox box) {
    String options = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    return box.env("BCL_JAVA_OPTIONS", options).env("MAVEN_OPTS", options);
  }

  @AfterEach
  void close() {
    box.close();
  }

  /** Each binding that is not built in, as its name and version. */
  List<String> installed() {
    return box.rows("BINDING LIST | WHERE source != built-in").stream()
        .map(row -> row.get("name") + " " + row.get("version"))
        .toList();
  }

  /** The error of a command that must fail, and must leave what is installed as it was. */
  String refusal(String command) {
    List<String> before = installed();
    Result result = box.run(command);
    assertThat(result.exitCode()).as(result.stderr()).isBetween(1, 2);
    assertThat(result.stderr()).doesNotContain("broke down", "\tat ");
    assertThat(installed()).isEqualTo(before);
    return result.stderr();
  }

  /** Publishes a bundle with no content in the folder {@code site}. */
  void publish(String name, String version, String... headers) throws IOException {
    box.ok(
        "BINDING PUBLISH "
            + Bundles.bare(work, name, version, headers).getFileName()
            + " --to site");
  }

  /** A binding file whose verb {@code NAME SAY} prints some text. */
  static String bindingFile(String name, String version, String text) {
    return """
        name: %s
        version: %s
        class: {name: %s, summary: Greets people.}
        verbs:
          SAY: {summary: Say it., risk: read, command: [echo, '%s']}
        """
        .formatted(name, version, name.toUpperCase(Locale.ROOT), text);
  }
}
