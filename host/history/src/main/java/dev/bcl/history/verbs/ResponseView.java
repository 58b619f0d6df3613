package dev.bcl.history.verbs;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import dev.bcl.console.spi.Response;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The columns of a response's row. */
@Component
@ViewOf(types = Response.TYPE)
public final class ResponseView implements View {
  @Override
  public List<String> columns(String type, Context context) {
    return List.of("id", "started", "duration", "exit_code", "typed");
  }
}
