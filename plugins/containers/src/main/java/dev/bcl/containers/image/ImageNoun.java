package dev.bcl.containers.image;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.containers.query.Engines;
import dev.bcl.containers.query.Held;
import dev.bcl.containers.query.Names;
import dev.bcl.containers.query.Survey;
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

  /** The engines are only asked about a word that has a tag. */
  @Override
  public boolean accepts(String word, Context context) {
    return Names.isImage(word)
        && !Names.split(word).getValue().isEmpty()
        && !Names.imagesCalled(
                word,
                Survey.images(Engines.serving("IMAGE", context), context).found().stream()
                    .map(Held::item)
                    .toList())
            .isEmpty();
  }

  @Override
  public Optional<String> completer() {
    return Optional.of("containers.image");
  }
}
