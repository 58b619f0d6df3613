package dev.bcl.bindings.publishing;

import dev.bcl.api.BclException;
import dev.bcl.api.Folder;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.download.Addresses;
import dev.bcl.bindings.index.PublisherKey;
import dev.bcl.bindings.index.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code BINDING PUBLISH}: adds a signed release to a static index. */
@Component
@VerbOf(noun = "BINDING", name = "PUBLISH")
public final class Publish implements Verb {
  private static final Parameter<Argument> FILES =
      Parameter.argument(
              "files", ParameterType.PATH, "A jar, or the binding files that make up one binding.")
          .repeated();
  private static final Parameter<Argument> TO =
      Parameter.option(
              "to", ParameterType.PATH, "The folder of the index, which is made if need be.")
          .required();
  private static final Parameter<String> TAG =
      Parameter.option("tag", ParameterType.TEXT, "A further word that BINDING SEARCH finds it by.")
          .repeated();
  private static final Parameter<Argument> KEY =
      Parameter.option("key", ParameterType.PATH, "A key file to sign with in place of your own.");

  @Override
  public Signature signature() {
    return Signature.describing(
            "Sign a binding and add it to a folder that any web server can serve.")
        .details(
            "Your key is made at first use. Back it up: users accept later versions only from the same key. A published version is never overwritten.")
        .with(FILES, TO, TAG, KEY)
        .example("BINDING PUBLISH target/hello-1.0.0.jar --to site", "Publish a jar.")
        .example(
            "BINDING PUBLISH tar.binding.yaml --to site --tag archives",
            "Pack and publish a binding file.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    List<Path> files = call.all(FILES).stream().map(Argument::path).toList();
    if (files.isEmpty()) {
      return Plan.changing();
    }
    if (Addresses.isUrl(call.get(TO).text())) {
      throw BclException.usage("--to takes a folder")
          .at(call.get(TO).text())
          .help("publish to a folder, then upload or push it.");
    }
    Packer.Packed packed = Packer.pack(files, call);
    var site = new Site(call.get(TO).path().normalize());
    site.requireNew(packed);
    List<String> tags = tags(packed, call.all(TAG));
    Path keyFile =
        call.find(KEY)
            .map(Argument::path)
            .orElseGet(() -> call.folder(Folder.CONFIG).resolve("publisher.key"));
    boolean ownKey = !call.has(KEY);
    return Plan.changing(
        Action.yielding(
            "publish "
                + packed.bundle().name()
                + " "
                + packed.bundle().version()
                + " in "
                + site.folder(),
            run -> {
              if (ownKey && PublisherKey.create(keyFile)) {
                run.note(
                    "Made your publisher key, "
                        + keyFile
                        + ". Keep it secret and back it up: later versions need it.");
              }
              Release release = site.publish(packed, tags, PublisherKey.read(keyFile));
              return Values.of(
                  Row.builder()
                      .put("name", release.name())
                      .put("version", release.version().toString())
                      .put("path", site.folder().resolve(release.file()).toString())
                      .put("sha256", release.sha256())
                      .put("publisher", PublisherKey.fingerprint(release.key()))
                      .build());
            }));
  }

  private static List<String> tags(Packer.Packed packed, List<String> given) throws IOException {
    try (var jar = new JarFile(packed.bundle().path().toFile(), false)) {
      String own =
          Objects.requireNonNullElse(
              jar.getManifest().getMainAttributes().getValue("Bundle-Category"), "");
      return Stream.concat(Stream.of(own), given.stream())
          .flatMap(text -> Stream.of(text.split(",")))
          .map(String::strip)
          .filter(tag -> !tag.isEmpty())
          .distinct()
          .toList();
    }
  }
}
