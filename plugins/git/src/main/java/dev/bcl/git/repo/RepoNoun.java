package dev.bcl.git.repo;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.git.command.Operands;
import dev.bcl.git.state.GitDirectory;
import java.nio.file.Files;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The class REPO. */
@Component
@NounClass(name = "REPO", types = "repo", paths = true)
public final class RepoNoun implements Noun {
  @Override
  public String summary() {
    return "Git repositories, and what passes between them and their remotes.";
  }

  @Override
  public String instances() {
    return "a directory or a remote URI; the current repository by default";
  }

  @Override
  public List<String> keyFields() {
    return List.of("path", "url");
  }

  @Override
  public boolean accepts(String word, Context context) {
    return Operands.isRemote(word, context)
        || (Files.isDirectory(context.path(word))
            && GitDirectory.around(context.path(word)).isPresent());
  }
}
