package dev.bcl.adapters.saved;

import dev.bcl.api.Context;
import dev.bcl.api.Folder;
import dev.bcl.api.text.AtomicFile;
import dev.bcl.api.text.TextDecoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether BCL leaves a native program alone: by a variable, or by a setting for it or for all. */
public final class OffSwitch {
  private static final String OVERALL = "adapt";

  private static final Pattern OFF = Pattern.compile("(?i)off|false|no|0");

  private OffSwitch() {}

  /** What has switched adapting off for a program, if anything has. */
  public static Optional<String> cause(String program, Context context) {
    if (context.variable("BCL_ADAPT").filter(OFF.asMatchPredicate()).isPresent()) {
      return Optional.of("BCL_ADAPT=off");
    }
    return Stream.of(OVERALL, key(program))
        .filter(key -> context.setting(key).filter(OFF.asMatchPredicate()).isPresent())
        .map(key -> "the setting " + key + "=off")
        .findFirst();
  }

  /** Whether adapting is off for a program. */
  public static boolean isOff(String program, Context context) {
    return cause(program, context).isPresent();
  }

  /** Switches it for a program, or for all if that is empty. The other settings stay as written. */
  public static void set(String program, boolean off, Context context) throws IOException {
    Path file =
        Files.createDirectories(context.folder(Folder.CONFIG)).resolve("settings.properties");
    String key = program.isEmpty() ? OVERALL : key(program).replaceAll("[\\\\ :=]", "\\\\$0");
    Pattern assignment = Pattern.compile("\\s*" + Pattern.quote(key) + "([\\s=:].*)?");
    Stream<String> others =
        (Files.exists(file) ? TextDecoding.read(file) : "")
            .lines()
            .filter(assignment.asMatchPredicate().negate());
    AtomicFile.write(
        file,
        Stream.concat(others, off ? Stream.of(key + "=off") : Stream.empty())
            .map(line -> line + "\n")
            .collect(Collectors.joining()));
  }

  private static String key(String program) {
    return OVERALL + "." + program;
  }
}
