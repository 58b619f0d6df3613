package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.packages.query.SideBySide;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds why each package was kept back: the cause is the least freedom under which apt would
 * upgrade it.
 */
final class KeptBackStudy {
  /** Each simulation may take seconds, so past this many packages they are explained by group. */
  private static final int MOST_STUDIED_ALONE = 8;

  /** What an upgrade is allowed, from least to most. */
  private enum Freedom {
    NEW_PACKAGES(false, false),
    EARLY(true, false),
    REMOVALS(false, true),
    EARLY_AND_REMOVALS(true, true);

    private final boolean early;
    private final boolean removes;

    Freedom(boolean early, boolean removes) {
      this.early = early;
      this.removes = removes;
    }

    AptLine applyTo(AptLine typed) {
      AptLine line =
          removes
              ? typed.doing("dist-upgrade").agreed()
              : typed.doing("upgrade").agreed().with("--with-new-pkgs").with("--no-remove");
      return early ? line.with("-o", "APT::Get::Always-Include-Phased-Updates=true") : line;
    }
  }

  private final AptLine line;
  private final List<String> names;
  private final Context context;
  private final List<Simulation> simulations;
  private final Map<String, Freedom> needs = new LinkedHashMap<>();
  private final List<String> held;

  KeptBackStudy(AptLine line, List<String> names, List<String> held, Context context) {
    this.line = line;
    this.names = names;
    this.context = context;
    this.held = held;
    List<Freedom> tried = held.containsAll(names) ? List.of() : List.of(Freedom.values());
    simulations =
        SideBySide.all(
            tried, context, freedom -> Simulation.of(freedom.applyTo(line).toCommand(), context));
    for (Freedom freedom : tried) {
      List<String> upgraded = under(freedom).upgraded();
      names.stream()
          .filter(name -> upgraded.contains(name) && !held.contains(name))
          .forEach(name -> needs.putIfAbsent(name, freedom));
    }
  }

  Problem complete(Problem found) {
    Problem problem =
        found.because(
            String.join("\n", SideBySide.all(names, context, name -> name + ": " + cause(name))));
    List<String> harmless = needing(freedom -> freedom == Freedom.NEW_PACKAGES);
    if (!harmless.isEmpty()) {
      List<String> added = under(Freedom.NEW_PACKAGES).added();
      problem =
          problem.remedy(
              Remedy.safe(
                  "upgrade "
                      + words(harmless)
                      + (added.isEmpty() ? "" : ", install " + words(added))
                      + " and remove nothing",
                  Freedom.NEW_PACKAGES.applyTo(line).toCommand()));
    }
    if (needs.size() > harmless.size()) {
      problem = problem.remedy(forced());
    }
    for (String name : names.stream().filter(held::contains).toList()) {
      problem =
          problem.remedy(
              Remedy.manual(
                  "release the hold on "
                      + name
                      + " (PACKAGE RELEASE "
                      + name
                      + "), then upgrade again",
                  NativeCommand.of("apt-mark", "unhold", name)
                      .elevated(line.command().isElevated())));
    }
    return needing(freedom -> freedom.early).isEmpty()
        ? problem
        : problem.link("man:apt_preferences(5)");
  }

  /** Upgrading as a whole, and not by name, keeps holds and the automatic marks. */
  private Remedy forced() {
    List<String> early = needing(freedom -> freedom.early);
    Freedom freedom =
        early.isEmpty()
            ? Freedom.REMOVALS
            : needing(need -> need.removes).isEmpty() ? Freedom.EARLY : Freedom.EARLY_AND_REMOVALS;
    List<String> effects = new ArrayList<>(under(freedom).losses());
    early.forEach(name -> effects.add("takes the phased update of " + name + " early"));
    return Remedy.risky(
        "upgrade " + words(needing(need -> true)), effects, freedom.applyTo(line).toCommand());
  }

  private String cause(String name) {
    Freedom freedom = needs.get(name);
    if (held.contains(name)) {
      return "it is on hold, which RETRY never ends. PACKAGE RELEASE " + name + " does.";
    }
    if (freedom == null) {
      Simulation freest = under(Freedom.EARLY_AND_REMOVALS);
      return freest.result().succeeded()
              && !freest.keptBack().contains(name)
              && !freest.removed().contains(name)
          ? "it is no longer kept back."
          : "its new version needs a package that is on hold or cannot be installed. apt-get -s install "
              + name
              + " names it.";
    }
    String phased = "its update is phased, and has not reached this machine yet";
    return switch (freedom) {
      case NEW_PACKAGES -> {
        List<String> added = own(name, freedom).added();
        yield (added.isEmpty()
                ? "nothing keeps it back now."
                : "its new version needs "
                    + words(added)
                    + ", which a plain upgrade does not install.")
            + " RETRY upgrades it.";
      }
      case EARLY -> phased + ". Wait, or take it early with RETRY --FORCE.";
      case REMOVALS ->
          "its new version needs the removal of "
              + words(own(name, freedom).removed())
              + ". RETRY --FORCE does that.";
      case EARLY_AND_REMOVALS ->
          phased
              + ". RETRY --FORCE takes it early, and removes "
              + words(own(name, freedom).removed())
              + ".";
    };
  }

  /** What this package brings about, apart from the others. */
  private Simulation own(String name, Freedom freedom) {
    if (needs.size() == 1 || needs.size() > MOST_STUDIED_ALONE) {
      return under(freedom);
    }
    Simulation alone = Simulation.of(line.doing("install").on(name).toCommand(), context);
    return alone.result().succeeded() && alone.removed().isEmpty() != freedom.removes
        ? alone
        : under(freedom);
  }

  private Simulation under(Freedom freedom) {
    return simulations.get(List.of(Freedom.values()).indexOf(freedom));
  }

  private List<String> needing(Predicate<Freedom> test) {
    return names.stream()
        .filter(name -> needs.containsKey(name) && test.test(needs.get(name)))
        .toList();
  }

  private static String words(List<String> names) {
    return String.join(", ", names);
  }
}
