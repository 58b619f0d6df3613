package dev.bcl.recovery;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** A script's {@code #!} line ends in CRLF. */
@Component(property = "service.ranking:Integer=30")
@RecipeFor(programs = "*")
public final class WindowsLineEnds implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    String word = attempt.command().argv().get(0);
    return Script.of(attempt, context)
        .filter(script -> script.carriageReturn() && Files.isExecutable(script.file()))
        .map(
            script ->
                Problem.of("script.crlf", word + " was saved with Windows line ends.")
                    .because(
                        "The system takes the carriage return for a part of the #! line, and so finds no such interpreter.")
                    .field("script", word)
                    .remedy(
                        Remedy.risky(
                            "convert its line ends and run it",
                            List.of("edit " + word + ": every CRLF becomes LF"),
                            Action.doing(
                                "turn each CRLF in " + word + " into LF",
                                execution -> convert(script.file())),
                            attempt.command()))
                    .link("man:execve(2)"));
  }

  private static void convert(Path file) throws IOException {
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    AtomicFile.write(
        file, out -> out.write(bytes.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1)));
  }
}
