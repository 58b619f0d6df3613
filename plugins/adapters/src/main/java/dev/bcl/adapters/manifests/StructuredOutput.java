package dev.bcl.adapters.manifests;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.adapters.reading.Inquiry;
import dev.bcl.adapters.reading.Rank;
import dev.bcl.adapters.reading.RowTypes;
import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.format.Reading;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Reads a tool whose manifest says that it prints JSON lines when asked. */
@Component
@ParserOf(name = "manifest", programs = "*")
@ServiceRanking(Rank.MANIFEST)
public final class StructuredOutput implements OutputParser {
  private static final String VARIABLE = "COMMAND_SHELL_STRUCTURED_OUTPUT";
  private final Manifests manifests;

  @Activate
  public StructuredOutput(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    String program = Commands.program(argv);
    return (Inquiry.isUnderWay()
            ? manifests.findQuietly(program, context)
            : manifests.find(program, context))
        .filter(
            manifest ->
                manifest.givesRows() && !context.variable(VARIABLE).orElse("").equals("none"))
        .map(
            manifest ->
                Reading.of(
                        "manifest",
                        RowTypes.typed(
                            Formats.output(first -> first == '[' ? "json" : "jsonl", context),
                            program))
                    .because(manifest.file() + " says that it prints JSON lines")
                    .requiring(command -> command.env(VARIABLE, "jsonlines")));
  }
}
