package dev.bcl.config.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.config.files.Sources;
import dev.bcl.config.store.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** {@code CONFIG SOURCES}: the settings that are known by name on this machine. */
@Component
@VerbOf(noun = "CONFIG", name = "SOURCES")
public final class ListSources implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the applications, schemas and domains that are found here.")
        .example("CONFIG SOURCES | WHERE name == git", "See where git's settings are.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "look for settings",
            execution ->
                Values.from(Sources.found(execution).stream().map(ListSources::row).toList())));
  }

  private static Row row(Location location) {
    Path file = location.file();
    return Row.ofType("config-source")
        .put("name", location.name())
        .put("scope", location.scope().isEmpty() ? null : location.scope())
        .put("format", location.format())
        .put("exists", file == null || Files.exists(file))
        .put("file", file)
        .build();
  }
}
