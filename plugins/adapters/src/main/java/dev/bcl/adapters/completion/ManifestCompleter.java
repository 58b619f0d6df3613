package dev.bcl.adapters.completion;

import dev.bcl.adapters.manifests.Manifest;
import dev.bcl.adapters.manifests.Manifests;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.api.Context;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** Asks the command or the bash script that a tool's manifest names. */
@Component(service = Completer.class)
@CompleterOf(name = "native.manifest", programs = "*")
@ServiceRanking(500)
public final class ManifestCompleter extends NativeCompleter {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(commandLine|cursorPosition)}");
  private final Manifests manifests;

  @Activate
  public ManifestCompleter(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  @Override
  List<Candidate> candidates(String program, Completion request) throws IOException {
    Manifest manifest = manifests.findQuietly(program, request).orElse(null);
    if (manifest == null) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (String line :
        manifest
            .completionProgram(request)
            .map(path -> outputOf(command(path, manifest, request), request))
            .orElse("")
            .lines()
            .toList()) {
      candidates.add(candidate(line, request));
    }
    return candidates.isEmpty()
        ? manifest
            .fileAt("tabCompletion.script.bash")
            .map(script -> BashCompleter.ask(script.toString(), program, request))
            .orElse(List.of())
        : candidates;
  }

  private static NativeCommand command(Path executable, Manifest manifest, Completion request) {
    String line =
        ShellWords.join(request.words())
            + " "
            + (request.prefix().isEmpty() ? "" : ShellWords.quote(request.prefix()));
    String cursor = Integer.toString(line.codePointCount(0, line.length()));
    return NativeCommand.of(executable.toString())
        .args(
            manifest.texts("tabCompletion.command.arguments").stream()
                .map(
                    argument ->
                        PLACEHOLDER
                            .matcher(argument)
                            .replaceAll(
                                found ->
                                    Matcher.quoteReplacement(
                                        found.group(1).equals("commandLine") ? line : cursor)))
                .toList());
  }

  /** A line is a word with perhaps a tab and a description, or a JSON record of the two. */
  private static Candidate candidate(String line, Context context) throws IOException {
    List<String> parts = List.of(line.split("\t", 2));
    if (line.startsWith("{\"") && Formats.json("completion", line, context) instanceof Row row) {
      parts = List.of(row.text("text"), row.text("description"));
    }
    return new Candidate(
        parts.get(0),
        parts.size() > 1 ? parts.get(1) : "",
        !parts.get(0).endsWith("/") && !parts.get(0).endsWith("="));
  }
}
