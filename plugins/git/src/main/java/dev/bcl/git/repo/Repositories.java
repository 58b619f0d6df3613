package dev.bcl.git.repo;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.plan.Step;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import dev.bcl.git.state.Refs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** From the instances of REPO to git. */
final class Repositories {
  static final Parameter<String> REMOTE =
      Parameter.argument("remote", Operands.REF, "The remote, if not the branch's own.")
          .optional()
          .completedBy("git.remote");

  private Repositories() {}

  /** The repository of a verb that is planned for each instance. */
  static Git of(Call call) {
    return call.instance().map(instance -> of(instance, call)).orElseGet(() -> Git.here(call));
  }

  static Git of(Argument instance, Context context) {
    if (Operands.isRemote(instance.text(), context)) {
      throw BclException.usage(
              "this needs a repository on this machine, and " + instance.text() + " is remote")
          .at(instance.text())
          .help("REPO CLONE makes a copy of it here.");
    }
    if (instance.text().isEmpty() || !Files.isDirectory(instance.path())) {
      throw BclException.failure("no folder \"" + instance.text() + "\"").at(instance.text());
    }
    try {
      return Git.in(context, instance.path().toRealPath());
    } catch (IOException unreadable) {
      throw BclException.failure("cannot enter " + instance.text(), unreadable).at(instance.text());
    }
  }

  /** The remote that was named. Git would take an unknown name for a path. */
  static Optional<String> remote(Call call, Git git) {
    return call.find(REMOTE)
        .map(
            name -> {
              List<String> remotes = Refs.remotes(git);
              if (!remotes.contains(name)) {
                throw BclException.failure("no remote \"" + name + "\"")
                    .at(name)
                    .help(
                        Suggestions.didYouMean(name, remotes)
                            .orElse(
                                "REPO REMOTES lists them. Another repository goes first, as in ../app REPO PULL."));
              }
              return name;
            });
  }

  /** The step that gives a repository's row when a change is piped. */
  static NativeCommand reporting(Git git, NativeCommand command, String description) {
    return Steps.changing(command, description, Row.ofType("repo").put("path", git.directory()));
  }

  /**
   * A plan that first names its repository if there may be several, as git's own output does not.
   */
  static Plan plan(Call call, Risk risk, Step... steps) {
    List<Step> all = new ArrayList<>(List.of(steps));
    if (!Steps.isAboutOne(call) && !call.wantsValues() && !call.isDryRun()) {
      call.instance()
          .ifPresent(
              instance ->
                  all.add(
                      0,
                      Action.doing(
                          "name the repository",
                          execution -> execution.note(instance.text() + ":"))));
    }
    return Plan.of(risk, all);
  }
}
