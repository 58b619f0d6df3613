package dev.bcl.console.recall;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.format.Reading;
import dev.bcl.api.format.Source;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Values;
import dev.bcl.console.flow.NativeFlow;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.spi.Response;
import java.io.IOException;
import java.util.Optional;

/** The values of an old response, parsed now by whatever is installed now. */
public final class StoredValues {
  private StoredValues() {}

  /** Whether a response holds its values, or text that a parser reads. */
  public static boolean areWhole(Response response, Surroundings context) {
    return !response.output().truncated()
        && (response.output().values() != null || reading(response, context).isPresent());
  }

  /** The values, or else the lines of its output. */
  public static Values of(Response response, Surroundings context) throws IOException {
    Response.Output output = response.output();
    if (output.values() != null) {
      return Values.of(output.values());
    }
    String text = TerminalText.stripEscapes(output.stdout());
    String name = "response " + response.id();
    Optional<Reading> reading = reading(response, context);
    if (reading.isEmpty()) {
      return Source.of(name, text).lines().values();
    }
    if (output.truncated() && text.contains("\n[…]\n")) {
      throw BclException.failure("the output of " + name + " was truncated, so it cannot be parsed")
          .help("run it again into the pipe: !" + response.id() + " REDO | …");
    }
    Optional<NativeCommand> converter = reading.get().converter();
    if (converter.isPresent()) {
      CommandResult converted = context.lookUp(converter.get().input(text));
      if (!converted.succeeded()) {
        throw BclException.failure(
            converter.get().argv().get(0)
                + " could not convert "
                + name
                + ": "
                + converted.stderr().strip());
      }
      text = converted.stdout();
    }
    Source source =
        Source.of(name, text)
            .producedBy(output.producer(), output::stderr)
            .warningTo(context::warn);
    return NativeFlow.typed(
        reading.get().decoder().decode(source),
        NativeCommand.programName(output.producer().get(0)));
  }

  private static Optional<Reading> reading(Response response, Surroundings context) {
    String changedFor = response.output().reading();
    return response.output().rerunnable()
        ? Optional.empty()
        : context.registry().readings(response.output().producer()).stream()
            .filter(
                reading ->
                    changedFor.isEmpty()
                        ? !reading.changesFormat()
                        : reading.name().equals(changedFor))
            .findFirst();
  }
}
