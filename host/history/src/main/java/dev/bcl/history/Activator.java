package dev.bcl.history;

import dev.bcl.console.spi.ResponseStore;
import dev.bcl.history.store.Store;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Registers the store by hand, so that recording a native command never waits for the component
 * runtime.
 */
public final class Activator implements BundleActivator {
  private final Store store = new Store();

  @Override
  public void start(BundleContext bundles) {
    bundles.registerService(
        new String[] {ResponseStore.class.getName(), Store.class.getName()}, store, null);
  }

  @Override
  public void stop(BundleContext bundles) {
    store.close();
  }
}
