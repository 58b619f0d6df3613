package dev.bcl.git.index;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.git.state.GitDirectory;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class INDEX. */
@Component
@NounClass(
    name = "INDEX",
    types = {"change", "stash"},
    paths = true)
public final class IndexNoun implements Noun {
  @Override
  public String summary() {
    return "The changes in the current git repository that are not committed yet.";
  }

  @Override
  public String instances() {
    return "a changed file, or a folder for all the changes in it";
  }

  @Override
  public List<String> keyFields() {
    return List.of("path", "stash");
  }

  @Override
  public Optional<String> completer() {
    return Optional.of("git.change");
  }

  @Override
  public boolean accepts(String word, Context context) {
    return Files.exists(context.path(word), NOFOLLOW_LINKS)
        && GitDirectory.around(context.directory()).isPresent();
  }
}
