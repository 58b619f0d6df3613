package dev.bcl.packages.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.packages.inventory.Executable;
import dev.bcl.packages.inventory.Inventory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code PACKAGE WHICH}: what a name runs, and who put it there. */
@Component
@VerbOf(noun = "PACKAGE", name = "WHICH")
public final class Which implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing("Show the executable that a name runs, then those that it shadows.")
        .details("Links, alternatives and the shims of pyenv and rustup are followed to the owner.")
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES)
        .example("PACKAGE WHICH awk", "Find the package behind awk.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "find the owners on PATH",
            execution -> {
              Inventory inventory = Inventory.of(Optional.empty(), execution);
              List<Row> rows = new ArrayList<>();
              for (String word :
                  call.instances().stream().map(Argument::text).distinct().toList()) {
                List<Executable> found = inventory.which(word);
                if (found.isEmpty()) {
                  execution.report(missing(word, inventory));
                }
                found.forEach(executable -> rows.add(executable.row()));
              }
              return Values.from(rows);
            }));
  }

  private static BclException missing(String word, Inventory inventory) {
    String help = "PACKAGE SEARCH " + ShellWords.quote(word) + " looks for a package.";
    for (Executable each : inventory.executables(inventory.packages())) {
      if (each.name().equals(word) || each.owner().orElseThrow().name().equals(word)) {
        help = each.owner().orElseThrow() + " has " + each.path();
      }
    }
    return BclException.failure("no executable \"" + word + "\" on PATH").at(word).help(help);
  }
}
