package dev.bcl.packages.cargo;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.Offer;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.manager.Placement;
import dev.bcl.packages.manager.Request;
import dev.bcl.packages.query.Folders;
import dev.bcl.packages.query.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The programs of {@code cargo install}: those under its root, and those under ~/.local. */
@Component(property = "service.ranking:Integer=20")
public final class Cargo implements PackageManager {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]*");

  @Override
  public String name() {
    return "cargo";
  }

  @Override
  public Set<Ability> abilities(Context context) {
    return EnumSet.complementOf(EnumSet.of(Ability.REFRESH, Ability.HOLD));
  }

  @Override
  public boolean isName(String word) {
    return NAME.matcher(word).matches();
  }

  @Override
  public List<Installed> installed(Context context) throws IOException {
    Path usual = InstallRoot.usual(context);
    List<Installed> packages = new ArrayList<>(InstallRoot.installed(usual, context));
    Path own = Folders.personalPrefix(context);
    if (!Folders.real(own).equals(Folders.real(usual))) {
      InstallRoot.installed(own, context)
          .forEach(each -> packages.add(each.with("root", own.toString())));
    }
    return packages;
  }

  @Override
  public Map<String, String> newer(List<Installed> packages, Context context) {
    return Versions.newer(packages, context, each -> latest(each, context));
  }

  @Override
  public Optional<Offer> find(String name, Context context) {
    return Crates.find(name, context);
  }

  @Override
  public List<Offer> search(List<String> words, int limit, Context context) {
    return Crates.search(words, limit, context);
  }

  @Override
  public Placement placement(Request request, Context context) throws IOException {
    return Placement.in(
        InstallRoot.usual(context).resolve("bin"),
        List.of(Folders.program(request.name(), context)),
        false);
  }

  @Override
  public Plan install(List<Request> requests, Context context) {
    Request request = requests.get(0);
    // cargo wants all three numbers, or an operator: "=1.2" is the latest 1.2.x.
    return Plan.changing(
        NativeCommand.of("cargo", "install", request.name())
            .argsIf(!request.version().isEmpty(), "--version", "=" + request.version())
            .describedAs("install " + request.name()));
  }

  /** cargo would otherwise build the new version with the default features. */
  @Override
  public Plan upgrade(List<Installed> packages, Context context) throws IOException {
    Installed one = packages.get(0);
    String options = one.detail(InstallRoot.BUILD_OPTIONS);
    return Versions.isAhead(one, context, each -> latest(each, context))
        ? Plan.changing()
        : Plan.changing(
            changing("install", one)
                .argsIf(!options.isEmpty(), options.split(" ", -1))
                .describedAs("upgrade " + one.name()));
  }

  @Override
  public Plan remove(List<Installed> packages, Context context) {
    return Plan.changing(
        changing("uninstall", packages.get(0)).describedAs("remove " + packages.get(0).name()));
  }

  private static String latest(Installed one, Context context) {
    return Crates.find(one.name(), context).map(Offer::version).orElse("");
  }

  private static NativeCommand changing(String operation, Installed one) {
    return NativeCommand.of("cargo", operation, one.name())
        .argsIf(!one.detail("root").isEmpty(), "--root", one.detail("root"));
  }
}
