package dev.bcl.adapters.choice;

import dev.bcl.adapters.manifests.Manifest;
import dev.bcl.adapters.manifests.ManifestBundles;
import dev.bcl.adapters.manifests.Manifests;
import dev.bcl.adapters.programs.AdapterProgram;
import dev.bcl.api.BclException;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code PARSER TRUST}: agrees to an adapter program, or to the bundles of a manifest. */
@Component
@VerbOf(noun = "PARSER", name = "TRUST")
@CompleterOf(name = "parser.adapter")
public final class Trust implements Verb, Completer {
  private static final Parameter<String> NAME =
      Parameter.argument(
              "name",
              ParameterType.TEXT,
              "An adapter program, or a program whose manifest names a bundle.")
          .completedBy("parser.adapter");
  private static final Parameter<Boolean> REVOKE =
      Parameter.flag("revoke", "Stop running the adapter program.");
  private final Manifests manifests;

  @Activate
  public Trust(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  @Override
  public List<Candidate> complete(Completion request) {
    return AdapterProgram.all(request).stream()
        .map(adapter -> Candidate.of(adapter.name(), adapter.path().toString()))
        .toList();
  }

  @Override
  public Signature signature() {
    return Signature.describing(
            "Let an adapter program run, or load the bundles that a tool's manifest names.")
        .details("An adapter is trusted by its path, so another program of the same name is not.")
        .with(NAME, REVOKE)
        .example("PARSER TRUST uptime-json --yes", "Read uptime through that program from now on.")
        .example("PARSER TRUST az --yes", "Install the bundles that come with az.");
  }

  @Override
  public Plan plan(Call call) {
    String typed = call.get(NAME);
    String name = NativeCommand.programName(typed);
    boolean agreed = !call.get(REVOKE);
    Optional<AdapterProgram> found =
        AdapterProgram.named(name, call)
            .filter(
                adapter ->
                    name.equals(typed) || adapter.path().equals(call.path(typed).normalize()));
    if (found.isPresent()) {
      AdapterProgram adapter = found.get();
      return Plan.changing(
              Action.doing(
                  (agreed ? "trust " : "stop trusting ") + adapter.path(),
                  execution -> adapter.trust(agreed, execution)))
          .risking(agreed ? List.of(adapter.consequence()) : List.of());
    }
    Manifest manifest =
        manifests
            .find(name, call)
            .filter(candidate -> !candidate.bundles().isEmpty())
            .orElseThrow(
                () ->
                    BclException.failure(
                            "\""
                                + typed
                                + "\" is no adapter program on PATH, and has no manifest that names a bundle")
                        .at(typed)
                        .help(
                            AdapterProgram.serving(name, call).stream()
                                .findFirst()
                                .map(adapter -> "did you mean \"" + adapter.name() + "\"?")
                                .orElse(
                                    "an adapter's name ends in -json or -adapter; PARSER LIST shows them")));
    if (!agreed) {
      throw BclException.usage("a manifest's bundle is a binding once it is installed")
          .at("--revoke")
          .help("BINDING LIST shows it, and BINDING REMOVE removes it");
    }
    return ManifestBundles.installation(manifest);
  }
}
