package dev.bcl.git.assist;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Keeps bodies and parents out of a table of commits. */
@Component
@ViewOf(types = "commit")
public final class CommitView implements View {
  @Override
  public List<String> columns(String type, Context context) {
    return List.of("hash", "date", "author", "subject");
  }
}
