package dev.bcl.git.branch;

import dev.bcl.api.Context;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.git.assist.Glance;
import dev.bcl.git.state.Refs;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class BRANCH. */
@Component
@NounClass(name = "BRANCH", types = "branch")
public final class BranchNoun implements Noun {
  @Override
  public String summary() {
    return "The branches of the current git repository.";
  }

  @Override
  public String instances() {
    return "the name of a branch";
  }

  @Override
  public Optional<String> completer() {
    return Optional.of("git.branch");
  }

  @Override
  public boolean accepts(String word, Context context) {
    return Glance.at(context)
        .filter(git -> git.holds("show-ref", "--verify", "--quiet", Refs.HEADS + word))
        .isPresent();
  }

  /** The row for a branch that a verb changed. */
  static Row.Builder row(String name) {
    return Row.ofType("branch").put("name", name);
  }
}
