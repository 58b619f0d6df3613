package ${package};

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import org.osgi.service.component.annotations.Component;

/** The class that the verbs belong to. */
@Component
@NounClass(name = "${noun}")
public final class BindingNoun implements Noun {
  @Override
  public String summary() {
    return "Checksums of files.";
  }
}
