package dev.bcl.containers.container;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.containers.query.Engines;
import dev.bcl.containers.query.Names;
import dev.bcl.containers.query.Survey;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class CONTAINER, which VM and CHROOT narrow to their kinds. */
@Component
@NounClass(
    name = "CONTAINER",
    aliases = {"VM", "CHROOT"},
    types = "container")
public final class ContainerNoun implements Noun {
  @Override
  public String summary() {
    return "Containers, chroots and virtual machines, of every engine.";
  }

  @Override
  public String instances() {
    return "a name or an id";
  }

  @Override
  public List<String> keyFields() {
    return List.of("name", "id");
  }

  /** The engines are only asked about a word that is neither a file nor a program. */
  @Override
  public boolean accepts(String word, Context context) {
    return Names.isContainer(word)
        && !Files.exists(context.path(word))
        && context.findProgram(word).isEmpty()
        && Survey.containers(Engines.all(context), context).found().stream()
            .anyMatch(held -> held.item().name().equals(word));
  }

  @Override
  public Optional<String> completer() {
    return Optional.of("containers.name");
  }
}
