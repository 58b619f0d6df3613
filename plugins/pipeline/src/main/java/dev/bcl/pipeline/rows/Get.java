package dev.bcl.pipeline.rows;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.FieldWatch;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code GET}: gives one field's values. */
@Component
@VerbOf(noun = "ROWS", name = "GET")
public final class Get implements Verb {
  private static final Parameter<FieldPath> FIELD =
      Parameter.argument("field", ParameterType.FIELD, "The field, such as owner.id or ports[0].");

  @Override
  public Signature signature() {
    return Piped.describing("Give the values of one field.")
        .details(
            "Rows that lack the field are left out. From a single record it gives a single value, or the items of a list.")
        .with(FIELD)
        .example("LIST | GET name", "The names, one a line.");
  }

  @Override
  public Plan plan(Call call) {
    FieldWatch field = new FieldWatch(call.get(FIELD));
    return Piped.plan(
        call,
        "give the values of " + field.path(),
        rows -> {
          if (!rows.isSingle()
              && !field.path().segments().isEmpty()
              && field.path().segments().get(0) instanceof FieldPath.Index) {
            return one(field, rows.toValue());
          }
          return rows.isSingle()
              ? one(field, rows.toValue())
              : Values.closing(rows::close, () -> next(field, rows));
        });
  }

  private static Values one(FieldWatch field, Value from) {
    Value value = field.in(from);
    if (value == null) {
      throw field.failure().orElseThrow();
    }
    return Values.of(value);
  }

  private static @Nullable Value next(FieldWatch field, Values rows) throws IOException {
    for (Value row = rows.next(); row != null; row = rows.next()) {
      Value value = field.in(row);
      if (value != null) {
        return value;
      }
    }
    Optional<BclException> failure = field.failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
    return null;
  }
}
