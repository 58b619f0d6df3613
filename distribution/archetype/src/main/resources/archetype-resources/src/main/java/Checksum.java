package ${package};

import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import org.osgi.service.component.annotations.Component;

/** A verb only plans. BCL runs the plan, or shows it for a dry run. */
@Component
@VerbOf(noun = "${noun}", name = "CHECKSUM")
public final class Checksum implements Verb {
  private static final Parameter<String> FILE =
      Parameter.argument("file", ParameterType.TEXT, "The file to read.")
          .completedBy(FileCompleter.NAME);

  @Override
  public Signature signature() {
    return Signature.describing("Show the checksum and size of a file.")
        .with(FILE)
        .example("${noun} CHECKSUM notes.txt", "Show the checksum of notes.txt.");
  }

  @Override
  public Plan plan(Call call) {
    return Plan.reading(
        NativeCommand.of("cksum", "--", call.get(FILE)).parsedBy(CksumParser::decode));
  }
}
