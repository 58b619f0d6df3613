package dev.bcl.adapters.choice;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import org.osgi.service.component.annotations.Component;

/** The PARSER class. */
@Component
@NounClass(name = "PARSER")
public final class ParserNoun implements Noun {
  @Override
  public String summary() {
    return "The ways in which a native command's output becomes rows.";
  }
}
