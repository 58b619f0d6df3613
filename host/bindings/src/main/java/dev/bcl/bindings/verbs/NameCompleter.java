package dev.bcl.bindings.verbs;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.bindings.changing.Known;
import dev.bcl.bindings.changing.Store;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Completes the names of built-in and installed bindings. */
@Component
@CompleterOf(name = NameCompleter.NAME)
public final class NameCompleter implements Completer {
  static final String NAME = "binding.name";
  private final Store store;

  /** Made by the component runtime. */
  @Activate
  public NameCompleter(@Reference Container container) {
    store = new Store(container);
  }

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    return Known.names(store.catalog()).stream().map(Candidate::of).toList();
  }
}
