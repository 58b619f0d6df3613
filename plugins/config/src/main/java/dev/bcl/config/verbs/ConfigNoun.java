package dev.bcl.config.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.config.applications.ApplicationStore;
import dev.bcl.config.files.Formats;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class of settings stores. */
@Component
@NounClass(name = "CONFIG", types = "config-source", paths = true)
public final class ConfigNoun implements Noun {
  @Override
  public String summary() {
    return "Settings in files, applications, GNOME, the Windows registry and macOS defaults.";
  }

  @Override
  public String instances() {
    return "a settings file, an application's name, a schema, a registry key or a domain";
  }

  @Override
  public List<String> keyFields() {
    return List.of("path", "name");
  }

  @Override
  public Optional<String> completer() {
    return Optional.of(SourceCompleter.NAME);
  }

  @Override
  public boolean accepts(String word, Context context) {
    return ApplicationStore.knows(word)
        || word.matches("(?i)HK(CU|LM|CR|U|CC|EY_\\w+):?\\\\.*|(org|com)\\.[\\w-]+\\.[\\w.-]+")
        || Formats.byName(context.path(word)).isPresent();
  }
}
