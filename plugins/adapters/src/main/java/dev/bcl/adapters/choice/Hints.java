package dev.bcl.adapters.choice;

import dev.bcl.adapters.flags.CommandTable;
import dev.bcl.adapters.manifests.ManifestBundles;
import dev.bcl.adapters.manifests.Manifests;
import dev.bcl.adapters.reading.Inquiry;
import dev.bcl.adapters.saved.Once;
import dev.bcl.adapters.views.UnpipedTables;
import dev.bcl.api.Context;
import dev.bcl.api.assist.FeedbackProvider;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.text.ShellWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;

/**
 * After a command at the console, says once that it could have given rows, or has a bundle to load.
 */
@Component
@ServiceRanking(-100)
public final class Hints implements FeedbackProvider {
  private static final int LONGEST_QUOTED = 60;
  private final Manifests manifests;

  @Activate
  public Hints(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  /** A line, and the subject under which it is remembered as told. */
  private record Hint(String subject, String line) {}

  @Override
  public Optional<String> feedback(Attempt attempt, Context context) {
    // Remembering comes last: a line that is finished late is dropped, and must be offered again.
    Predicate<Hint> untold = hint -> Once.isFirst(hint.subject(), context);
    return bundle(attempt.program(), context)
        .filter(untold)
        .or(() -> pipeline(attempt, context).filter(untold))
        .map(Hint::line);
  }

  private Optional<Hint> bundle(String program, Context context) {
    return manifests.findQuietly(program, context).stream()
        .flatMap(manifest -> ManifestBundles.waiting(manifest, context).stream())
        .findFirst()
        .map(
            bundle ->
                new Hint(
                    "bundle " + ManifestBundles.edition(bundle),
                    program
                        + " brings suggestions of its own in "
                        + bundle
                        + "; to load them: PARSER TRUST "
                        + ShellWords.quote(program)));
  }

  private static Optional<Hint> pipeline(Attempt attempt, Context context) {
    List<String> argv = attempt.command().argv();
    if (attempt.exitCode() != 0
        || attempt.stdout().isBlank()
        || UnpipedTables.shows(argv, context)) {
      return Optional.empty();
    }
    String command = ShellWords.join(argv);
    String start =
        command.length() > LONGEST_QUOTED || attempt.command().isElevated() ? "!! REDO" : command;
    return Inquiry.readings(argv, context).stream()
        .findFirst()
        .map(
            reading ->
                new Hint(
                    String.join(
                        " ",
                        "rows",
                        attempt.program(),
                        reading.name(),
                        CommandTable.JSON_FLAGS.nameOf(argv).orElse("")),
                    attempt.program()
                        + " gives rows to WHERE, SELECT and SORT; try: "
                        + start
                        + " | FIRST 5"));
  }
}
