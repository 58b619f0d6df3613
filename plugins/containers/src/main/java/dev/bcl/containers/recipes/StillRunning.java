package dev.bcl.containers.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.text.ShellWords;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** What was to be deleted still runs. */
@Component
@RecipeFor(programs = {"podman", "docker", "CONTAINER", "VM"})
public final class StillRunning implements Recipe {
  private static final Pattern REFUSAL =
      Pattern.compile(
          "cannot be removed without force|container is (running|paused|restarting)|cannot remove a (running|paused|restarting) container");

  /** A name of digits is left out, since virsh would take it for another machine's number. */
  private static final Pattern MACHINE =
      Pattern.compile("(?m)^(?:error: )?([A-Za-z][\\w.-]*) is still running$");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (attempt.errorCode().equals("libvirt-still-running")) {
      return Optional.of(machine(attempt));
    }
    return EngineLine.failed(attempt, "rm")
        .filter(line -> REFUSAL.matcher(attempt.stderr()).find())
        .map(StillRunning::container);
  }

  private static Problem container(EngineLine line) {
    List<String> names = line.operands();
    boolean one = names.size() == 1 && line.arguments().size() == 1;
    return problem(one ? names.get(0) : "a container")
        .field("container", one ? names.get(0) : null)
        .link(line.manual())
        .remedy(
            Remedy.risky(
                "end it and delete it",
                List.of(
                    one
                        ? "ends the programs in "
                            + names.get(0)
                            + ", and deletes the files that were changed in it"
                        : "ends the programs of the running containers in: "
                            + ShellWords.join(line.original().argv())),
                line.forced()));
  }

  private static Problem machine(Attempt attempt) {
    Optional<String> name =
        MACHINE.matcher(attempt.stderr()).results().map(match -> match.group(1)).findFirst();
    Problem problem =
        problem(name.orElse("the virtual machine"))
            .field("container", name)
            .link("man:virsh(1)")
            .remedy(
                Remedy.manual(
                    "STOP it and wait until it has shut down, or add --force to power it off"));
    return name.map(
            vm ->
                problem.remedy(
                    Remedy.risky(
                            "power " + vm + " off and delete it",
                            List.of("loses what " + vm + " has not saved"),
                            NativeCommand.of("virsh", "destroy", "--domain", vm)
                                .streams(NativeCommand.Streams.QUIET))
                        .thenAgain()))
        .orElse(problem);
  }

  private static Problem problem(String what) {
    return Problem.of("containers.still-running", what + " is still running")
        .because("What runs or is paused is only deleted by force, since that ends its programs.");
  }
}
