package dev.bcl.history.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.console.spi.Recollection;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.Selector;
import dev.bcl.history.store.Store;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Finds the responses that a verb of HISTORY was given. */
public record Chosen(Store store, Call call) {
  private static final Duration STALE = Duration.ofMinutes(10);

  /** What the console offers beyond the API. */
  public Recollection recollection() {
    return (Recollection) call;
  }

  /** The response that an instance names. */
  public Response of(Argument instance) {
    if (!instance.text().matches("[0-9]{1,18}")) {
      throw BclException.usage("\"" + instance.text() + "\" names no response")
          .help("write a selector such as !error, or an id from HISTORY LIST")
          .at(instance.text());
    }
    return store
        .withId(Long.parseLong(instance.text()), call)
        .orElseThrow(
            () ->
                BclException.failure("there is no response " + instance.text())
                    .at(instance.text()));
  }

  /** The one instance, or with none the last response of a kind. */
  public Response one(Selector.Kind fallback) {
    if (call.instances().size() > 1) {
      throw BclException.usage(
              "this verb takes one response, but was given " + call.instances().size())
          .help("FIRST or LAST picks one");
    }
    return call.instance()
        .map(this::of)
        .or(() -> store.find(new Selector(fallback, "", 1, ""), recollection().console(), call))
        .orElseThrow(
            () ->
                BclException.failure(
                    fallback == Selector.Kind.ERROR
                        ? "no command in history has failed"
                        : "there is no earlier command"));
  }

  /** Why to ask first: nobody named this response, and it is neither this console's nor recent. */
  public List<String> concerns(Response response) {
    boolean stale =
        call.instances().isEmpty()
            && !response.console().equals(recollection().console())
            && response.started().plus(response.duration()).plus(STALE).isBefore(Instant.now());
    return stale
        ? List.of(
            "act on a command from another console, over ten minutes ago, in "
                + response.request().directory()
                + ": "
                + response.request().typed())
        : List.of();
  }
}
