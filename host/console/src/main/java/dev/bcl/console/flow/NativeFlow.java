package dev.bcl.console.flow;

import dev.bcl.api.format.Reading;
import dev.bcl.api.format.Source;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.console.session.Threads;
import dev.bcl.console.session.Wrappers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * A native command, as typed or as a step of a plan. Neighbouring ones are joined by the system's
 * own pipes.
 */
public final class NativeFlow implements Flow {
  /** Why a command runs. */
  public enum Role {
    /** The user typed it. When it is cut off it sees a closed pipe, as in sh. */
    TYPED,
    /** The user typed it with {@code ^}, so that it gets no parser. */
    RAW,
    /** It is a step that only reads, and is stopped when it is cut off. */
    READING_STEP,
    /** It is a step that changes something. */
    CHANGING_STEP
  }

  final Stage stage;
  final Role role;
  final @Nullable Flow input;
  final Capture stdout;
  final Capture stderr;
  NativeCommand command;
  @Nullable Outcome outcome;

  /** With no input it shares the shell's. */
  public NativeFlow(Stage stage, NativeCommand command, Role role, @Nullable Flow input) {
    this.stage = stage;
    this.command = command;
    this.role = role;
    this.input = input;
    int limit = Math.max(stage.run().captureLimit(), 1 << 18);
    stdout = new Capture(limit);
    stderr = new Capture(limit);
  }

  /** How it ended, once it has. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  @Override
  public void writeTo(Sink sink) throws IOException {
    if (sink.equals(stage.run().output()) && role != Role.RAW) {
      stage.run().producer(new Run.Producer(parsedArgv(), "", null));
    }
    stage.guard(() -> new Job(this, sink).start()).await();
  }

  @Override
  public InputStream bytes() throws IOException {
    return stage.guard(() -> new Job(this, null).start()).output();
  }

  @Override
  public boolean hasValues() {
    return false;
  }

  @Override
  public Values values() throws IOException {
    List<String> argv = parsedArgv();
    String program = NativeCommand.programName(argv.get(0));
    Optional<Reading> reading = command.decoder().map(own -> Reading.of(program, own));
    if (reading.isEmpty() && role != Role.RAW && stage.errors() != null) {
      reading = stage.context().registry().readings(argv, 1).stream().findFirst();
      reading.ifPresent(chosen -> prepare(chosen, argv));
    }
    if (reading.isEmpty()) {
      return Flow.lines(bytes(), stage);
    }
    Reading chosen = reading.get();
    Optional<NativeCommand> converter = chosen.converter();
    InputStream bytes =
        converter.isPresent()
            ? new NativeFlow(stage, converter.get(), Role.READING_STEP, this).bytes()
            : bytes();
    Source source =
        Source.of(program, bytes)
            .producedBy(command.decoder().isPresent() ? command.argv() : parsedArgv(), stderr::text)
            .warningTo(stage.context()::warn);
    Values values = parsing(chosen, argv, bytes, () -> chosen.decoder().decode(source));
    if (values == null) {
      return Values.from(List.of());
    }
    Values typed = command.decoder().isPresent() ? values : typed(values, program);
    return Values.closing(
        bytes,
        new Values() {
          @Override
          public @Nullable Value next() throws IOException {
            Value next = parsing(chosen, argv, bytes, typed::next);
            if (next == null) {
              bytes.transferTo(OutputStream.nullOutputStream());
            }
            return next;
          }

          @Override
          public boolean isSingle() {
            return typed.isSingle();
          }

          @Override
          public void close() throws IOException {
            typed.close();
          }
        });
  }

  /** Gives rows that have no type the name of their program. */
  public static Values typed(Values values, String program) {
    List<String> types = List.of(program);
    return values.map(
        value -> value instanceof Row row && row.types().isEmpty() ? row.withTypes(types) : value);
  }

  /** If the command itself failed, that is the error, and not what a parser makes of its output. */
  private <T> @Nullable T parsing(
      Reading reading, List<String> argv, InputStream bytes, Callable<@Nullable T> work)
      throws IOException {
    try {
      return stage.guard(work);
    } catch (StageFailure unparsed) {
      keepRest(bytes);
      if (outcome != null && outcome.failed()) {
        return null;
      }
      stage
          .run()
          .producer(new Run.Producer(argv, reading.changesFormat() ? reading.name() : "", stdout));
      throw unparsed;
    }
  }

  /** Gives a command a moment to finish, so that its response has all of its text. */
  private void keepRest(InputStream bytes) {
    if (Threads.within(
            Duration.ofSeconds(2), () -> bytes.readNBytes(stage.run().captureLimit() + 1).length)
        .isEmpty()) {
      stage.session().cancellation().endProcesses();
    }
    stage.run().closeAtEnd(bytes);
  }

  /**
   * The command that parsers are asked about: the one inside any {@code sudo}, or that a step
   * wraps.
   */
  private List<String> parsedArgv() {
    return command.parsedAs().isEmpty() ? Wrappers.unwrap(command).argv() : command.parsedAs();
  }

  private void prepare(Reading reading, List<String> inner) {
    List<String> outer =
        command.argv().subList(0, Math.max(0, command.argv().size() - inner.size()));
    NativeCommand prepared = reading.prepare(command.argv(inner));
    List<String> argv = new ArrayList<>(outer);
    argv.addAll(prepared.argv());
    command =
        prepared.argv(argv).parsedAs(command.parsedAs().isEmpty() ? List.of() : prepared.argv());
  }
}
