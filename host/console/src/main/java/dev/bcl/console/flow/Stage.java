package dev.bcl.console.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.ShellWords;
import dev.bcl.console.expansion.Expanded;
import dev.bcl.console.registry.Boundary;
import dev.bcl.console.session.Cancellation;
import dev.bcl.console.session.Messages;
import dev.bcl.console.session.Session;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.syntax.SourceError;
import dev.bcl.console.syntax.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * One command of a running pipeline: where its errors go, how it ended, and what history needs to
 * know of it.
 */
public final class Stage {
  /** What a stage turned out to be, for the response. */
  public enum Nature {
    OTHER,
    NATIVE,
    READS,
    CHANGES,
    LOOKS_BACK
  }

  private final Run run;
  private final Span span;
  private final @Nullable Stage previous;
  private final List<FileSink> files = new ArrayList<>();
  private final Surroundings context;
  private final Map<String, String> assigned;
  private @Nullable Sink errors;
  private volatile int status;
  private Nature nature = Nature.OTHER;
  private String verb = "";
  private String binding = "BCL";
  private List<String> words = List.of();
  private String source = "";
  private String redirections = "";
  private Origin origin;

  /**
   * Where a stage's values come from.
   *
   * @param directory where their paths resolve
   * @param flaw why they cannot be instances, or empty text
   */
  public record Origin(Path directory, String flaw) {}

  /**
   * Adds a stage to a run. The session has the variables that were assigned for this command alone.
   */
  public Stage(
      Run run, Session session, Map<String, String> assigned, Span span, @Nullable Stage previous) {
    this.run = run;
    this.span = span;
    this.previous = previous;
    this.assigned = assigned;
    errors = run.errors();
    origin = new Origin(session.directory(), "");
    context =
        new Surroundings(session, this::print) {
          @Override
          protected Messages messages() {
            return Stage.this.messages();
          }
        };
    run.stages().add(this);
  }

  /** The run that it is part of. */
  public Run run() {
    return run;
  }

  /** Its words in the script. */
  public Span span() {
    return span;
  }

  /** Its session. */
  public Session session() {
    return context.session();
  }

  /** Its surroundings. */
  public Surroundings context() {
    return context;
  }

  /** The variables that were assigned for it alone. */
  public Map<String, String> assigned() {
    return assigned;
  }

  /** Its place in its pipeline, from 0. */
  public int index() {
    return previous == null ? 0 : previous.index() + 1;
  }

  /** Its exit status so far. */
  public int status() {
    return status;
  }

  /** The status of the nearest earlier stage that failed, or 0. */
  public int earlierStatus() {
    return previous == null ? 0 : previous.status != 0 ? previous.status : previous.earlierStatus();
  }

  /** Marks it as failed, unless it already is. */
  public void fail(int exitStatus) {
    status = status == 0 ? exitStatus : status;
  }

  /** Takes back a failure that an action may still deal with. */
  public void resetStatus(int earlier) {
    status = earlier;
  }

  /** What it turned out to be. */
  public Nature nature() {
    return nature;
  }

  /** Says what it turned out to be. */
  public void nature(Nature found) {
    nature = found;
  }

  /** Its class and verb, or empty text. */
  public String verb() {
    return verb;
  }

  /** Says which verb of which binding it is. */
  public void verb(String title, String bindingName) {
    verb = title;
    binding = bindingName.isEmpty() ? binding : "the binding " + bindingName;
  }

  /** Its words after expansion. */
  public List<String> words() {
    return words;
  }

  /** Says what its words became, and how to write that. */
  public void expandedTo(List<String> expanded, String text) {
    words = expanded;
    source = text;
  }

  /** Source text that runs it again just as it was; empty text if it never got that far. */
  public String source() {
    StringBuilder text = new StringBuilder();
    assigned.forEach(
        (name, value) -> text.append(name).append('=').append(ShellWords.quote(value)).append(' '));
    return source.isEmpty() ? "" : text + source + redirections;
  }

  /** Where the values that reach it, or that it recalls, come from. */
  public Origin origin() {
    return previous == null ? origin : previous.origin();
  }

  /** Says where the values that it recalls come from. */
  public void origin(Origin from) {
    origin = from;
  }

  /**
   * Sets where its errors go, which is null for wherever its output goes, and the files that it
   * writes.
   */
  public void redirect(@Nullable Sink errorSink, List<FileSink> written, String text) {
    errors = errorSink;
    files.addAll(written);
    redirections = text;
  }

  /** Where its errors go; null for wherever its output goes. */
  public @Nullable Sink errors() {
    return errors;
  }

  /** Settles where {@code 2>&1} leads. */
  public void joinErrorsWith(Sink output) {
    errors = errors == null ? output : errors;
  }

  /** Opens the files that it writes. */
  public void openFiles() {
    for (FileSink file : files) {
      try {
        file.stream();
        run.closeAtEnd(file);
      } catch (IOException failed) {
        throw redirectionFailure(">", file.file(), failed);
      }
    }
    files.clear();
  }

  /** The error for a file that a redirection cannot open, which leaves an attempt for recipes. */
  public StageFailure redirectionFailure(String operator, Expanded file, IOException cause) {
    errors = run.errors();
    BclException error = BclException.failure(file.text(), cause).code("redirection");
    run.note(new Outcome(this, NativeCommand.of(operator, file.text()), error));
    return new StageFailure(this, error, file.span());
  }

  /** Does some of this stage's work, and turns whatever that throws into a {@link StageFailure}. */
  public <T extends @Nullable Object> T guard(Callable<T> work) throws CutOff {
    try {
      return work.call();
    } catch (Exception | LinkageError | VirtualMachineError | AssertionError thrown) {
      if (CutOff.caused(thrown)) {
        throw new CutOff();
      }
      throw blame(thrown);
    }
  }

  /**
   * The failure for something thrown, which is this stage's unless an earlier one is already
   * blamed.
   */
  public StageFailure blame(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StageFailure earlier) {
        return earlier;
      }
    }
    return thrown instanceof SourceError placed
        ? new StageFailure(this, placed.error(), placed.span())
        : new StageFailure(this, Boundary.explain(thrown, binding), null);
  }

  /** Shows an error, and marks this stage as failed. */
  public void report(BclException error, @Nullable Span place) {
    if (session().cancellation().isRequested()) {
      fail(Cancellation.STATUS);
      return;
    }
    fail(error.status());
    run.note(
        new Outcome(this, NativeCommand.of(words.isEmpty() ? List.of(span.text()) : words), error));
    if (!error.getMessage().isEmpty()) {
      print(
          messages()
              .error(
                  error,
                  place != null ? place : Messages.locate(error, span),
                  session().text("BCL_DEBUG").equals("1")));
    }
  }

  /** How messages are worded for where they go. */
  public Messages messages() {
    return new Messages(errors != null && errors.usesColour());
  }

  /** Writes to where its errors go. A file that has not been opened is not opened just for this. */
  public void print(String text) {
    try {
      boolean unopened =
          errors instanceof FileSink file
              && files.contains(file)
              && !file.file().text().equals("/dev/null")
              && nature == Nature.OTHER
              && verb.isEmpty();
      (errors == null || unopened ? run.errors() : errors).stream().write(text.getBytes(UTF_8));
    } catch (IOException closed) {
      // There is nowhere left to say so.
    }
  }
}
