package dev.bcl.pipeline.rows;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Condition;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** {@code WHERE}: keeps the rows that match. */
@Component
@VerbOf(noun = "ROWS", name = "WHERE")
public final class Where implements Verb {
  private static final Parameter<Condition> CONDITION =
      Parameter.argument("condition", ParameterType.CONDITION, "Tests joined by and, or and not.");

  @Override
  public Signature signature() {
    return Piped.describing("Keep the rows that match.")
        .details(
            "A test is a field, one of == != < <= > >= ~ !~ in contains, and a value. A field alone tests that it is true or not empty, and \"it\" is the row itself. ~ takes a regular expression. A test on a field that the row lacks never matches, even negated.")
        .with(CONDITION)
        .example(
            "LIST | WHERE size > 10KB and modified > 2d ago", "Large files that changed lately.")
        .example(
            "LIST | WHERE type in [file, link] and name !~ '\\.log$'", "All but folders and logs.");
  }

  @Override
  public Plan plan(Call call) {
    Condition condition = call.get(CONDITION);
    return Piped.plan(
        call,
        "keep the rows that match",
        rows -> Piped.ending(rows.filter(condition::test), condition::finish));
  }
}
