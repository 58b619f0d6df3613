package dev.bcl.console.editing;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.value.Row;
import dev.bcl.console.recall.Selections;
import dev.bcl.console.session.Columns;
import dev.bcl.console.session.Threads;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.Selector;
import dev.bcl.console.syntax.Parser;
import java.util.ArrayList;
import java.util.List;

/** Selectors for the recent responses, and the fields of the one that is named. */
record SelectorWords(Typing typing) {
  private static final int RECENT_RESPONSES = 30;

  List<Candidate> candidates() {
    return Threads.within(
            typing.limit(),
            () -> {
              int dot = typing.prefix().indexOf('.', typing.prefix().lastIndexOf('"') + 1);
              if (dot > 0) {
                Selector selector =
                    Parser.parse("", typing.prefix().substring(0, dot))
                        .statements()
                        .get(0)
                        .pipeline()
                        .commands()
                        .get(0)
                        .words()
                        .get(0)
                        .selector()
                        .orElseThrow();
                Row row =
                    new Selections(typing.context(), "")
                        .response(
                            selector.kind() == Selector.Kind.SAME
                                ? new Selector(Selector.Kind.LAST, "", 1, "")
                                : selector)
                        .toRow();
                return row.names().stream()
                    .map(
                        name ->
                            Candidate.of(
                                typing.prefix().substring(0, dot + 1) + name,
                                Columns.fit(TerminalText.oneLine(row.text(name)), 40)))
                    .toList();
              }
              List<Candidate> found =
                  new ArrayList<>(
                      List.of(
                          new Candidate("!!", "the last command", false),
                          new Candidate("!error", "the last one with a problem", false),
                          new Candidate("!same", "the last one of this name", false)));
              for (Response response :
                  typing
                      .session()
                      .host()
                      .store()
                      .orElseThrow()
                      .recent(RECENT_RESPONSES, typing.context())) {
                String name =
                    typing.prefix().matches("!\\d+")
                        ? Long.toString(response.id())
                        : response.request().names().get(0).split(" ")[0];
                if (name.matches("[\\w+-]+")) {
                  found.add(
                      new Candidate(
                          "!" + name,
                          Columns.fit(TerminalText.oneLine(response.request().typed()), 40),
                          false));
                }
              }
              return found;
            })
        .orElse(List.of());
  }
}
