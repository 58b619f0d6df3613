package dev.bcl.history.verbs;

import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.console.spi.Response;
import dev.bcl.history.store.Store;
import java.time.Instant;
import java.util.Iterator;
import java.util.Optional;

/** What LIST and SEARCH share. */
final class Listing {
  static final Parameter<Long> LIMIT =
      Parameter.option("limit", ParameterType.COUNT, "Only so many of the newest.").alias("n");
  static final Parameter<Instant> SINCE =
      Parameter.option("since", ParameterType.TIME, "Only those since then, such as 2d.");

  private Listing() {}

  /** The responses that hold a text, oldest first, read one at a time. */
  static Plan of(String text, Store store, Call call) {
    return Plan.reading(
        Action.yielding(
            "read the history",
            execution -> {
              Iterator<Long> ids =
                  store
                      .ids(
                          text,
                          call.find(SINCE).orElse(Instant.EPOCH),
                          call.find(LIMIT).orElse(Long.MAX_VALUE),
                          call)
                      .iterator();
              return () -> {
                Optional<Response> next = Optional.empty();
                while (next.isEmpty() && ids.hasNext()) {
                  next = store.withId(ids.next(), call);
                }
                return next.map(Response::toRow).orElse(null);
              };
            }));
  }
}
