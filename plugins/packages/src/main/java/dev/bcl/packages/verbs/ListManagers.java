package dev.bcl.packages.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Managers;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.PackageManager;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE MANAGERS}: what each manager can do here. */
@Component
@VerbOf(noun = "PACKAGE", name = "MANAGERS")
public final class ListManagers implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("List the package managers, with what each can do on this machine.")
        .example("PACKAGE MANAGERS | WHERE available", "List the managers that are installed.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "look for the managers",
            execution ->
                Values.from(
                    Managers.ask(
                            Managers.known(execution),
                            execution,
                            manager -> row(manager, execution))
                        .values())));
  }

  private static Row row(PackageManager manager, Context context) {
    Optional<Path> program = manager.program(context);
    Set<Ability> abilities = program.isPresent() ? manager.abilities(context) : Set.of();
    return Row.builder()
        .put("manager", manager.name())
        .put("available", program.isPresent())
        .put(
            "can",
            abilities.stream()
                .sorted()
                .map(ability -> ability.name().toLowerCase(Locale.ROOT))
                .toList())
        .put("needs_root", program.isPresent() && manager.needsRoot(context))
        .put("path", program)
        .build();
  }
}
