package dev.bcl.tests.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

class ManifestsTest extends InSandbox {
  private static final String TOOL =
      """
      if [ "$COMMAND_SHELL_STRUCTURED_OUTPUT" = jsonlines ]; then
        echo '{"$typeNames": ["Cloud.Group"], "name": "web", "id": "hidden-id", "state": {"phase": "up"}}'
      else
        echo plain
      fi
      """;
  private static final String MANIFEST =
      """
      {"$schema": "anything", "executable": "cloud", "version": "1.0.0", "structuredOutput": {"default": "jsonlines"},
       "views": {"Cloud.Group": ["name", "state.phase"]}, "predictor": {"powershell": "cloud.dll"}}
      """;

  @Test
  void givesRowsAtOnceAndOnlyToVerbs() {
    box.program("cloud", TOOL);
    assertThat(lines("cloud | FIRST 1")).containsExactly("plain");
    onPath("other.acme.command.json", "\uFEFF" + MANIFEST.replace("\n", "\r\n"));
    assertThat(box.rows("cloud").get(0)).containsOnlyKeys("name", "id", "state");
    assertThat(box.ok("cloud | FIRST 5")).contains("web", "up").doesNotContain("hidden-id");
    assertThat(lines("cloud | COUNT; cloud; cloud | cat; ^cloud | FIRST 1"))
        .containsExactly("1", "plain", "plain", "plain");
    box.ok("VIEW SET Cloud.Group id");
    assertThat(box.ok("cloud | FIRST 5")).contains("hidden-id").doesNotContain("web");
  }

  @Test
  void isFoundBesideALinksTargetWithItsHelp() {
    box.write("opt/cloud", "#!/bin/sh\n" + TOOL);
    box.write(
        "opt/cloud.command.json",
        MANIFEST.replace(
            "\"version\"",
            "\"help\": {\"tags\": [\"nimbus\"], \"path\": \"./doc/c.md\"}, \"version\""));
    box.write("opt/doc/c.md", "# Cloud tool\n\nManages **cumulus** groups.\n");
    box.sh("chmod +x opt/cloud; ln -s \"$PWD/opt/cloud\" '" + box.bin() + "'");
    assertThat(lines("cloud | GET name")).containsExactly("web");
    assertThat(box.ok("HELP cloud")).contains("Manages cumulus groups.");
    assertThat(box.ok("HELP --search nimbus")).contains("cloud");
    assertThat(box.ok("HELP --search cumulus")).contains("cloud");
  }

  @Test
  void theFirstOnPathWinsAndRelativeFoldersDoNotCount() {
    box.program("cloud", TOOL);
    box.write("later/cloud.command.json", MANIFEST);
    String path = box.environment().get("PATH");
    box.env("PATH", "later:" + path);
    assertThat(lines("cloud | FIRST 1")).containsExactly("plain");
    box.env("PATH", path + ":" + box.directory().resolve("later"));
    assertThat(lines("cloud | GET name")).containsExactly("web");
    onPath("cloud.command.json", "{\"executable\": \"cloud\"}");
    assertThat(lines("cloud | FIRST 1")).containsExactly("plain");
  }

  @Test
  void aBrokenOneIsReportedOnce() {
    box.program("cloud", TOOL);
    onPath("cloud.command.json", "{\"executable\": ");
    Result first = box.run("cloud | FIRST 1");
    assertThat(first.stdout()).isEqualTo("plain\n");
    assertThat(first.stderr()).containsOnlyOnce("cloud.command.json");
    assertThat(box.run("cloud | FIRST 1").stderr()).isEmpty();
  }

  @Test
  void checkNamesEachFault() {
    box.write("good.command.json", MANIFEST);
    box.write("cloud", TOOL);
    assertThat(box.run("PARSER CHECK good.command.json | GET status"))
        .isEqualTo(new Result(0, "valid\n", ""));
    box.write(
        "bad.command.json",
        "{\"structuredOutput\": {\"default\": \"xml\"}, \"help\": {\"tags\": [1]}, \"views\": {\"a\": \"b\"}}");
    Result bad = box.run("PARSER CHECK bad.command.json");
    assertThat(bad.exitCode()).isEqualTo(1);
    assertThat(bad.stderr())
        .contains(
            "executable is missing",
            "structuredOutput.default must be jsonlines, but is xml",
            "help.tags[0] must be text, but is a number",
            "views.a must be a list, but is text");
    box.write(
        "odd.command.json",
        "{\"executable\": \"a\", \"tabCompleton\": {}, \"help\": {\"path\": \"gone.md\"}}");
    assertThat(box.run("PARSER CHECK odd.command.json").stderr())
        .contains(
            "\"a\" is not beside the manifest",
            "gone.md, which is no file",
            "did you mean \"tabCompletion\"?");
    assertThat(lines("PARSER SCHEMA | GET required")).containsExactly("executable");
  }

  @Test
  void itsBundleIsInstalledOnlyWhenTheUserAgrees() throws IOException {
    Manifest headers =
        new Manifest(
            new ByteArrayInputStream(
                """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: cloud-hints
        Bundle-Version: 1.0.0
        """
                    .getBytes(UTF_8)));
    new JarOutputStream(Files.newOutputStream(box.bin().resolve("cloud.jar")), headers).close();
    box.program("cloud", TOOL);
    onPath(
        "cloud.command.json",
        "{\"executable\": \"cloud\", \"predictor\": {\"bcl\": \"cloud.jar\"}, \"feedbackProvider\": {\"bcl\": \"cloud.jar\"}}");
    assertThat(box.run("cloud | COUNT; PARSER TRUST cloud").exitCode()).isNotZero();
    assertThat(lines("BINDING LIST | GET name")).doesNotContain("cloud-hints");
    assertThat(box.ok("PARSER LIST cloud")).contains("its bundle is not trusted");
    box.ok("PARSER TRUST cloud --yes");
    assertThat(box.ok("PARSER LIST cloud")).doesNotContain("its bundle is not trusted");
    assertThat(lines("BINDING LIST | GET name")).contains("cloud-hints");
  }
}
