package dev.bcl.declarative.draft;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.Progress;
import dev.bcl.api.binding.BindingFormat;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.ShellWords;
import dev.bcl.declarative.binding.Neighbours;
import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.parameter.ParameterSpec;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Drafts a binding file from a program's help, with a verb for each subcommand. */
public final class Drafter {
  private static final String READS =
      "list|ls|show|status|info|inspect|search|get|view|log|logs|diff|version|ps|images|cat|history|tree|freeze|outdated|(list|is|show|get)-.*";
  private static final String DESTROYS =
      "rm|rmi|remove|delete|del|prune|purge|clean|reset|restore|destroy|drop|kill|uninstall|unpublish|autoremove|halt|poweroff|reboot";
  private static final int DEEPEST = 2;
  private static final int MOST_VERBS = 400;

  private final HelpReader reader;
  private final String name;
  private final String noun;
  private final Mapping verbs = new Mapping();
  private int count;

  private Drafter(String program, Context context) {
    reader = new HelpReader(program, context);
    String stem =
        NativeCommand.programName(program)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "")
            .replaceFirst("^(?![a-z])", "tool");
    Neighbours neighbours = new Neighbours(context.registry()::declarations);
    name = neighbours.hasBinding(stem) ? stem + "-tool" : stem;
    noun =
        stem.toUpperCase(Locale.ROOT)
            + (neighbours.hasNoun(stem.toUpperCase(Locale.ROOT)) ? "-TOOL" : "");
  }

  /** The draft, which is a valid binding as it stands. */
  public static BindingFormat.Draft draft(String program, Context context) {
    Path found =
        context
            .findProgram(program)
            .orElseThrow(
                () ->
                    BclException.failure("no program is called \"" + program + "\"")
                        .help("a draft is made from the help of a program on PATH")
                        .at(program));
    try (Progress progress = context.progress("reading the help of " + program)) {
      return new Drafter(
              program.contains("/") ? found.toAbsolutePath().normalize().toString() : program,
              context)
          .write(progress);
    }
  }

  private BindingFormat.Draft write(Progress progress) {
    String text = reader.help(List.of());
    HelpPage page = HelpPage.read(text);
    if (page.subcommands().isEmpty()) {
      HelpPage manual = HelpPage.read(reader.manual());
      // A short help is often only a selection, or only a usage line.
      page =
          manual.options().size() > 2 * page.options().size()
              ? new HelpPage(manual.summary(), manual.options(), Map.of())
              : new HelpPage(
                  manual.summary().isEmpty() ? page.summary() : manual.summary(),
                  page.options(),
                  Map.of());
    }
    String summary =
        page.summary().isEmpty()
            ? "Run " + NativeCommand.programName(reader.program()) + "."
            : page.summary();
    Mapping file =
        new Mapping()
            .comment(
                "Drafted from the help of "
                    + reader.program()
                    + ". Delete what you do not need, check each risk, and\nsay how the output becomes rows. BINDING CHECK finds mistakes.")
            .put("name", name)
            .put("version", "0.1.0")
            .put("description", summary)
            .put("class", new Mapping().put("name", noun).put("summary", summary));
    if (page.subcommands().isEmpty()) {
      if (page.options().isEmpty()) {
        reader
            .context()
            .warn("found no options in the help or the manual page of " + reader.program());
      }
      verb(List.of(), summary, page.options());
    } else if (!explainsSubcommands(page, text)) {
      file.putAny("defaults", new Mapping().putAny("parameters", parameters(page.options())));
      page.subcommands()
          .forEach((word, description) -> verb(List.of(word), description, List.of()));
    } else {
      descend(List.of(), page, progress);
    }
    return new BindingFormat.Draft(name + ".binding.yaml", file.put("verbs", verbs).toYaml());
  }

  /**
   * Whether subcommands answer {@code --help} with a page of their own. The most harmless is asked
   * first, since a tool that does not would really run the others.
   */
  private boolean explainsSubcommands(HelpPage page, String text) {
    Set<String> words = page.subcommands().keySet();
    return Stream.concat(
            words.stream().filter(word -> word.matches(READS)),
            words.stream().filter(word -> !word.matches(DESTROYS)))
        .findFirst()
        .map(word -> reader.help(List.of(word)))
        .filter(
            answer ->
                !answer.equals(text)
                    && (answer.matches("(?is).*(usage|synopsis).*")
                        || !HelpPage.read(answer).options().isEmpty()))
        .isPresent();
  }

  private void descend(List<String> above, HelpPage parent, Progress progress) {
    progress.update(count, -1);
    List<List<String>> paths =
        parent.subcommands().keySet().stream()
            .limit(MOST_VERBS - count)
            .map(word -> Stream.concat(above.stream(), Stream.of(word)).toList())
            .toList();
    List<String> texts = reader.helpOfEach(paths);
    for (int i = 0; i < paths.size() && count < MOST_VERBS; i++) {
      List<String> path = paths.get(i);
      String word = path.get(path.size() - 1);
      String description = parent.subcommands().getOrDefault(word, "");
      HelpPage page = HelpPage.read(texts.get(i));
      boolean isManual = texts.get(i).contains("\nSYNOPSIS\n");
      if (path.size() < DEEPEST
          && !isManual
          && page.subcommands().size() > 1
          && !page.subcommands().containsKey(word)) {
        descend(path, page, progress);
      } else {
        verb(path, description.isEmpty() ? page.summary() : description, page.options());
      }
    }
  }

  private void verb(List<String> path, String summary, List<HelpOption> options) {
    List<String> command = Stream.concat(Stream.of(reader.program()), path.stream()).toList();
    String key = path.isEmpty() ? "RUN" : String.join("-", path).toUpperCase(Locale.ROOT);
    String last =
        path.isEmpty() ? NativeCommand.programName(reader.program()) : path.get(path.size() - 1);
    String sentence = summary.isEmpty() ? "Run " + ShellWords.join(command) + "." : summary;
    Mapping parameters =
        new Mapping()
            .put(
                "operands",
                new Mapping().put("help", "What to act on.").put("position", 0).put("list", true))
            .putAll(parameters(options));
    verbs.put(
        key,
        new Mapping()
            .put("summary", sentence)
            .put(
                "examples",
                List.of(
                    new Mapping().put("command", noun + " " + key).put("description", sentence)))
            .put(
                "risk",
                last.matches(READS) ? "read" : last.matches(DESTROYS) ? "destructive" : "change")
            .put("command", command)
            .put("parameters", parameters)
            .put("samples", List.of(new Mapping().put("argv", command))));
    count++;
  }

  private static Mapping parameters(List<HelpOption> options) {
    Mapping all = new Mapping();
    Set<String> taken = new HashSet<>(List.of("operands"));
    Set<String> flags = new HashSet<>(List.of("--help", "--version", "--usage"));
    for (HelpOption option : options) {
      String word = option.flag().replaceFirst("^-+", "");
      String lower =
          word.matches("[A-Z]")
              ? "upper-" + word.toLowerCase(Locale.ROOT)
              : word.toLowerCase(Locale.ROOT);
      String name =
          ParameterSpec.RESERVED.contains(lower) || lower.matches("instances?|parameters")
              ? "tool-" + lower
              : lower;
      if (flags.add(option.flag()) && taken.add(name)) {
        String flag =
            option.flag() + (option.attached() && option.flag().startsWith("--") ? "=" : "");
        all.put(
            name,
            new Mapping()
                .put(
                    "help",
                    option.description().isEmpty()
                        ? "Pass " + option.flag() + "."
                        : option.description())
                .putAny("type", option.type())
                .putAny("choices", option.choices())
                .putAny(
                    "aliases",
                    option.spellings().stream()
                        .filter(each -> each.matches("-[A-Za-z]"))
                        .map(each -> each.substring(1))
                        .filter(taken::add)
                        .toList())
                .putAny("flag", flag.equals((name.length() == 1 ? "-" : "--") + name) ? "" : flag));
      }
    }
    return all;
  }
}
