package dev.bcl.pipeline.rows;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.ValueOrder;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code SORT}: orders rows, and so holds them all. */
@Component
@VerbOf(noun = "ROWS", name = "SORT")
public final class Sort implements Verb {
  private static final Parameter<FieldPath> FIELDS =
      Parameter.argument("field", ParameterType.FIELD, "A field to sort by; later ones break ties.")
          .optional()
          .repeated();
  private static final Parameter<Boolean> DESCENDING =
      Parameter.flag("descending", "Put the largest first.");

  private record Keyed(List<Value> key, Value row) {}

  @Override
  public Signature signature() {
    return Piped.describing("Order rows by their fields, or plain values by themselves.")
        .details(
            "Equal rows keep their order. Null and missing fields come last in both directions.")
        .with(FIELDS, DESCENDING)
        .example("LIST | SORT size name --descending", "The largest first.");
  }

  @Override
  public Plan plan(Call call) {
    int direction = call.get(DESCENDING) ? -1 : 1;
    return Piped.plan(
        call,
        "sort the rows",
        rows -> {
          Fields fields = new Fields(call.all(FIELDS));
          List<Keyed> all = new ArrayList<>();
          Headroom headroom = new Headroom("SORT");
          for (Value row = rows.next(); row != null; row = rows.next()) {
            all.add(new Keyed(List.of(fields.of(row)), row));
            headroom.check();
          }
          fields.finish();
          all.sort((left, right) -> compare(left.key(), right.key(), direction));
          Iterator<Keyed> sorted = all.iterator();
          return () -> sorted.hasNext() ? sorted.next().row() : null;
        });
  }

  private static int compare(List<Value> left, List<Value> right, int direction) {
    for (int i = 0; i < left.size(); i++) {
      int order = Integer.signum(ValueOrder.compare(left.get(i), right.get(i)));
      if (order != 0) {
        return (left.get(i) instanceof Value.Null || right.get(i) instanceof Value.Null)
            ? order
            : order * direction;
      }
    }
    return 0;
  }
}
