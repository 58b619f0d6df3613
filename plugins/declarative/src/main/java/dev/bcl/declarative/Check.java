package dev.bcl.declarative;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.declarative.check.Samples;
import dev.bcl.declarative.pack.BindingFile;
import dev.bcl.declarative.pack.BundleWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code BINDING CHECK}: validates binding files and runs their samples. */
@Component
@VerbOf(noun = "BINDING", name = "CHECK")
public final class Check implements Verb {
  private static final Parameter<Argument> FILES =
      Parameter.argument("file", ParameterType.PATH, "A binding file or a Crescendo definition.")
          .repeated();

  @Override
  public Signature signature() {
    return Signature.describing("Validate a binding file and run its samples.")
        .details(
            "The tool that the file wraps is not run. The file's own scripts are, where a sample needs them.")
        .with(FILES)
        .example("BINDING CHECK notes.binding.yaml", "Check a file before installing it.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        Action.yielding(
            "check the files",
            execution -> {
              List<Value> rows = new ArrayList<>();
              for (Argument file : call.all(FILES)) {
                try {
                  rows.add(check(file, execution));
                } catch (BclException mistake) {
                  execution.report(mistake);
                }
              }
              return Values.from(rows);
            }));
  }

  private static Row check(Argument file, Execution execution) throws IOException {
    BindingFile read = BindingFiles.load(file.path(), execution);
    BundleWriter.write(List.of(read), OutputStream.nullOutputStream());
    List<Samples.Outcome> outcomes = Samples.run(read.binding(), execution);
    List<BclException> failures =
        outcomes.stream().flatMap(outcome -> outcome.failure().stream()).toList();
    failures.forEach(execution::report);
    return Row.builder()
        .put("name", read.binding().name())
        .put("verbs", read.binding().keys("verbs").size())
        .put("samples", outcomes.size())
        .put("failed", failures.size())
        .put("status", failures.isEmpty() ? "ok" : "failed")
        .build();
  }
}
