package dev.bcl.containers.image;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.containers.engine.Engine;
import dev.bcl.containers.planning.Plans;
import dev.bcl.containers.query.Engines;
import dev.bcl.containers.query.Names;
import dev.bcl.containers.query.Rows;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code IMAGE IMPORT}: one verb for both kinds of archive, told apart by what they hold. */
@Component
@VerbOf(noun = "IMAGE", name = "IMPORT")
public final class Import implements Verb {
  private static final Parameter<Argument> ARCHIVE =
      Parameter.argument(
          "archive",
          ParameterType.PATH,
          "A tar archive: one that EXPORT wrote, or one of a root folder.");
  private static final Parameter<String> NAME =
      Parameter.argument(
              "name",
              ParameterType.TEXT,
              "The name for a root folder's image; by default the archive's.")
          .optional();

  @Override
  public Signature signature() {
    return Signature.describing("Add images from an archive.")
        .instances(Signature.Instances.OPTIONAL)
        .with(ARCHIVE, NAME, Engines.OPTION)
        .example("IMAGE IMPORT rootfs.tar base:1", "Make an image from a root folder.")
        .example("IMAGE IMPORT saved.tar", "Load exported images, with their names.");
  }

  @Override
  public Plan plan(Call call) {
    Argument archive = call.get(ARCHIVE);
    if (!Files.isRegularFile(archive.path())) {
      throw BclException.failure(
              "cannot import \""
                  + archive.text()
                  + "\": "
                  + (Files.exists(archive.path())
                      ? "not a regular file"
                      : "No such file or directory"))
          .at(archive.text());
    }
    List<String> names =
        Stream.concat(call.instances().stream().map(Argument::text), call.find(NAME).stream())
            .map(Names::image)
            .toList();
    if (names.size() > 1) {
      throw BclException.usage("the image takes one name, but " + names.size() + " were given");
    }
    boolean exported = holdsImages(archive.path(), call).orElse(names.isEmpty());
    if (exported && !names.isEmpty()) {
      throw BclException.usage(
              archive.text() + " holds exported images, which keep their own names")
          .at(names.get(0))
          .help("leave the name out");
    }
    Engine engine = Engines.forNew(Engines.of(call), call);
    if (exported) {
      return Plans.reporting(
          Engines.store(engine).load(archive.path()),
          Row.builder().put("archive", archive.path()).put("engine", engine.name()).build());
    }
    String name = names.isEmpty() ? Names.image(nameFor(archive.path())) : names.get(0);
    return Plans.reporting(
        Engines.store(engine).importRoot(archive.path(), name), Rows.newImage(name, engine));
  }

  /** Empty if tar is missing or too slow to tell. */
  private static Optional<Boolean> holdsImages(Path archive, Call call) {
    NativeCommand list =
        NativeCommand.of(
                "tar", "-tf", archive.toString(), "manifest.json", "oci-layout", "./oci-layout")
            .untranslated();
    CommandResult result;
    try {
      result = call.lookUp(list);
    } catch (BclException noAnswer) {
      call.checkCancelled();
      return Optional.empty();
    }
    if (result
        .stderr()
        .matches("(?s).*(does not look like a tar|Unrecognized archive|Unexpected EOF).*")) {
      throw BclException.failure(archive + " is not a whole tar archive");
    }
    return Optional.of(!result.stdout().isBlank());
  }

  private static String nameFor(Path archive) {
    return String.valueOf(archive.getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.(tar(\\.\\w+)?|tgz|txz)$", "")
        .replaceAll("[^a-z0-9]+", "-")
        .replaceAll("^-|-$", "");
  }
}
