package dev.bcl.adapters.completion;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Fields;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Asks carapace, where that is installed. */
@Component(service = Completer.class)
@CompleterOf(name = "native.carapace", programs = "*")
@ServiceRanking(-100)
public final class Carapace extends NativeCompleter {
  @Override
  List<Candidate> candidates(String program, Completion request) throws IOException {
    String answer =
        Commands.onPath("carapace", request)
            .filter(carapace -> !program.startsWith("-"))
            .map(
                carapace ->
                    outputOf(
                        NativeCommand.of(carapace.toString(), program, "export")
                            .args(inertWords(program, request)),
                        request))
            .orElse("");
    if (!answer.stripLeading().startsWith("{")
        || !(Formats.json("carapace", answer, request) instanceof Row export)) {
      return List.of();
    }
    String openEndings = export.text("nospace");
    return Fields.items(export.get("values")).stream()
        .map(
            item -> {
              String text = Fields.text(item, "value");
              return new Candidate(
                  text,
                  Fields.text(item, "description"),
                  openEndings
                      .chars()
                      .noneMatch(last -> last == '*' || text.endsWith(Character.toString(last))));
            })
        .toList();
  }
}
