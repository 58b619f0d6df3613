package dev.bcl.declarative.component;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.ComponentContext;

/** A class of a binding file. */
public final class DeclaredNoun implements Noun {
  private final Noun noun;

  public DeclaredNoun(ComponentContext component) throws IOException {
    noun =
        PackedFiles.binding(component).classes().stream()
            .filter(each -> each.name().equals(PackedFiles.key(component)))
            .findFirst()
            .orElseThrow();
  }

  @Override
  public String summary() {
    return noun.summary();
  }

  @Override
  public String instances() {
    return noun.instances();
  }

  @Override
  public List<String> keyFields() {
    return noun.keyFields();
  }

  @Override
  public Optional<String> completer() {
    return noun.completer();
  }

  @Override
  public boolean accepts(String word, Context context) {
    return noun.accepts(word, context);
  }
}
