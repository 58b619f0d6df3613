package dev.bcl.bindings.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Order;
import dev.bcl.bindings.sources.SourceCompleter;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING INSTALL}. */
@Component(service = Verb.class)
@VerbOf(noun = "BINDING", name = "INSTALL")
public final class Install extends StoreVerb {
  static final Parameter<Argument> BINDINGS =
      Parameter.argument(
              "bindings",
              ParameterType.PATH,
              "Each a name, name@version, jar, binding file, URL or mvn:group/artifact/version.")
          .optional()
          .repeated();
  static final Parameter<String> SOURCE =
      Parameter.option("source", ParameterType.TEXT, "The one of your sources to take names from.")
          .completedBy(SourceCompleter.NAME);
  private static final Parameter<String> SHA256 =
      Parameter.option("sha256", ParameterType.TEXT, "The checksum that the one jar must have.");

  /** Made by the component runtime. */
  @Activate
  public Install(@Reference Container container) {
    super(container);
  }

  @Override
  public Signature signature() {
    return Signature.describing("Install bindings, with those that they need.")
        .details(
            "A binding runs with your rights, so BCL shows what it adds and asks first. By name, you get the newest version that this BCL can run. All go in, or none does.")
        .instances(Signature.Instances.OPTIONAL)
        .with(BINDINGS, SOURCE, SHA256)
        .example("BINDING INSTALL hello@1.0.0 --yes", "Install one version from your sources.")
        .example("BINDING INSTALL tar.binding.yaml --yes", "Install a binding file.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    List<Argument> words = words(call);
    if (words.isEmpty()) {
      if (call.has(BINDINGS)) {
        return Plan.changing();
      }
      throw BclException.usage("BINDING INSTALL needs a name, a file or a URL")
          .help("BINDING SEARCH lists what your sources have.");
    }
    var order = new Order(store, call, call.find(SOURCE), false);
    for (Argument word : words) {
      order.add(word);
    }
    call.find(SHA256).ifPresent(order::requireChecksum);
    return order.plan();
  }

  static List<Argument> words(Call call) {
    return Stream.concat(call.instances().stream(), call.all(BINDINGS).stream()).toList();
  }
}
