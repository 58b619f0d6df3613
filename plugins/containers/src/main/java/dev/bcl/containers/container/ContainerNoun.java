package dev.bcl.containers.container;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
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

  @Override
  public Optional<String> completer() {
    return Optional.of("containers.name");
  }
}
