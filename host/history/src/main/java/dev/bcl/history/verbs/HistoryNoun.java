package dev.bcl.history.verbs;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import dev.bcl.console.spi.Response;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The responses that commands have left. */
@Component
@NounClass(name = "HISTORY", types = Response.TYPE)
public final class HistoryNoun implements Noun {
  @Override
  public String summary() {
    return "What earlier commands did, and how to recover from their errors.";
  }

  @Override
  public String instances() {
    return "a selector such as !error, or a response's id";
  }

  @Override
  public List<String> keyFields() {
    return List.of("id");
  }
}
