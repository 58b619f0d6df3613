package dev.bcl.launcher.container;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.resolver.Logger;
import org.apache.felix.resolver.ResolverImpl;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;

/**
 * Asks the OSGi resolver whether bundles would work together, and changes nothing. For one thread.
 */
public final class Resolution {
  /** A requirement that nothing usable meets; the filter is in OSGi's LDAP syntax. */
  public record Need(BundleFile file, String namespace, String filter) {}

  /** The resolver's answer. */
  public sealed interface Outcome {}

  /** They work, given these of the offered bundles. */
  public record Resolved(List<BundleFile> offersUsed) implements Outcome {}

  /** They do not: each need but the last could be met only by the bundle that has the next. */
  public record Unmet(List<Need> chain) implements Outcome {}

  /** They do not, as a manifest is malformed or they would see two copies of one package. */
  public record Rejected(String reason) implements Outcome {}

  private final BundleWiring system;
  private final IdentityHashMap<BundleFile, PaperBundle> papers = new IdentityHashMap<>();

  /** Resolves against what this framework and its Java provide. */
  public Resolution(Bundle systemBundle) {
    system = systemBundle.adapt(BundleWiring.class);
  }

  /**
   * Resolves the wanted bundles.
   *
   * @param present all that would be there, the wanted ones too; preferred to any offer
   * @param offered those that could be added, the preferred first
   */
  public Outcome resolve(
      Collection<BundleFile> wanted, Collection<BundleFile> present, List<BundleFile> offered) {
    List<Resource> mandatory = new ArrayList<>();
    for (BundleFile file : wanted) {
      try {
        mandatory.add(paper(file));
      } catch (BundleException malformed) {
        return new Rejected(
            "the manifest of " + file.name() + " is malformed: " + malformed.getMessage());
      }
    }
    try {
      Set<Resource> used =
          new ResolverImpl(new Logger(0), 1)
              .resolve(new Question(mandatory, readable(present), readable(offered)))
              .keySet();
      return new Resolved(
          offered.stream().filter(file -> used.contains(papers.get(file))).toList());
    } catch (ResolutionException failed) {
      return explained(failed);
    }
  }

  private static Outcome explained(ResolutionException failed) {
    List<Need> chain = new ArrayList<>();
    for (Throwable link = failed;
        link instanceof ResolutionException cause;
        link = link.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (message.startsWith("Uses constraint violation")) {
        Matcher name = Pattern.compile("package '([^']+)'").matcher(message);
        return new Rejected(
            "it would get "
                + (name.find() ? "the package " + name.group(1) : "a package")
                + " from two bindings at once, whose classes do not mix");
      }
      cause.getUnresolvedRequirements().stream()
          .findFirst()
          .ifPresent(
              unmet -> {
                if (unmet.getResource() instanceof PaperBundle owner) {
                  chain.add(
                      new Need(
                          owner.file(),
                          unmet.getNamespace(),
                          unmet.getDirectives().getOrDefault("filter", "")));
                }
              });
    }
    return chain.isEmpty() ? new Rejected(String.valueOf(failed.getMessage())) : new Unmet(chain);
  }

  private PaperBundle paper(BundleFile file) throws BundleException {
    PaperBundle paper = papers.get(file);
    if (paper == null) {
      paper = new PaperBundle(file);
      papers.put(file, paper);
    }
    return paper;
  }

  private List<PaperBundle> readable(Collection<BundleFile> files) {
    List<PaperBundle> readable = new ArrayList<>();
    for (BundleFile file : files) {
      try {
        readable.add(paper(file));
      } catch (BundleException malformed) {
        // Felix would refuse it too, so it provides nothing.
      }
    }
    return readable;
  }

  private final class Question extends ResolveContext {
    private final List<Resource> mandatory;
    private final List<PaperBundle> present;
    private final List<PaperBundle> offered;

    Question(List<Resource> mandatory, List<PaperBundle> present, List<PaperBundle> offered) {
      this.mandatory = mandatory;
      this.present = present;
      this.offered = offered;
    }

    @Override
    public Collection<Resource> getMandatoryResources() {
      return mandatory;
    }

    @Override
    public List<Capability> findProviders(Requirement requirement) {
      String namespace = requirement.getNamespace();
      List<BundleCapability> all = new ArrayList<>(system.getCapabilities(namespace));
      present.forEach(paper -> all.addAll(paper.getDeclaredCapabilities(namespace)));
      if (!"optional".equals(requirement.getDirectives().get("resolution"))) {
        offered.forEach(paper -> all.addAll(paper.getDeclaredCapabilities(namespace)));
      }
      all.removeIf(capability -> !((BundleRequirement) requirement).matches(capability));
      return new ArrayList<>(all);
    }

    @Override
    public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
      capabilities.add(hosted);
      return capabilities.size() - 1;
    }

    @Override
    public boolean isEffective(Requirement requirement) {
      return requirement.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
    }

    @Override
    public Map<Resource, Wiring> getWirings() {
      return Map.of(system.getRevision(), system);
    }
  }
}
