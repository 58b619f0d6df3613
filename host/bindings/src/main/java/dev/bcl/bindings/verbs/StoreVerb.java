package dev.bcl.bindings.verbs;

import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.bindings.changing.Store;
import dev.bcl.launcher.container.Container;
import java.util.List;

/** A verb that works on what is installed. */
abstract class StoreVerb implements Verb {
  final Store store;

  StoreVerb(Container container) {
    store = new Store(container);
  }

  /** A signature whose instances, which are required, may also follow the verb. */
  static Signature onBindings(String summary) {
    return Signature.describing(summary)
        .instances(Signature.Instances.REQUIRED, Signature.Trait.LEADING_INSTANCES);
  }

  static List<String> names(Call call) {
    return call.instances().stream().map(Argument::text).distinct().toList();
  }
}
