package dev.bcl.pipeline.rows;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** {@code SELECT}: keeps some fields of each row. */
@Component
@VerbOf(noun = "ROWS", name = "SELECT")
public final class Select implements Verb {
  private static final Parameter<FieldPath> FIELDS =
      Parameter.argument("field", ParameterType.FIELD, "A field to keep, such as owner.id.")
          .repeated();

  @Override
  public Signature signature() {
    return Piped.describing("Keep some fields of each row, in the order given.")
        .details("A row that lacks one of them gets null for it.")
        .with(FIELDS)
        .example("LIST | SELECT name size", "Names and sizes alone.");
  }

  @Override
  public Plan plan(Call call) {
    if (call.all(FIELDS).isEmpty()) {
      throw BclException.usage("SELECT needs at least one field");
    }
    Fields fields = new Fields(call.all(FIELDS));
    List<String> labels = IntStream.range(0, fields.size()).mapToObj(fields::label).toList();
    return Piped.plan(
        call,
        "keep the fields " + String.join(", ", labels),
        rows ->
            fields.checked(
                rows.map(
                    row -> {
                      Row.Builder kept =
                          Row.builder()
                              .types(row instanceof Row typed ? typed.types() : List.of())
                              .chosenColumns();
                      Value[] values = fields.of(row);
                      for (int i = 0; i < values.length; i++) {
                        kept.put(labels.get(i), values[i]);
                      }
                      return kept.build();
                    })));
  }
}
