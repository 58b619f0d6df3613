package dev.bcl.adapters.completion;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.Context;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.NativeCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Completes options from a program's manual page, or from that of its subcommand. */
@Component(service = Completer.class)
@CompleterOf(name = "native.man", programs = "*")
@ServiceRanking(-400)
public final class ManCompleter extends NativeCompleter {
  private static final Pattern PAGE_NAME = Pattern.compile("\\w[\\w.+-]*");
  private final Map<Path, List<Candidate>> pages = new ConcurrentHashMap<>();

  @Override
  List<Candidate> candidates(String program, Completion request) {
    Optional<Path> man = Commands.onPath("man", request);
    if (!request.prefix().startsWith("-") || man.isEmpty()) {
      return List.of();
    }
    Stream<String> subcommand =
        request.words().stream()
            .skip(1)
            .filter(word -> !word.startsWith("-"))
            .limit(1)
            .map(word -> program + "-" + word);
    return Stream.concat(subcommand, Stream.of(program))
        .filter(PAGE_NAME.asMatchPredicate())
        .map(page -> options(NativeCommand.of(man.get().toString()), page, request))
        .filter(options -> !options.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Candidate> options(NativeCommand man, String page, Context context) {
    NativeCommand plain =
        man.untranslated()
            .withoutEnv("MANOPT", "MAN_KEEP_FORMATTING")
            .env("MANWIDTH", "1000")
            .env("MANPAGER", "cat");
    Optional<Path> file =
        outputOf(plain.args("-w", page), context).lines().findFirst().map(context::path);
    if (file.isEmpty()) {
      return List.of();
    }
    List<Candidate> options = pages.getOrDefault(file.get(), List.of());
    if (options.isEmpty()) {
      options = ManPage.options(outputOf(plain.args(page), context));
      pages.put(file.get(), options);
    }
    return options;
  }
}
