package dev.bcl.declarative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.bcl.api.BclException;
import dev.bcl.declarative.binding.Neighbours;
import dev.bcl.declarative.crescendo.Crescendo;
import dev.bcl.declarative.document.Documents;
import dev.bcl.declarative.pack.BindingFile;
import dev.bcl.declarative.pack.BundleWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Any damage to a file gives a bundle or a clear error. */
class DamagedFilesTest {
  private static final String DEFINITION =
      """
      {"Commands": [{"Verb": "Get", "Noun": "Thing", "OriginalName": "$env:X/t", "OriginalCommandElements": ["a"],
       "Aliases": ["gt"], "Platform": ["Linux"], "SupportsShouldProcess": true, "DefaultParameterSetName": "s",
       "Description": "d", "HelpLinks": ["l"], "Examples": [{"Command": "c", "Description": "d"}],
       "Elevation": {"Command": "doas", "Arguments": [{"OriginalName": "-u", "DefaultValue": "x"}]},
       "Parameters": [
        {"Name": "A", "OriginalName": "-a", "ParameterType": "int[]", "Position": "0", "DefaultValue": "2", "Aliases": ["b"],
         "ArgumentTransform": "param($v) $v * 2", "AdditionalParameterAttributes": ["[ValidateRange(1,3)]"]},
        {"Name": "Filter", "ParameterType": "string", "ParameterSetName": ["s"], "NoGap": true, "ValueFromPipeline": true,
         "AdditionalParameterAttributes": ["[ValidateSet('x','y')]", "[ValidatePattern('^x')]", "[ValidateLength(1,2)]"]},
        {"Name": "Map", "ParameterType": "hashtable", "ArgumentTransform": "$args[0].Keys | % { '{0}={1}' -f $_, $args[0][$_] }"},
        {"Name": "On", "ParameterType": "switch", "DefaultMissingValue": "+x"}],
       "OutputHandlers": [{"ParameterSetName": "s", "Handler": "$input | ConvertFrom-Csv -Header a,b | Add-Member -TypeName T -PassThru | ? {$_.a -match $Filter}"}]}]}
      """;
  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "<x>",
          "<",
          "-",
          "yes",
          "Help",
          "null",
          "é",
          "a b",
          "0",
          "-1",
          "99999999999",
          "$x",
          "(",
          "'",
          "#",
          "*",
          "a.b",
          "Instance",
          "Confirm",
          "a,b",
          "\\\\",
          "\\n",
          "_");

  @Test
  void aBindingFile() throws IOException {
    Random random = new Random(11);
    for (String name : List.of("archive", "process", "service")) {
      String whole = Files.readString(Path.of("src/main/bindings", name + ".binding.yaml"));
      for (int i = 0; i < 30; i++) {
        String text = damaged(whole, "[\\w<>.-]+|[\\[\\]{}:]", random);
        try {
          pack(text);
        } catch (BclException refused) {
          assertThat(refused.getMessage()).startsWith("t.yaml");
        }
      }
    }
  }

  @Test
  void aDefinitionThatConvertsAlsoPacks() throws IOException {
    Random random = new Random(12);
    int converted = 0;
    for (int i = 0; i < 300; i++) {
      String text = damaged(DEFINITION, i % 2 == 0 ? "(?<=: \"|\\[\")[^\"]+" : "\\w+", random);
      String yaml;
      try {
        yaml =
            Crescendo.convert(Documents.parse("t.json", text), new Neighbours(type -> List.of()))
                .yaml();
      } catch (BclException refused) {
        assertThat(refused.getMessage()).startsWith("t.json, line ");
        continue;
      }
      assertThatCode(() -> pack(yaml)).as(text).doesNotThrowAnyException();
      converted++;
    }
    assertThat(converted).isGreaterThan(200);
  }

  private static void pack(String yaml) throws IOException {
    BundleWriter.write(
        List.of(BindingFile.of("t.yaml", yaml, Path.of("no-such-folder"), "")),
        OutputStream.nullOutputStream());
  }

  /** The text with one of its parts replaced by another, or by something odd. */
  private static String damaged(String text, String part, Random random) {
    List<MatchResult> parts = Pattern.compile(part).matcher(text).results().toList();
    MatchResult victim = parts.get(random.nextInt(parts.size()));
    String replacement =
        random.nextBoolean()
            ? ODD.get(random.nextInt(ODD.size()))
            : parts.get(random.nextInt(parts.size())).group();
    return text.substring(0, victim.start()) + replacement + text.substring(victim.end());
  }
}
