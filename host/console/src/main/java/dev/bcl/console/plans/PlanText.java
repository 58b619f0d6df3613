package dev.bcl.console.plans;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Step;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.console.flow.ConsoleSink;
import dev.bcl.console.flow.FileSink;
import dev.bcl.console.flow.Flow;
import dev.bcl.console.flow.Sink;
import dev.bcl.console.flow.Stage;
import dev.bcl.console.flow.ValuesFlow;
import dev.bcl.console.session.Wrappers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows plans, for {@code --dry-run} and for the question before a destructive one. */
public final class PlanText {
  private static final int MOST_CONSEQUENCES = 20;

  private PlanText() {}

  /** A step as one line: the command that would run, or what BCL would do. */
  public static String line(Step step, boolean privileged) {
    if (!(step instanceof NativeCommand command)) {
      return TerminalText.oneLine(step.description());
    }
    StringBuilder line = new StringBuilder();
    if (!command.isElevated() || privileged) {
      command
          .environment()
          .forEach(
              (name, value) ->
                  line.append(name).append('=').append(ShellWords.quote(value)).append(' '));
    }
    return TerminalText.oneLine(line + ShellWords.join(Wrappers.elevate(command, privileged)));
  }

  /** The plans as text for a person, or as a row a step for a pipe. */
  public static Flow dryRun(Stage stage, List<Plan> plans) {
    boolean privileged = stage.context().isPrivileged();
    List<Row> rows = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Plan plan : plans) {
      String risk = plan.risk().name().toLowerCase(Locale.ROOT);
      for (Step step : plan.steps()) {
        rows.add(
            Row.ofType("step")
                .put(
                    "argv",
                    step instanceof NativeCommand command
                        ? Wrappers.elevate(command, privileged)
                        : null)
                .put("description", step.description())
                .put("risk", risk)
                .build());
        text.append(risk).append(": ").append(line(step, privileged)).append('\n');
      }
      text.append(list(plan.consequences()));
      text.append(TerminalText.harmless(plan.preview().replace("\r\n", "\n")))
          .append(plan.preview().isEmpty() || plan.preview().endsWith("\n") ? "" : "\n");
    }
    Flow asRows = new ValuesFlow(stage, Values.from(rows));
    byte[] asText = (text.isEmpty() ? "nothing to do\n" : text.toString()).getBytes(UTF_8);
    return new Flow() {
      @Override
      public void writeTo(Sink sink) throws IOException {
        if (sink instanceof ConsoleSink || sink instanceof FileSink) {
          sink.stream().write(asText);
        } else {
          asRows.writeTo(sink);
        }
      }

      @Override
      public Values values() throws IOException {
        return asRows.values();
      }

      @Override
      public InputStream bytes() throws IOException {
        return asRows.bytes();
      }

      @Override
      public boolean hasValues() {
        return true;
      }
    };
  }

  /** Shows what is at stake, and throws unless the user agrees. */
  public static void confirm(VerbCall call, List<String> consequences) {
    if (call.isConfirmed()) {
      return;
    }
    String stakes = call.stage().verb() + " would:\n" + list(consequences);
    if (!call.canAsk()) {
      call.stage().print(stakes);
      throw BclException.failure(
              call.stage().verb() + " needs confirmation, and there is no terminal to ask at")
          .help("add --yes to go ahead, or --dry-run to see the plan")
          .code("unconfirmed");
    }
    if (!call.ask(stakes + "Continue? [y/N]").orElse("").strip().matches("(?i)y(es)?")) {
      throw BclException.failure("cancelled; nothing was changed").code("unconfirmed");
    }
  }

  private static String list(List<String> consequences) {
    StringBuilder text = new StringBuilder();
    consequences.stream()
        .limit(MOST_CONSEQUENCES)
        .forEach(line -> text.append("  ").append(TerminalText.oneLine(line)).append('\n'));
    return consequences.size() <= MOST_CONSEQUENCES
        ? text.toString()
        : text + "  … and " + (consequences.size() - MOST_CONSEQUENCES) + " more\n";
  }
}
