package dev.bcl.git.commit;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.git.assist.Glance;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class COMMIT. */
@Component
@NounClass(
    name = "COMMIT",
    types = {"commit", "tag"})
public final class CommitNoun implements Noun {
  @Override
  public String summary() {
    return "The history of the current git repository.";
  }

  @Override
  public String instances() {
    return "a hash, branch, tag or other revision, such as HEAD~2, or a range, such as main..topic";
  }

  @Override
  public List<String> keyFields() {
    return List.of("hash", "commit", "name");
  }

  @Override
  public Optional<String> completer() {
    return Optional.of("git.commit");
  }

  @Override
  public boolean accepts(String word, Context context) {
    return !word.startsWith("-")
        && Glance.at(context).filter(git -> git.holds("rev-parse", word, "--")).isPresent();
  }
}
