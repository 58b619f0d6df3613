package dev.bcl.bindings.verbs;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.bindings.sources.Search;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The class BINDING. */
@Component
@NounClass(
    name = "BINDING",
    types = {Description.TYPE, Search.TYPE})
public final class BindingNoun implements Noun {
  @Override
  public String summary() {
    return "The bundles that add classes, verbs, parsers and recipes: install, update, write and publish them.";
  }

  @Override
  public String instances() {
    return "a binding's name";
  }

  @Override
  public Optional<String> completer() {
    return Optional.of(NameCompleter.NAME);
  }
}
