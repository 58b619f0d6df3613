package dev.bcl.adapters.flags;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.adapters.reading.Rank;
import dev.bcl.adapters.reading.RowTypes;
import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.format.Reading;
import dev.bcl.api.plan.NativeCommand;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Hands the output of a command that nothing else reads to jc, where that is installed. */
@Component
@ParserOf(name = "jc", programs = "*")
@ServiceRanking(Rank.JC)
public final class Jc implements OutputParser {
  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    return CommandTable.JC
        .nameOf(argv)
        .flatMap(
            parser ->
                Commands.onPath("jc", context)
                    .map(
                        jc ->
                            Reading.of(
                                    "jc",
                                    RowTypes.typed(
                                        Formats.output("json", context),
                                        parser,
                                        Commands.program(argv)))
                                .because("jc is installed, and reads it with --" + parser)
                                .preferring(NativeCommand::untranslated)
                                .through(
                                    NativeCommand.of(jc.toString(), "--" + parser)
                                        .untranslated())));
  }
}
