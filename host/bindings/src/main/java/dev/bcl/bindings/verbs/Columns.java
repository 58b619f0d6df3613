package dev.bcl.bindings.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import dev.bcl.bindings.sources.Search;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The default columns of BINDING SEARCH. */
@Component
@ViewOf(types = Search.TYPE)
public final class Columns implements View {
  @Override
  public List<String> columns(String type, Context context) {
    return List.of("name", "version", "nouns", "description", "source");
  }
}
