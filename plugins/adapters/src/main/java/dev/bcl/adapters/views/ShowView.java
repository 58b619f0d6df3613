package dev.bcl.adapters.views;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code VIEW SHOW}: names the type of the piped rows, with its columns and all its fields. */
@Component
@VerbOf(noun = "VIEW", name = "SHOW")
public final class ShowView implements Verb {
  @Override
  public Signature signature() {
    return Signature.describing(
            "Show the types, the default columns and the fields of the piped rows.")
        .traits(Signature.Trait.READS_INPUT)
        .example("df | VIEW SHOW", "Learn what to give to VIEW SET.");
  }

  @Override
  public Plan plan(Call call) {
    if (!call.input().isPiped()) {
      throw BclException.usage("VIEW SHOW needs rows from a pipe")
          .help("as in: ps aux | VIEW SHOW");
    }
    return Plan.reading(
        Action.yielding(
            "describe the first row",
            execution -> {
              try (Values rows = call.input().values()) {
                if (!(rows.next() instanceof Row row)) {
                  throw BclException.failure("the pipe brought no record")
                      .help("PARSER WHICH says how a command is read");
                }
                List<String> columns =
                    execution.registry().columns(row.types()).stream()
                        .map(FieldPath::toString)
                        .toList();
                return Values.of(
                    Row.builder()
                        .put("types", row.types())
                        .put("columns", columns.isEmpty() ? row.names() : columns)
                        .put("fields", row.names())
                        .build());
              }
            }));
  }
}
