package dev.bcl.help;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import org.osgi.service.component.annotations.Component;

/** The class of HELP, which is nearly always left out. */
@Component
@NounClass(name = "MANUAL")
public final class ManualNoun implements Noun {
  @Override
  public String summary() {
    return "Read about classes, verbs and the language.";
  }
}
