package dev.bcl.declarative.component;

import dev.bcl.api.Context;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Recipe;
import java.io.IOException;
import java.util.Optional;
import org.osgi.service.component.ComponentContext;

/** A recipe of a binding file. */
public final class DeclaredRecipe implements Recipe {
  private final Recipe recipe;

  public DeclaredRecipe(ComponentContext component) throws IOException {
    recipe = PackedFiles.binding(component).recipe(PackedFiles.key(component));
  }

  @Override
  public Optional<Problem> diagnose(Attempt attempt, Context context) {
    return recipe.diagnose(attempt, context);
  }
}
