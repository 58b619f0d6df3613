package dev.bcl.adapters.views;

import dev.bcl.adapters.reading.Fields;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code VIEW LIST}: shows the user's views, and the commands that are always tables. */
@Component
@VerbOf(noun = "VIEW", name = "LIST")
public final class ListViews implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing(
            "List your views, and the commands that you see as tables when unpiped.")
        .example("VIEW LIST", "Show them.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "list the views",
            execution ->
                Values.from(
                    Stream.concat(
                            UserViews.SAVED.read(execution).stream()
                                .map(
                                    view -> row(view.text("type"), "columns", view.get("columns"))),
                            UnpipedTables.SAVED.read(execution).stream()
                                .map(
                                    table ->
                                        row(
                                            ShellWords.join(Fields.texts(table.get("command"))),
                                            "unpiped table",
                                            null)))
                        .toList())));
  }

  private static Row row(String name, String kind, @Nullable Value columns) {
    return Row.builder().put("name", name).put("kind", kind).put("columns", columns).build();
  }
}
