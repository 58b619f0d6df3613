package dev.bcl.files;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Files and folders, existing or not. */
@Component
@NounClass(
    name = "FILES",
    aliases = {"DIR", "PATHS"},
    types = "file",
    paths = true,
    implied = true)
public final class FilesNoun implements Noun {
  @Override
  public String summary() {
    return "Files and folders.";
  }

  @Override
  public String instances() {
    return "a path, existing or not, or a glob";
  }

  @Override
  public List<String> keyFields() {
    return List.of("path");
  }

  @Override
  public boolean accepts(String word, Context context) {
    return !word.isEmpty() && Files.exists(context.path(word), LinkOption.NOFOLLOW_LINKS);
  }
}
