package dev.bcl.bindings.changing;

import dev.bcl.api.BclException;
import dev.bcl.api.verb.Verb;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Container;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Starts a binding and makes each of its services once, to see whether it works. */
final class Activation {
  private Activation() {}

  /** What went wrong, in words that follow the binding's name. */
  static Optional<String> fault(BundleFile file, Container container) {
    BundleContext own =
        container
            .catalog()
            .named("bindings")
            .flatMap(container::loaded)
            .orElseThrow()
            .getBundleContext();
    try {
      Bundle bundle = container.start(file);
      List<ServiceReference<?>> services =
          List.of(
              Objects.requireNonNullElse(
                  bundle.getRegisteredServices(), new ServiceReference<?>[0]));
      for (ServiceReference<?> reference : services) {
        Optional<String> fault = fault(reference, own);
        if (fault.isPresent()) {
          return componentFault(bundle, own).or(() -> fault);
        }
      }
      return componentFault(bundle, own).or(() -> missingVerb(file, services));
    } catch (BundleException failed) {
      return Optional.of(
          "fails to start: " + Objects.requireNonNullElse(failed.getCause(), failed.getMessage()));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failed) {
      return Optional.of(
          "fails to activate: " + (failed instanceof BclException ? failed.getMessage() : failed));
    }
  }

  private static Optional<String> fault(ServiceReference<?> reference, BundleContext own) {
    for (String type : (String[]) reference.getProperty("objectClass")) {
      if (type.startsWith("dev.bcl.api.") && !reference.isAssignableTo(own.getBundle(), type)) {
        return Optional.of("carries its own copy of BCL's API, which it must import instead");
      }
    }
    try {
      Object service = own.getService(reference);
      if (service instanceof Verb verb) {
        Objects.requireNonNull(verb.signature(), "a verb has no signature");
      }
      return service == null
          ? Optional.of(
              "fails to activate "
                  + reference.getProperty("component.name")
                  + "; BCL_DEBUG=1 shows why")
          : Optional.empty();
    } finally {
      own.ungetService(reference);
    }
  }

  private static Optional<String> componentFault(Bundle bundle, BundleContext own) {
    ServiceComponentRuntime runtime =
        own.getService(own.getServiceReference(ServiceComponentRuntime.class));
    return runtime.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(description -> runtime.getComponentConfigurationDTOs(description).stream())
        .flatMap(component -> fault(component).stream())
        .findFirst();
  }

  private static Optional<String> fault(ComponentConfigurationDTO component) {
    String start = "fails to activate " + component.description.name + ": ";
    if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
      return Stream.of(component.description.references)
          .filter(reference -> reference.name.equals(component.unsatisfiedReferences[0].name))
          .map(reference -> start + "nothing provides the service " + reference.interfaceName)
          .findFirst();
    }
    // The runtime keeps a failure as the text of its stack trace, whose last cause says the most.
    return Stream.ofNullable(component.failure)
        .flatMap(String::lines)
        .filter(
            line ->
                line.startsWith("Caused by: ")
                    || component.failure.startsWith(line + System.lineSeparator()))
        .reduce((earlier, later) -> later)
        .map(line -> start + line.replaceFirst("^Caused by: ", ""));
  }

  private static Optional<String> missingVerb(BundleFile file, List<ServiceReference<?>> services) {
    return file.capabilities("bcl.verb").stream()
        .map(verb -> verb.text("name"))
        .filter(
            name ->
                services.stream()
                    .noneMatch(service -> name.equals(service.getProperty("bcl.verb.name"))))
        .findFirst()
        .map(name -> "declares the verb " + name + ", but has no component for it");
  }
}
