package dev.bcl.declarative.component;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.Completion;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.ComponentContext;

/** A completer of a binding file. */
public final class DeclaredCompleter implements Completer {
  private final Completer completer;

  public DeclaredCompleter(ComponentContext component) throws IOException {
    completer = PackedFiles.binding(component).completer(PackedFiles.key(component));
  }

  @Override
  public List<Candidate> complete(Completion request) throws IOException {
    return completer.complete(request);
  }
}
