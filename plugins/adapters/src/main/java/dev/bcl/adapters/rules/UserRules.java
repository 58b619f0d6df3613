package dev.bcl.adapters.rules;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Rank;
import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.format.Reading;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Reads a command by the longest of the user's rules that it begins with. */
@Component
@ParserOf(name = "rule", programs = "*")
@ServiceRanking(Rank.RULE)
public final class UserRules implements OutputParser {
  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    return Rule.all(context).stream()
        .filter(rule -> rule.command().get(0).equals(Commands.program(argv)))
        .filter(
            rule ->
                Commands.startsWith(Commands.arguments(argv), Commands.arguments(rule.command())))
        .max(Comparator.comparingInt(rule -> rule.command().size()))
        .map(rule -> rule.reading(context));
  }
}
