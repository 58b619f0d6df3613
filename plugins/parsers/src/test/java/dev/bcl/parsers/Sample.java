package dev.bcl.parsers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text for a parser, from a file under {@code samples}. There, {@code ### parser: title} starts
 * one; a line {@code => JSON} ends it with the fields to expect, or {@code !> text} with the error.
 * The sign ⇥ stands for a tab. The texts are model-written, after each system's format.
 */
record Sample(String parser, String title, String text, boolean fails, String expected) {
  private static final Pattern FORM =
      Pattern.compile("(?sm)^### (\\S+): (.*?)\\n(.*?)^([=!])> (.*?)\\s*(?=^### |\\z)");

  static List<Sample> all() throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/samples"))) {
      for (Path file : files.sorted().toList()) {
        FORM.matcher(Files.readString(file))
            .results()
            .map(
                found ->
                    new Sample(
                        found.group(1),
                        found.group(2),
                        found.group(3).replace('⇥', '\t'),
                        found.group(4).equals("!"),
                        found.group(5)))
            .forEach(samples::add);
      }
    }
    return samples;
  }

  @Override
  public String toString() {
    return parser + ": " + title;
  }
}
