package dev.bcl.adapters.programs;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.adapters.reading.Inquiry;
import dev.bcl.adapters.reading.Rank;
import dev.bcl.adapters.reading.RowTypes;
import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.format.Reading;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.text.TerminalText;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Reads a command through its adapter program, once the user has agreed to that. */
@Component
@ParserOf(name = "adapter", programs = "*")
@ServiceRanking(Rank.ADAPTER_PROGRAM)
public final class AdapterPrograms implements OutputParser {
  /**
   * Lists the programs whose adapters are running above this process, so that none starts again.
   */
  private static final String RUNNING = "BCL_ADAPTING";

  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    String program = Commands.program(argv);
    String running = context.variable(RUNNING).orElse("/");
    if (running.contains("/" + program + "/")) {
      return Optional.empty();
    }
    List<AdapterProgram> adapters = AdapterProgram.serving(program, context);
    return adapters.stream()
        .filter(adapter -> adapter.isTrusted(context))
        .findFirst()
        .or(() -> adapters.stream().filter(adapter -> agreesNow(adapter, context)).findFirst())
        .map(
            adapter ->
                Reading.of("adapter", RowTypes.typed(Formats.output("json", context), program))
                    .because("you trust " + adapter.path())
                    .through(
                        NativeCommand.of(adapter.path().toString())
                            .args(Commands.arguments(argv))
                            .env(RUNNING, running + program + "/")));
  }

  private static boolean agreesNow(AdapterProgram adapter, Context context) {
    if (!context.canAsk() || Inquiry.isUnderWay() || adapter.answer(context).isPresent()) {
      return false;
    }
    context.note(
        adapter.name()
            + " may be an adapter for "
            + adapter.serves()
            + ", or its name may be chance.");
    context.note("If you agree, " + adapter.consequence() + ".");
    Optional<String> answer =
        context.ask("Trust " + TerminalText.oneLine(adapter.path().toString()) + "? [y/N] ");
    if (answer.isEmpty()) {
      return false;
    }
    boolean agreed = answer.get().strip().matches("(?i)y|yes");
    try {
      adapter.trust(agreed, context);
    } catch (IOException unsaved) {
      context.warn("cannot remember the answer: " + BclException.reason(unsaved));
    }
    if (!agreed) {
      context.note(
          "It is passed over until you run PARSER TRUST " + ShellWords.quote(adapter.name()) + ".");
    }
    return agreed;
  }
}
