package dev.bcl.launcher.container;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Keeps BCL's bundles on BCL's libraries where an installed binding exports another version. */
record OwnLibrariesFirst(Path bindingsFolder) implements ResolverHookFactory, ResolverHook {
  @Override
  public ResolverHook begin(Collection<BundleRevision> triggers) {
    return this;
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    if (!isInstalled(requirement.getRevision())
        && !candidates.stream().allMatch(offer -> isInstalled(offer.getRevision()))) {
      candidates.removeIf(offer -> isInstalled(offer.getRevision()));
    }
  }

  private boolean isInstalled(BundleRevision revision) {
    return revision
        .getBundle()
        .getLocation()
        .startsWith(Container.location(bindingsFolder) + File.separator);
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {}

  @Override
  public void end() {}
}
