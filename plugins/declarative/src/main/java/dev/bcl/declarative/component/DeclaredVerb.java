package dev.bcl.declarative.component;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.declarative.binding.Binding;
import dev.bcl.declarative.verb.VerbPlanner;
import java.io.IOException;
import org.osgi.service.component.ComponentContext;

/** A verb of a binding file. */
public final class DeclaredVerb implements Verb {
  private final Verb verb;

  public DeclaredVerb(ComponentContext component) throws IOException {
    Binding binding = PackedFiles.binding(component);
    verb = new VerbPlanner(binding.verb(PackedFiles.key(component)), binding::completerName);
  }

  @Override
  public Signature signature() {
    return verb.signature();
  }

  @Override
  public Plan plan(Call call) throws IOException {
    return verb.plan(call);
  }
}
