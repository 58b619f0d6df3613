package dev.bcl.launcher.container;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Logger;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.apache.felix.framework.wiring.BundleCapabilityImpl;
import org.apache.felix.framework.wiring.BundleRequirementImpl;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;

/** A bundle as the resolver sees it, read by Felix's own parser but never given to Felix. */
final class PaperBundle implements BundleRevision {
  private final BundleFile file;
  private final List<BundleCapability> capabilities = new ArrayList<>();
  private final List<BundleRequirement> requirements = new ArrayList<>();

  PaperBundle(BundleFile file) throws BundleException {
    this.file = file;
    Map<String, Object> headers = new HashMap<>(file.manifest());
    headers.put("Bundle-ManifestVersion", "2");
    try {
      // The parser takes no owner but one of Felix's own, so its results are copied.
      var parser = new ManifestParser(new Logger(), Map.of(), null, headers);
      for (BundleCapability each : parser.getCapabilities()) {
        capabilities.add(
            new BundleCapabilityImpl(
                this, each.getNamespace(), each.getDirectives(), each.getAttributes()));
      }
      for (BundleRequirement each : parser.getRequirements()) {
        requirements.add(
            new BundleRequirementImpl(
                this,
                each.getNamespace(),
                each.getDirectives(),
                each.getAttributes(),
                ((BundleRequirementImpl) each).getFilter()));
      }
    } catch (RuntimeException malformed) {
      throw new BundleException(String.valueOf(malformed.getMessage()), malformed);
    }
  }

  BundleFile file() {
    return file;
  }

  @Override
  public String getSymbolicName() {
    return file.symbolicName();
  }

  @Override
  public Version getVersion() {
    return file.version();
  }

  @Override
  public List<BundleCapability> getDeclaredCapabilities(@Nullable String namespace) {
    return capabilities.stream()
        .filter(each -> namespace == null || namespace.equals(each.getNamespace()))
        .toList();
  }

  @Override
  public List<BundleRequirement> getDeclaredRequirements(@Nullable String namespace) {
    return requirements.stream()
        .filter(each -> namespace == null || namespace.equals(each.getNamespace()))
        .toList();
  }

  @Override
  public List<Capability> getCapabilities(@Nullable String namespace) {
    return List.copyOf(getDeclaredCapabilities(namespace));
  }

  @Override
  public List<Requirement> getRequirements(@Nullable String namespace) {
    return List.copyOf(getDeclaredRequirements(namespace));
  }

  @Override
  public int getTypes() {
    return 0;
  }

  @Override
  public @Nullable BundleWiring getWiring() {
    return null;
  }

  @Override
  public @Nullable Bundle getBundle() {
    return null;
  }

  @Override
  public String toString() {
    return file.name() + " " + file.version();
  }
}
