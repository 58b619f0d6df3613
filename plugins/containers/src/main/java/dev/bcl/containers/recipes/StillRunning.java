package dev.bcl.containers.recipes;

import dev.bcl.api.Context;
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

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    Problem problem =
        Problem.of("containers.still-running", "it is still running")
            .because(
                "What runs or is paused is only deleted by force, since that ends its programs.");
    if (attempt.errorCode().equals("still-running")) {
      return Optional.of(
          problem
              .link("man:virsh(1)")
              .remedy(
                  Remedy.manual(
                      "STOP it and wait until it has shut down, or add --force to power it off")));
    }
    return EngineLine.failed(attempt, "rm")
        .filter(line -> REFUSAL.matcher(attempt.stderr()).find())
        .map(
            line ->
                problem
                    .link(line.manual())
                    .remedy(
                        Remedy.risky(
                            "end it and delete it",
                            List.of(
                                "ends the programs of the running containers in: "
                                    + ShellWords.join(line.original().argv())),
                            line.forced())));
  }
}
