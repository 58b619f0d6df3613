package dev.bcl.declarative;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.AtomicFile;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.declarative.binding.Neighbours;
import dev.bcl.declarative.crescendo.Crescendo;
import dev.bcl.declarative.document.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code BINDING CONVERT}: writes a Crescendo definition as a binding file. */
@Component
@VerbOf(noun = "BINDING", name = "CONVERT")
public final class Convert implements Verb {
  private static final Parameter<Argument> FILE =
      Parameter.argument("file", ParameterType.PATH, "A Crescendo definition.");

  @Override
  public Signature signature() {
    return Signature.describing("Write a PowerShell Crescendo definition as a binding file.")
        .details(
            "The file is NAME.binding.yaml in the working directory. A comment that begins with REVIEW marks each thing that needs a person.")
        .with(FILE)
        .example("BINDING CONVERT docker.crescendo.json", "Write docker.binding.yaml.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    Argument file = call.get(FILE);
    Node root = BindingFiles.parse(file.path(), call);
    if (!Crescendo.describes(root)) {
      throw BclException.failure(
              file.text()
                  + " is no Crescendo definition: it has neither Commands nor an OriginalName")
          .at(file.text());
    }
    Crescendo converted = Crescendo.convert(root, new Neighbours(call.registry()::declarations));
    Path target = call.path(converted.fileName());
    Action write =
        Action.yielding(
            "write " + converted.fileName(),
            execution -> {
              AtomicFile.write(target, converted.yaml());
              converted.warnings().forEach(execution::warn);
              return Values.of(Value.of(converted.fileName()));
            });
    return Plan.changing(write)
        .previewing(converted.yaml())
        .risking(
            Files.exists(target, NOFOLLOW_LINKS)
                ? List.of("replaces " + converted.fileName())
                : List.of());
  }
}
