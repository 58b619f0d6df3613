package dev.bcl.files.changes;

import dev.bcl.api.BclException;
import dev.bcl.api.Platform;
import dev.bcl.api.plan.Effect;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.files.commands.Cmdlet;
import dev.bcl.files.commands.Commands;
import dev.bcl.files.commands.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** {@code PERMIT}: {@code chmod}. */
@Component
@VerbOf(noun = "FILES", name = "PERMIT")
public final class Permit implements Verb {
  private static final Pattern VALID =
      Pattern.compile(
          "[0-7]{3,4}|[ugoa]*+[-+=][-+=rwxXstugo]*+(?:,[ugoa]*+[-+=][-+=rwxXstugo]*+)*+");
  private static final Parameter<String> MODE =
      Parameter.argument(
          "mode",
          ParameterType.TEXT.map(
              "mode", text -> Optional.of(text).filter(VALID.asMatchPredicate())),
          "As for chmod: 644, +x or go-w.");
  private static final Parameter<Boolean> RECURSIVE =
      Parameter.flag("recursive", "Change all that is in folders too.").alias("r");

  @Override
  public Signature signature() {
    return Signature.describing("Set who may read, write and run files.")
        .details("On Windows only a+w and a-w have a meaning.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .with(MODE, RECURSIVE)
        .example("notes.txt PERMIT 600", "Keep a file to yourself.");
  }

  @Override
  public Plan plan(Call call) {
    String mode = call.get(MODE);
    if (call.platform() == Platform.WINDOWS
        && (!mode.matches("[ugoa]*[-+]w") || call.get(RECURSIVE))) {
      throw BclException.usage("on Windows, PERMIT only makes single files writable or not")
          .help("write a+w or a-w; icacls sets the rest");
    }
    return Plan.of(
            Risk.CHANGE,
            Commands.batched(
                call,
                Target.all(call),
                batch ->
                    (call.platform() == Platform.WINDOWS
                            ? Cmdlet.named("Set-ItemProperty")
                                .on(batch)
                                .then(
                                    "-Name",
                                    "IsReadOnly",
                                    "-Value",
                                    mode.contains("-") ? "$true" : "$false")
                                .command()
                            : NativeCommand.of("chmod")
                                .argsIf(call.get(RECURSIVE), "-R")
                                .args("--", mode)
                                .args(batch.stream().map(Target::word).toList()))
                        .describedAs(Commands.description("set the mode of", batch))
                        .effects(
                            batch.stream()
                                .map(
                                    target ->
                                        new Effect(
                                            target.row().put("mode", mode).build(),
                                            () -> isOwn(target, call)))
                                .toList())))
        .keepingGoing();
  }

  /** Whether chmod could change it, which only its owner and root can. */
  private static boolean isOwn(Target target, Call call) {
    try {
      return Files.getOwner(target.path()).equals(Files.getOwner(call.home()))
          || call.isPrivileged();
    } catch (IOException missing) {
      return false;
    }
  }
}
