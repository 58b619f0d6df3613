package dev.bcl.git.repo;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.git.command.Git;
import dev.bcl.git.command.Operands;
import dev.bcl.git.command.Steps;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code REPO CLONE}: {@code git clone}. */
@Component
@VerbOf(noun = "REPO", name = "CLONE")
public final class Clone implements Verb {
  private static final Parameter<Argument> SOURCE =
      Parameter.argument(
              "source",
              ParameterType.PATH,
              "The address or folder to copy, unless it stands before REPO.")
          .optional();
  private static final Parameter<Argument> FOLDER =
      Parameter.argument(
              "folder",
              ParameterType.PATH,
              "Where the copy goes; by default a folder named after it.")
          .optional();
  private static final Parameter<String> BRANCH =
      Parameter.option("branch", Operands.REF, "The branch or tag to check out.");
  private static final Parameter<Long> LIMIT =
      Parameter.option("limit", ParameterType.COUNT, "Copy only this many of the latest commits.");
  private static final Parameter<Boolean> RECURSIVE =
      Parameter.flag("recursive", "Clone its submodules too.");
  private static final Parameter<Boolean> BARE =
      Parameter.flag("bare", "Make a copy with no work tree.");

  @Override
  public Signature signature() {
    return Signature.describing("Copy a repository to this machine.")
        .instances(Signature.Instances.OPTIONAL, Signature.Trait.EACH_INSTANCE)
        .with(SOURCE, FOLDER, BRANCH, LIMIT, RECURSIVE, BARE)
        .example("REPO CLONE https://example.org/app.git", "Copy it into the folder app.")
        .example("../app REPO CLONE scratch", "Copy another checkout into the folder scratch.");
  }

  @Override
  public Plan plan(Call call) {
    List<Argument> words =
        Stream.of(call.instance(), call.find(SOURCE), call.find(FOLDER))
            .flatMap(Optional::stream)
            .toList();
    if (words.isEmpty() || words.size() > 2) {
      throw BclException.usage("REPO CLONE takes a repository and at most one folder")
          .help("as in REPO CLONE https://example.org/app.git app");
    }
    String source =
        Operands.isRemote(words.get(0).text(), call)
            ? words.get(0).text()
            : words.get(0).path().normalize().toString();
    Path folder =
        words.size() == 2
            ? words.get(1).path().normalize()
            : call.path(nameOf(source) + (call.get(BARE) ? ".git" : ""));
    NativeCommand clone =
        Git.here(call)
            .command("clone")
            .argsIf(call.get(BARE), "--bare")
            .argsIf(call.get(RECURSIVE), "--recurse-submodules")
            .args(call.find(BRANCH).map(name -> "--branch=" + name).stream().toList())
            .args(
                call.find(LIMIT)
                    .map(depth -> List.of("--no-local", "--depth=" + depth))
                    .orElse(List.of()))
            .args("--", source, folder.toString());
    return Plan.changing(
        Steps.changing(clone, "clone the repository", Row.ofType("repo").put("path", folder)));
  }

  private static String nameOf(String source) {
    String name =
        source
            .replaceFirst("[/\\\\]*(\\.git|\\.bundle)?[/\\\\]*\\z", "")
            .replaceFirst("(?s).*[/\\\\:@]", "");
    if (name.replace(".", "").isEmpty()) {
      throw BclException.usage("no name for the folder follows from " + source)
          .help("give the folder after it.");
    }
    return name;
  }
}
