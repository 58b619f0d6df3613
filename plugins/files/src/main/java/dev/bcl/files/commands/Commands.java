package dev.bcl.files.commands;

import dev.bcl.api.Context;
import dev.bcl.api.Platform;
import dev.bcl.api.plan.Batches;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns many targets into as few commands as the system's limit on arguments allows. */
public final class Commands {
  private Commands() {}

  /** The command with its operands after {@code --}, so that no name is read as an option. */
  public static NativeCommand over(NativeCommand command, List<Target> targets) {
    return command.args("--").args(targets.stream().map(Target::word).toList());
  }

  /** One command a batch. */
  public static List<NativeCommand> batched(
      Context context, List<Target> targets, Function<List<Target>, NativeCommand> command) {
    return Batches.of(targets, Target::word, context.platform()).stream().map(command).toList();
  }

  /** A plan that only shows what the platform's own command prints. */
  public static Plan showing(
      Context context,
      List<Target> targets,
      NativeCommand unix,
      UnaryOperator<Cmdlet> options,
      String cmdlet) {
    return Plan.of(
            Risk.READ,
            batched(
                context,
                targets,
                batch ->
                    context.platform() == Platform.WINDOWS
                        ? options.apply(Cmdlet.named(cmdlet).on(batch)).command()
                        : over(unix, batch)))
        .keepingGoing();
  }

  /** Words such as "delete a.txt" or "delete 3 files". */
  public static String description(String verb, List<Target> targets) {
    return verb + " " + (targets.size() == 1 ? targets.get(0).word() : targets.size() + " files");
  }
}
