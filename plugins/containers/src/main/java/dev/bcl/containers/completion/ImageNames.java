package dev.bcl.containers.completion;

import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.containers.query.Names;
import dev.bcl.containers.query.Survey;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Completes images, by their full names or else by the last part, as people type them. */
@Component
@CompleterOf(name = "containers.image")
public final class ImageNames implements Completer {
  @Override
  public List<Candidate> complete(Completion request) {
    return Typed.merged(
        Survey.images(Typed.engines("IMAGE", request), request).found().stream()
            .map(
                held -> {
                  String full = Names.shortId(held.item().reference());
                  return Candidate.of(
                      full.startsWith(request.prefix())
                          ? full
                          : full.replaceFirst(
                              "^(docker\\.[a-z]{2}/library|localhost|[^/]*[.:][^/]*)/", ""),
                      held.engine().name());
                }));
  }
}
