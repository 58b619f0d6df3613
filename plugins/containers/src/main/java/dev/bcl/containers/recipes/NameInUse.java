package dev.bcl.containers.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.containers.query.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Something else already has the name. */
@Component
@RecipeFor(programs = {"podman", "docker", "CONTAINER", "VM", "CHROOT"})
public final class NameInUse implements Recipe {
  private static final String ID = "containers.name-in-use";
  private static final String WHY =
      "Names are unique within an engine, and what has stopped keeps its name until it is deleted.";
  private static final Remedy RENAME =
      Remedy.manual("choose another name, or start the one that is there");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (attempt.errorCode().equals("name-in-use")) {
      return Optional.of(
          Problem.of(ID, "the name is already in use")
              .because(WHY)
              .remedy(Remedy.manual("choose another name, or DELETE the one that is there")));
    }
    return EngineLine.failed(attempt, "create", "run")
        .flatMap(
            line ->
                line.option("--name")
                    .filter(Names::isContainer)
                    .filter(
                        name ->
                            Stream.of("\"", "\"/")
                                .anyMatch(
                                    quote ->
                                        attempt
                                            .stderr()
                                            .contains(
                                                "container name "
                                                    + quote
                                                    + name
                                                    + "\" is already in use")))
                    .map(
                        name ->
                            Problem.of(ID, "the name " + name + " is already in use")
                                .field("container", name)
                                .because(WHY)
                                .link(line.manual())
                                .remedy(RENAME)
                                .remedy(
                                    line.preparing(
                                        attempt,
                                        "delete the old " + name + " and create the new one",
                                        List.of(
                                            "ends and deletes the container "
                                                + name
                                                + ", with the files that were changed in it"),
                                        line.sibling("rm", "--force", name)))));
  }
}
