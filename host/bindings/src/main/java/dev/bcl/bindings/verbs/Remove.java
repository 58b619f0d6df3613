package dev.bcl.bindings.verbs;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Fetching;
import dev.bcl.bindings.changing.Known;
import dev.bcl.bindings.index.Facts;
import dev.bcl.launcher.container.Catalog;
import dev.bcl.launcher.container.Container;
import dev.bcl.launcher.container.Installed;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING REMOVE}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "REMOVE")
public final class Remove extends StoreVerb {
  /** Made by the component runtime. */
  @Activate
  public Remove(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return onBindings("Remove installed bindings.")
        .details(
            "One that others need stays unless they go with it. BCL asks only where the file that it came from is gone.")
        .example("BINDING REMOVE hello", "Remove a binding.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Catalog catalog = store.catalog();
    List<String> names = names(call);
    names.forEach(name -> Known.installed(name, catalog));
    List<String> lastCopies =
        names.stream()
            .filter(
                name -> {
                  String source = catalog.installed().fact(name, Facts.SOURCE);
                  return !Fetching.isRemote(source)
                      && !Files.exists(call.path(source))
                      && !catalog.broken().containsKey(name);
                })
            .map(
                name ->
                    name
                        + " cannot be installed again from "
                        + catalog.installed().fact(name, Facts.SOURCE)
                        + ", which is gone")
            .toList();
    return store
        .planEach("remove", names, Installed::without, name -> "Removed " + name + ".")
        .risking(lastCopies);
  }
}
