package dev.bcl.packages.npm;

import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.packages.manager.Ability;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.Offer;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.manager.Placement;
import dev.bcl.packages.manager.Queries;
import dev.bcl.packages.manager.Request;
import dev.bcl.packages.query.Documents;
import dev.bcl.packages.query.Folders;
import dev.bcl.packages.query.Memo;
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

/**
 * npm's global packages: those under its prefix, and those under ~/.local, where a user without
 * root puts them.
 */
@Component(property = "service.ranking:Integer=50")
public final class Npm implements PackageManager {
  /** npm takes a name with an archive's ending for a file. */
  private static final Pattern NAME =
      Pattern.compile("(?!.*\\.(?i:tgz|tar|tar\\.gz)$)(@[a-z0-9][\\w.-]*/)?[A-Za-z0-9][\\w.-]*");

  private static final String PREFIX = "prefix";

  private final Memo<Path> prefix = new Memo<>(GlobalPrefix::of);

  @Override
  public String name() {
    return "npm";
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
  public boolean needsRoot(Context context) {
    return Folders.needsRoot(new Prefix(prefix.get(context), context).modules(), context);
  }

  @Override
  public List<Installed> installed(Context context) throws IOException {
    Path usual = prefix.get(context);
    List<Installed> packages = new ArrayList<>(new Prefix(usual, context).installed());
    Path own = Folders.personalPrefix(context);
    if (!Folders.real(own).equals(Folders.real(usual))) {
      new Prefix(own, context)
          .installed()
          .forEach(each -> packages.add(each.with(PREFIX, own.toString())));
    }
    return packages;
  }

  @Override
  public Map<String, String> newer(List<Installed> packages, Context context) {
    return Versions.newer(
        packages.stream().filter(each -> !each.executables().isEmpty()).toList(),
        context,
        each -> latest(each.name(), context));
  }

  /** A package with no executable is a library, and is not offered. */
  @Override
  public Optional<Offer> find(String name, Context context) throws IOException {
    return view(name, context)
        .filter(
            found ->
                Documents.at(found, "bin") instanceof Row
                    || Documents.at(found, "bin") instanceof Value.Text)
        .map(Npm::offer);
  }

  @Override
  public List<Offer> search(List<String> words, int limit, Context context) throws IOException {
    return Documents.items(
            Documents.printedBy(
                context, query("search").args("--searchlimit=" + limit, "--").args(words)))
        .stream()
        .map(Npm::offer)
        .toList();
  }

  @Override
  public Placement placement(Request request, Context context) {
    String plain = request.name().substring(request.name().indexOf('/') + 1);
    return Placement.in(new Prefix(prefix.get(context), context).programs(), List.of(plain), false);
  }

  @Override
  public Plan install(List<Request> requests, Context context) {
    Request request = requests.get(0);
    // With a version, the word cannot be taken for a folder of that name.
    return Plan.changing(
        NativeCommand.of(
                "npm",
                "install",
                "--global",
                request.version().isEmpty() ? request.name() + "@latest" : request.joinedBy("@"))
            .elevated(needsRoot(context))
            .describedAs("install " + request.name()));
  }

  @Override
  public Plan upgrade(List<Installed> packages, Context context) throws IOException {
    Installed one = packages.get(0);
    return Versions.isAhead(one, context, each -> latest(each.name(), context))
        ? Plan.changing()
        : Plan.changing(
            changing("install", one, context)
                .args(one.name() + "@latest")
                .describedAs("upgrade " + one.name()));
  }

  @Override
  public Plan remove(List<Installed> packages, Context context) {
    Installed one = packages.get(0);
    return Plan.changing(
        changing("uninstall", one, context).args(one.name()).describedAs("remove " + one.name()));
  }

  private NativeCommand changing(String operation, Installed one, Context context) {
    NativeCommand command = NativeCommand.of("npm", operation, "--global");
    return one.detail(PREFIX).isEmpty()
        ? command.elevated(needsRoot(context))
        : command.args("--prefix", one.detail(PREFIX));
  }

  private static String latest(String name, Context context) throws IOException {
    return view(name, context).map(found -> Documents.text(found, "version")).orElse("");
  }

  private static Optional<Value> view(String name, Context context) throws IOException {
    CommandResult result =
        Queries.ask(
            context,
            query("view")
                .args(name + "@latest", "name", "version", "description", "homepage", "bin"));
    if (result.succeeded()) {
      Value found = Documents.parse(context, "json", "npm view", result.stdout());
      return Optional.of(Documents.items(found).isEmpty() ? found : Documents.items(found).get(0))
          .filter(Row.class::isInstance);
    }
    // In offline mode, what the cache lacks cannot be installed either.
    if (Set.of("E404", "ENOTCACHED").contains(NpmErrors.field("code", result.stderr()))) {
      return Optional.empty();
    }
    throw Queries.failure("npm", result);
  }

  /** --global keeps a project's .npmrc out of it. */
  private static NativeCommand query(String operation) {
    return NativeCommand.of("npm", operation, "--global", "--json", "--fetch-retries=0");
  }

  private static Offer offer(Value found) {
    return new Offer(
        Documents.text(found, "name"),
        Documents.text(found, "version"),
        Documents.text(found, "description"),
        Documents.text(found, "homepage"));
  }
}
