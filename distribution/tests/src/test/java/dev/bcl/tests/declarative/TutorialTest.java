package dev.bcl.tests.declarative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Help;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/bindings.md: saves its files and types its commands. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```$");
  private static final String FILE = "notes.binding.yaml";

  @Test
  void everyStepGivesWhatThePageShows(@TempDir Path folder) throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("bcl.checkout"), "docs", "bindings.md"));
    try (Sandbox box = Sandbox.in(folder)) {
      // Each command is a shell of its own here, so the page's export would not last.
      box.env("PATH", box.directory() + File.pathSeparator + box.environment().get("PATH"));
      for (MatchResult block : BLOCK.matcher(page).results().toList()) {
        String text = block.group(2);
        switch (block.group(1)) {
          case "sh" -> box.write("notes", text);
          case "yaml" ->
              box.write(FILE, text.startsWith(" ") ? box.read(FILE) + "\n" + text : text);
          default -> Transcripts.check(box, text);
        }
      }
      assertThat(box.read("notebook")).isEqualTo("call the plumber\n");
      Help.of(box, "notes").lint();
    }
  }
}
