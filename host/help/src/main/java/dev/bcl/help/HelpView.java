package dev.bcl.help;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The columns of HELP's rows. */
@Component
@ViewOf(types = "help")
public final class HelpView implements View {
  @Override
  public List<String> columns(String type, Context context) {
    return List.of("class", "verb", "topic", "summary");
  }
}
