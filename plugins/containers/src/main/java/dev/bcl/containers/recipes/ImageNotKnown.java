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
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The engine has no such image, or no registry has. */
@Component
@RecipeFor(programs = {"podman", "docker", "IMAGE"})
public final class ImageNotKnown implements Recipe {
  private static final String ID = "containers.image-not-known";
  private static final String WHY =
      "The engine has no image of that name and tag. A name with no tag means the tag latest.";
  private static final Remedy CHECK =
      Remedy.manual("check the name and the tag against IMAGE LIST");

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (attempt.errorCode().equals("image-not-known")) {
      return Optional.of(Problem.of(ID, "the image is not known").because(WHY).remedy(CHECK));
    }
    return EngineLine.failed(
            attempt, "create", "run", "pull", "rmi", "save", "tag", "inspect", "push")
        .filter(line -> !EngineLine.failedInside(attempt))
        .flatMap(line -> local(attempt, line).or(() -> remote(attempt, line)));
  }

  private static Optional<Problem> local(Attempt attempt, EngineLine line) {
    return image(
            line,
            name ->
                attempt
                    .stderr()
                    .lines()
                    .anyMatch(
                        error ->
                            error.endsWith(" " + name + ": image not known")
                                || error.endsWith("No such image: " + name)
                                || error.endsWith("No such image: " + name + ":latest")))
        .map(
            image -> {
              Problem problem = problem(image, line).because(WHY).remedy(CHECK);
              boolean pullable =
                  Set.of("create", "run").contains(line.action())
                      && !image.startsWith("localhost/");
              return !pullable
                  ? problem
                  : problem.remedy(
                      line.preparing(
                          attempt,
                          "download " + image + " and try again",
                          List.of(
                              "downloads and uses whatever a registry has under the name " + image),
                          line.sibling("pull", image)));
            });
  }

  private static Optional<Problem> remote(Attempt attempt, EngineLine line) {
    String errors = attempt.stderr();
    if (line.action().equals("push")
        || Stream.of(
                "pull access denied for",
                "manifest unknown",
                "did not resolve to an alias",
                "requested access to the resource is denied")
            .noneMatch(errors::contains)) {
      return Optional.empty();
    }
    return image(
            line,
            name ->
                Pattern.compile(
                        "(?:image '|for |short-name \"|docker://\\S*?)"
                            + Pattern.quote(name)
                            + "[:'\", ]")
                    .matcher(errors)
                    .find())
        .map(
            image ->
                problem(image, line)
                    .because(
                        "No registry gave an image of that name and tag. It may be misspelt or private, and podman may need the registry spelled out.")
                    .remedy(
                        Remedy.manual(
                            "check the name and the tag, write the registry before it, or log in with "
                                + line.engine()
                                + " login")));
  }

  /** The name comes from the arguments; the output only says which of them it is. */
  private static Optional<String> image(EngineLine line, Predicate<String> blamed) {
    return line.operands().stream().filter(Names::isImage).filter(blamed).findFirst();
  }

  private static Problem problem(String image, EngineLine line) {
    return Problem.of(ID, "the image " + image + " is not known")
        .field("image", image)
        .link("man:" + line.engine() + "-pull(1)");
  }
}
