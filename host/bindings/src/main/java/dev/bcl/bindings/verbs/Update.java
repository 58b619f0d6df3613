package dev.bcl.bindings.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Order;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING UPDATE}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "UPDATE")
public final class Update extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Update(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return Signature.describing("Swap installed bindings for newer ones, with no restart.")
        .details(
            "A name is fetched again from where it came. With no argument, all that came from your sources are updated. If a new version fails, the old ones go on working.")
        .instances(Signature.Instances.OPTIONAL)
        .with(Install.BINDINGS.completedBy(NameCompleter.NAME), Install.SOURCE)
        .example("BINDING UPDATE hello --yes", "Update one binding.")
        .example("BINDING UPDATE --yes", "Update all that came from your sources.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    List<Argument> words = Install.words(call);
    if (words.isEmpty() && call.has(Install.BINDINGS)) {
      return Plan.changing();
    }
    var order = new Order(store, call, call.find(Install.SOURCE), true);
    for (Argument word : words) {
      order.add(word);
    }
    if (words.isEmpty()) {
      order.addAllPublished();
    }
    return order.plan();
  }
}
