package dev.bcl.adapters.defaults;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import org.osgi.service.component.annotations.Component;

/** The DEFAULTS class. */
@Component
@NounClass(name = "DEFAULTS")
public final class DefaultsNoun implements Noun {
  @Override
  public String summary() {
    return "Arguments that the console adds to native commands.";
  }
}
