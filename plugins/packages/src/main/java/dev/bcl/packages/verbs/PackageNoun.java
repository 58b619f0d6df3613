package dev.bcl.packages.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.packages.inventory.KnownNames;
import dev.bcl.packages.inventory.Owned;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class PACKAGE. */
@Component
@NounClass(name = "PACKAGE", aliases = "EXECUTABLE", types = Owned.TYPE)
public final class PackageNoun implements Noun {
  @Override
  public String summary() {
    return "Executables, whichever package manager installed them.";
  }

  @Override
  public String instances() {
    return "an executable or a package, by name";
  }

  @Override
  public List<String> keyFields() {
    return List.of("executable", "package", "name");
  }

  @Override
  public Optional<String> completer() {
    return Optional.of(KnownNames.NAME);
  }

  @Override
  public boolean accepts(String word, Context context) {
    return context.findProgram(word).isPresent();
  }
}
