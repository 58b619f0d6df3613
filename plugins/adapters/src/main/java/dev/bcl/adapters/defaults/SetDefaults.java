package dev.bcl.adapters.defaults;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** {@code DEFAULTS SET}: saves a command's default arguments. */
@Component
@VerbOf(noun = "DEFAULTS", name = "SET")
public final class SetDefaults implements Verb {
  private static final Parameter<String> COMMAND =
      Parameter.rest(
              "command",
              "The program and any subcommand, with the options to add before and after it.")
          .required();
  private static final Set<String> OF_EVERY_VERB =
      Set.of("--dry-run", "--help", "--plan-for", "--yes");

  @Override
  public Signature signature() {
    return Signature.describing(
            "Add arguments to a native command whenever it is typed at the console.")
        .details(
            "Write the command as it should run: its first bare words are the subcommand. Before a subcommand, write an option with its value as"
                + " --name=value or '-n value'. Scripts, and commands written with ^, get no defaults.")
        .with(COMMAND)
        .example("DEFAULTS SET grep --color=auto", "Add an option to every grep.")
        .example(
            "DEFAULTS SET docker --debug run --rm", "Add options before and after a subcommand.");
  }

  @Override
  public Plan plan(Call call) {
    List<String> words = Commands.named(call.all(COMMAND));
    refuseTwoReadings(words);
    DefaultArguments defaults = DefaultArguments.written(words.get(0), Commands.arguments(words));
    String command = ShellWords.join(defaults.command());
    if (defaults.before().isEmpty() && defaults.after().isEmpty()) {
      throw BclException.usage("there is no option to add to " + command)
          .help("write the command as it should run, as in DEFAULTS SET docker run --rm");
    }
    return Plan.changing(
        Action.doing(
            "run " + command + " as " + defaults.result(),
            execution -> {
              DefaultArguments.SAVED.put(execution, "command", defaults.toRow());
              if (defaults.after().isEmpty()) {
                execution.note(
                    "This applies to \""
                        + command
                        + "\". If \""
                        + defaults.command().get(1)
                        + "\" is an option's value, remove it and quote the two as one word.");
              }
            }));
  }

  private static void refuseTwoReadings(List<String> words) {
    for (String word : words.stream().takeWhile(next -> !next.equals("--")).toList()) {
      if (OF_EVERY_VERB.contains(word)) {
        throw BclException.usage(
                word + " could be meant for " + words.get(0) + " or for DEFAULTS SET")
            .at(word)
            .help(
                "to add it to "
                    + words.get(0)
                    + ", write -- before it; for DEFAULTS SET, write it before the program");
      }
    }
  }
}
