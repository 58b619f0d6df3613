package dev.bcl.pipeline.rows;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code SUM}: adds a field up. */
@Component
@VerbOf(noun = "ROWS", name = "SUM")
public final class Sum implements Verb {
  private static final Parameter<FieldPath> FIELD =
      Parameter.argument(
              "field", ParameterType.FIELD, "The field; with none, the values themselves.")
          .optional();

  @Override
  public Signature signature() {
    return Piped.describing("Add up numbers, sizes or durations.")
        .details("The sum is exact. Null and empty fields count for nothing, and no rows give 0.")
        .with(FIELD)
        .example("LIST | SUM size", "The size of this folder's files.");
  }

  @Override
  public Plan plan(Call call) {
    return Piped.plan(
        call,
        "add the values up",
        rows -> {
          Fields field = new Fields(call.all(FIELD));
          Total total = new Total(field.label(0));
          for (Value row = rows.next(); row != null; row = rows.next()) {
            if (row instanceof Row record && !call.has(FIELD)) {
              throw BclException.usage("SUM needs to know which field to add up")
                  .help("the fields are " + String.join(", ", record.names()));
            }
            total.add(field.of(row)[0]);
          }
          field.finish();
          return Values.of(total.value());
        });
  }
}
