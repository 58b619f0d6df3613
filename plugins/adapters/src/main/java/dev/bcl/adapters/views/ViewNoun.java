package dev.bcl.adapters.views;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import org.osgi.service.component.annotations.Component;

/** The VIEW class. */
@Component
@NounClass(name = "VIEW")
public final class ViewNoun implements Noun {
  @Override
  public String summary() {
    return "The columns in which each type of row is shown.";
  }
}
