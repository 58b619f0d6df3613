package dev.bcl.terminal;

import dev.bcl.console.spi.Terminals;
import dev.bcl.launcher.container.UserFolders;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Registers the terminal by hand, so that the first prompt never waits for the component runtime.
 */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext bundles) {
    bundles.registerService(
        Terminals.class, new SystemTerminal(UserFolders.of(System.getenv()).cache()), null);
  }

  @Override
  public void stop(BundleContext bundles) {}
}
