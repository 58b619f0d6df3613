package dev.bcl.bindings.sources;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code BINDING SOURCE}: the places that bindings are installed from by name. */
@Component
@VerbOf(noun = "BINDING", name = "SOURCE")
public final class SourceVerb implements Verb {
  private enum Operation {
    LIST,
    ADD,
    REMOVE
  }

  private static final Parameter<Operation> OPERATION =
      Parameter.argument(
              "operation", ParameterType.choice(Operation.class), "What to do with the sources.")
          .orElse(Operation.LIST);
  private static final Parameter<String> LOCATION =
      Parameter.argument("location", ParameterType.TEXT, "The URL or folder that holds index.json.")
          .optional()
          .completedBy(SourceCompleter.NAME);

  @Override
  public Signature signature() {
    return Signature.describing("List, add or remove the places that bindings are installed from.")
        .details(
            "A source is a folder made by BINDING PUBLISH, on disk or served over https. None is built in.")
        .with(OPERATION, LOCATION)
        .example("BINDING SOURCE add site", "Add a folder; a URL is added in the same way.")
        .example("BINDING SOURCE list", "Show the sources.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    var list = new SourceList(call);
    if (call.get(OPERATION) == Operation.LIST) {
      if (call.has(LOCATION)) {
        throw BclException.usage("BINDING SOURCE list takes no location");
      }
      return Plan.reading(
          Action.yielding(
              "list the sources",
              run ->
                  Values.from(
                      list.read().stream()
                          .map(source -> Row.builder().put("location", source.text()).build())
                          .toList())));
    }
    String word =
        call.find(LOCATION)
            .filter(text -> !text.isBlank() && text.lines().count() == 1)
            .orElseThrow(() -> BclException.usage("a location is required: one URL or folder"));
    if (call.get(OPERATION) == Operation.REMOVE) {
      Location source = list.named(word);
      return Plan.changing(
          Action.doing(
              "remove the source " + source,
              run -> {
                list.remove(source);
                run.note("Removed the source " + source + ". What came from it stays installed.");
              }));
    }
    Location source = Location.of(word, call);
    return Plan.changing(
        Action.doing(
            "add the source " + source,
            run -> {
              long count = new Sources(run).in(source).stream().map(Offer::name).distinct().count();
              list.add(source);
              run.note(
                  "Added the source "
                      + source
                      + ", which has "
                      + count
                      + (count == 1 ? " binding." : " bindings."));
            }));
  }
}
