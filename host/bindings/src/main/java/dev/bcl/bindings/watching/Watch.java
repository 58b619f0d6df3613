package dev.bcl.bindings.watching;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.plan.Step;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Arrival;
import dev.bcl.bindings.changing.Fetching;
import dev.bcl.bindings.changing.Order;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING WATCH}: reloads a binding when its file changes. */
@Component
@VerbOf(noun = "BINDING", name = "WATCH")
public final class Watch implements Verb {
  private static final Parameter<Argument> FILE =
      Parameter.argument(
              "file",
              ParameterType.PATH,
              "A jar or a binding file; with none, the watched ones are listed.")
          .optional();
  private static final Parameter<Boolean> STOP =
      Parameter.flag("stop", "Stop watching the file, or all files. The bindings stay installed.");
  private final Watches watches;

  /** Made by the component runtime. */
  @Activate
  public Watch(@Reference Watches watches) {
    this.watches = watches;
  }

  @Override
  public Signature signature() {
    return Signature.describing(
            "Install a jar or binding file, and reload it in this console whenever it changes.")
        .details(
            "You get the prompt back at once. A change is taken in before the next command, without asking; if it is broken, the last version stays.")
        .with(FILE, STOP)
        .example("BINDING WATCH tar.binding.yaml --yes", "Try each edit as you save it.")
        .example("BINDING WATCH --stop", "Stop watching.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Optional<Path> path = call.find(FILE).map(word -> word.path().normalize());
    if (call.get(STOP)) {
      return stop(
          watches.all().stream()
              .map(Watched::path)
              .filter(file -> !call.has(FILE) || path.equals(Optional.of(file)))
              .toList(),
          path);
    }
    if (path.isEmpty()) {
      return Plan.reading(
          Action.yielding(
              "list the watched files",
              run ->
                  Values.from(
                      watches.all().stream()
                          .map(
                              file ->
                                  Row.builder()
                                      .put("name", file.name())
                                      .put("path", file.path().toString())
                                      .build())
                          .toList())));
    }
    Watched unread = Watched.before(path.get());
    Arrival arrival = Fetching.file(path.get(), call);
    Watched file = unread.withPartsOf(arrival);
    var order = new Order(watches.store(), call, Optional.empty(), false);
    order.add(arrival);
    Plan installation = order.plan();
    List<Step> steps = new ArrayList<>(installation.steps());
    steps.add(
        Action.doing(
            "watch " + file.path(),
            run -> {
              watches.add(file);
              run.note("Watching " + file.path() + " until this console ends.");
            }));
    return Plan.of(Risk.CHANGE, steps).risking(installation.consequences());
  }

  private Plan stop(List<Path> files, Optional<Path> named) {
    if (files.isEmpty() && named.isPresent()) {
      throw BclException.failure(named.get() + " is not being watched");
    }
    return Plan.of(
        Risk.CHANGE,
        files.stream()
            .map(file -> Action.doing("stop watching " + file, run -> watches.remove(file)))
            .toList());
  }
}
