package dev.bcl.snap;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import dev.bcl.api.recovery.RecipeFor;
import dev.bcl.api.recovery.Remedy;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** A snap that runs outside the sandbox is installed only on the user's word. */
@Component
@RecipeFor(programs = "snap")
public final class ClassicConfinement implements Recipe {
  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    if (!attempt.stderr().contains("--classic") || attempt.arguments().contains("--classic")) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.of("snap.classic", "This snap runs without a sandbox.")
            .because(
                "It was published with classic confinement, which snap installs only with --classic.")
            .link("man:snap(8)")
            .remedy(
                Remedy.risky(
                    "install it without a sandbox",
                    List.of("the snap may read and change whatever you may"),
                    attempt.command().args("--classic"))));
  }
}
