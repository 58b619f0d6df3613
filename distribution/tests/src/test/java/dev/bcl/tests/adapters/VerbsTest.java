package dev.bcl.tests.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Transcripts;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class VerbsTest extends InSandbox {
  @TestFactory
  Stream<DynamicTest> transcripts() {
    return Transcripts.in(VerbsTest.class, InSandbox::addPets);
  }

  @Test
  void helpIsCompleteAndItsExamplesRun() {
    box.program("uptime-json", "");
    box.program("az", "");
    String manifest = "{\"executable\": \"az\", \"predictor\": {\"bcl\": \"az.jar\"}}";
    onPath("az.command.json", manifest);
    box.write("az.command.json", manifest);
    ToolBundle.write(box, box.bin().resolve("az.jar"));
    box.ok(
        "DEFAULTS SET docker run --rm; PARSER ADD multipass list --format csv; VIEW ENABLE docker ps; VIEW SET ps pid");
    Help help = Help.of(box, "adapters");
    help.lint();
    help.runExamples();
  }

  @Test
  void refusesAFileOfALaterVersionAndKeepsIt() {
    String later = "{\"version\": 2, \"entries\": []}";
    Path file = box.write(box.environment().get("XDG_CONFIG_HOME") + "/bcl/views.json", later);
    assertThat(box.run("VIEW SET ps pid").stderr())
        .contains("has version 2, but this BCL reads version 1");
    assertThat(file).hasContent(later);
  }

  @Test
  void switchingOffKeepsTheOtherSettings() {
    Path settings =
        box.write(
            box.environment().get("XDG_CONFIG_HOME") + "/bcl/settings.properties",
            "# mine\nadapt.ipx = off\n");
    box.ok("PARSER DISABLE ip; PARSER DISABLE ip");
    assertThat(settings).hasContent("# mine\nadapt.ipx = off\nadapt.ip=off");
    box.ok("PARSER ENABLE ip");
    assertThat(settings).hasContent("# mine\nadapt.ipx = off");
  }

  @Test
  void choosesInTheStatedOrder() {
    box.program("jc", "");
    box.program("df", "");
    box.program("pip", "");
    assertThat(box.ok("PARSER WHICH df | SELECT parser passed_over | TO jsonl"))
        .contains("\"df\"", "[\"jc\"]");
    assertThat(lines("PARSER WHICH pip list | GET parser")).containsExactly("json-flag");
    box.program("pip-json", "");
    box.ok("PARSER TRUST pip-json --yes");
    assertThat(lines("PARSER WHICH pip list | GET parser")).containsExactly("adapter");
    onPath(
        "pip.command.json",
        "{\"executable\": \"pip\", \"structuredOutput\": {\"default\": \"jsonlines\"}}");
    assertThat(lines("PARSER WHICH pip list | GET parser")).containsExactly("manifest");
    box.ok("PARSER ADD pip --format table");
    assertThat(lines("PARSER WHICH pip list | GET parser")).containsExactly("rule");
    assertThat(lines("PARSER LIST pip | UNIQUE kind | GET kind"))
        .containsExactly("rule", "manifest", "adapter", "json-flag", "parser", "text");
  }
}
