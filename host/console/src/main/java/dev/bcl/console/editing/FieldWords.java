package dev.bcl.console.editing;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.console.display.Cells;
import dev.bcl.console.recall.Selections;
import dev.bcl.console.recall.StoredValues;
import dev.bcl.console.registry.Declared;
import dev.bcl.console.routing.Route;
import dev.bcl.console.routing.Router;
import dev.bcl.console.session.Columns;
import dev.bcl.console.session.Host;
import dev.bcl.console.session.Threads;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.Selector;
import dev.bcl.console.syntax.Script;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The fields that the first command of a pipeline gives. Nothing is run: they come from its last
 * response, or else from its class's view.
 */
record FieldWords(Typing typing, Script.Command source) {
  private static final int RESPONSES_TRIED = 5;

  List<Candidate> candidates() {
    return Threads.within(
            typing.limit(),
            () -> {
              Route route = Router.guess(source, typing.session()).orElseThrow();
              String name =
                  route instanceof Route.ToVerb call
                          && call.instances().isEmpty()
                          && call.arguments().isEmpty()
                      ? Selections.nameOf(route, typing.session())
                      : source.span().text();
              for (int nth = 1; nth <= RESPONSES_TRIED; nth++) {
                Optional<Row> row = firstRow(name, nth);
                if (row.isPresent()) {
                  return row.get().names().stream()
                      .map(
                          field ->
                              Candidate.of(
                                  FieldPath.of(field).toString(),
                                  Columns.fit(Cells.of(requireNonNull(row.get().get(field))), 40)))
                      .toList();
                }
              }
              return route instanceof Route.ToVerb call && call.verb() != null
                  ? columns(call.verb())
                  : List.<Candidate>of();
            })
        .orElse(List.of());
  }

  /** A later stage may have changed the rows, so only a command that stood alone counts. */
  private Optional<Row> firstRow(String name, int nth) throws IOException {
    Host host = typing.session().host();
    Optional<Response> response =
        host.store()
            .flatMap(
                store ->
                    store.find(
                        new Selector(Selector.Kind.NAMED, name, nth, ""),
                        host.name(),
                        typing.context()))
            .filter(
                found ->
                    found.request().stages().size() == 1
                        && StoredValues.areWhole(found, typing.context()));
    if (response.isEmpty()) {
      return Optional.empty();
    }
    try (Values values = StoredValues.of(response.get(), typing.context())) {
      return values.next() instanceof Row row ? Optional.of(row) : Optional.empty();
    }
  }

  private List<Candidate> columns(Declared verb) {
    List<String> types =
        typing
            .vocabulary()
            .noun(typing.vocabulary().classOf(verb))
            .map(noun -> noun.list("types"))
            .orElse(List.of());
    return verb.text("name").equals("LIST")
        ? typing.context().registry().columns(types).stream()
            .map(column -> Candidate.of(column.toString()))
            .toList()
        : List.of();
  }
}
