package dev.bcl.console;

import dev.bcl.api.format.Encoder;
import dev.bcl.console.display.TableEncoder;
import dev.bcl.console.registry.Services;
import dev.bcl.launcher.container.Container;
import dev.bcl.launcher.container.EntryPoint;
import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Registers the console by hand, so that a native command never waits for the component runtime.
 */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext bundles) {
    Services services =
        new Services(bundles, bundles.getService(bundles.getServiceReference(Container.class)));
    bundles.registerService(EntryPoint.class, new CommandLine(services), null);
    bundles.registerService(
        Encoder.class,
        new TableEncoder(),
        FrameworkUtil.asDictionary(Map.of("bcl.encoder.name", "table")));
  }

  @Override
  public void stop(BundleContext bundles) {}
}
