package dev.bcl.containers.recipes;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Containers were made from the image that was to be deleted. */
@Component
@RecipeFor(programs = {"podman", "docker"})
public final class ImageInUse implements Recipe {
  private static final Pattern REFUSAL =
      Pattern.compile(
          "image is in use by a container|is using its referenced image|image is being used by (stopped|running) container");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return EngineLine.failed(attempt, "rmi")
        .filter(line -> REFUSAL.matcher(attempt.stderr()).find())
        .map(
            line -> {
              Problem problem =
                  Problem.of("containers.image-in-use", "a container uses the image")
                      .link(line.manual())
                      .because(
                          "A container keeps needing the image that it was made from, even when it has stopped.")
                      .remedy(
                          Remedy.manual(
                              "delete those containers first; CONTAINER LIST shows each one's image"));
              if (attempt.stderr().contains("cannot be forced")) {
                return problem;
              }
              String images =
                  line.operands().isEmpty() ? "the images" : String.join(", ", line.operands());
              String effect =
                  line.engine().equals("podman")
                      ? "ends and deletes every container that uses " + images
                      : "the containers that use " + images + " are left with a nameless image";
              return problem.remedy(
                  Remedy.risky("delete it by force", List.of(effect), line.forced()));
            });
  }
}
