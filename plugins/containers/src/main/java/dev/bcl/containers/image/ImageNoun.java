package dev.bcl.containers.image;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class IMAGE. */
@Component
@NounClass(name = "IMAGE", types = "image")
public final class ImageNoun implements Noun {
  @Override
  public String summary() {
    return "The images that containers are made from.";
  }

  @Override
  public String instances() {
    return "NAME, NAME:TAG or an id";
  }

  /** The id comes first since an image need not have a name. */
  @Override
  public List<String> keyFields() {
    return List.of("id", "name");
  }

  @Override
  public Optional<String> completer() {
    return Optional.of("containers.image");
  }
}
