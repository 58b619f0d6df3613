package dev.bcl.adapters.manifests;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code PARSER CHECK}: validates manifests. */
@Component
@VerbOf(noun = "PARSER", name = "CHECK")
public final class CheckManifest implements Verb {
  private static final Parameter<Argument> FILE =
      Parameter.argument("file", ParameterType.PATH, "The manifest.").repeated();

  @Override
  public Signature signature() {
    return Signature.describing(
            "Check a command manifest against its schema, and the files that it names.")
        .with(FILE)
        .example("PARSER CHECK az.command.json", "Find what is wrong before shipping it.");
  }

  @Override
  public Plan plan(Call call) {
    List<Argument> files = call.all(FILE);
    return Plan.reading(
        Action.yielding(
            "check the manifests",
            execution -> {
              List<Row> valid = new ArrayList<>();
              for (Argument file : files) {
                try {
                  valid.add(checked(file.path(), execution));
                } catch (IOException unreadable) {
                  execution.report(
                      BclException.failure("cannot read " + file.text(), unreadable)
                          .at(file.text()));
                } catch (BclException broken) {
                  execution.report(broken);
                }
              }
              return Values.from(valid);
            }));
  }

  private static Row checked(Path file, Context context) throws IOException {
    Manifest manifest = Manifest.read(file, context);
    for (String key :
        Stream.concat(
                Stream.of("help.path", "tabCompletion.script.bash"), Manifest.BUNDLES.stream())
            .toList()) {
      manifest
          .fileAt(key)
          .filter(named -> !Files.isRegularFile(named))
          .ifPresent(named -> context.warn(key + " names " + named + ", which is no file"));
    }
    if (!manifest.text("tabCompletion.command").isEmpty()
        && manifest.completionProgram(context).isEmpty()) {
      context.warn("tabCompletion.command.executable is not beside the manifest or on PATH");
    }
    if (Commands.onPath(manifest.program(), context).isEmpty()
        && Commands.filesIn(
                file.resolveSibling(""),
                name -> NativeCommand.programName(name).equals(manifest.program()))
            .isEmpty()) {
      context.warn(
          "the executable \"" + manifest.program() + "\" is not beside the manifest or on PATH");
    }
    if (!file.toString().endsWith(".command.json")) {
      context.warn("it will only be found under a name that ends in .command.json");
    }
    List<String> keys = Schema.shipped(context).keys();
    manifest.content().names().stream()
        .filter(key -> !keys.contains(key))
        .forEach(
            key ->
                Suggestions.didYouMean(key, keys)
                    .ifPresent(
                        question -> context.warn("\"" + key + "\" is ignored; " + question)));
    return Row.builder()
        .put("file", file)
        .put("executable", manifest.program())
        .put("status", "valid")
        .build();
  }
}
