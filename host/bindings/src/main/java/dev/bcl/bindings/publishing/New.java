package dev.bcl.bindings.publishing;

import dev.bcl.api.BclException;
import dev.bcl.api.binding.BindingFormat;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Effect;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.AtomicFile;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import dev.bcl.bindings.changing.Contributions;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code BINDING NEW}: starts a binding file, or a Java project. */
@Component
@VerbOf(noun = "BINDING", name = "NEW")
public final class New implements Verb {
  private static final Parameter<String> NAME =
      Parameter.argument(
          "name",
          ParameterType.TEXT,
          "The program to draft a binding file for, or the Java project's name.");
  private static final Parameter<Boolean> JAVA =
      Parameter.flag("java", "Make a Maven project, with tests, in a new folder.");
  private static final Parameter<String> GROUP =
      Parameter.option("group", ParameterType.TEXT, "The Java project's group and package.")
          .orElse("org.example");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("force", "Replace files that are there.");
  private final Container container;

  /** Made by the component runtime. */
  @Activate
  public New(@Reference Container container) {
    this.container = container;
  }

  @Override
  public Signature signature() {
    return Signature.describing(
            "Draft a binding file from a program's help, or start a binding in Java.")
        .details("A draft runs the program with --help, or reads its manual page.")
        .with(NAME, JAVA, GROUP, FORCE)
        .example("BINDING NEW du", "Draft du.binding.yaml.")
        .example("BINDING NEW hello --java", "Make a Maven project in the folder hello.");
  }

  @Override
  public Plan plan(Call call) throws IOException {
    String name = call.get(NAME);
    if (call.get(JAVA)) {
      Map<String, String> files = new TreeMap<>();
      var project = new JavaProject(name, call.get(GROUP), container.product());
      requireFree(project);
      project.files().forEach((path, text) -> files.put(name + "/" + path, text));
      return writing(
          name,
          files,
          "Next: cd " + name + " && mvn verify && BINDING INSTALL target/" + name + "-1.0.0.jar",
          call);
    }
    if (call.has(GROUP)) {
      throw BclException.usage("--group is for a Java project").help("add --java.");
    }
    for (BindingFormat format : call.registry().all(BindingFormat.class)) {
      Optional<BindingFormat.Draft> draft = format.draft(name, call);
      if (draft.isPresent()) {
        String file = draft.get().fileName();
        return writing(
            file,
            Map.of(file, draft.get().text()),
            "Read it through, then try it with BINDING WATCH " + ShellWords.quote(file),
            call);
      }
    }
    throw BclException.failure("no enabled binding can draft a binding file")
        .help("BINDING LIST shows which are disabled; --java makes a Java project.");
  }

  /** A project that took a name of BCL's own would replace that part, or fail its first test. */
  private void requireFree(JavaProject project) {
    for (BundleFile own : container.catalog().all()) {
      var adds = new Contributions(own);
      if (own.origin() != BundleFile.Origin.INSTALLED
          && (own.name().equals(project.name())
              || adds.of("noun", "name").contains(project.noun())
              || adds.of("noun", "aliases").contains(project.noun()))) {
        throw BclException.failure(
                "the name " + project.name() + " is taken by BCL's own " + own.name())
            .at(project.name())
            .help(
                "choose another, such as my-"
                    + project.name()
                    + ". Its verbs may still be added to any class.");
      }
    }
  }

  private static Plan writing(String made, Map<String, String> files, String next, Call call) {
    List<String> taken =
        files.keySet().stream()
            .filter(name -> Files.exists(call.path(name), LinkOption.NOFOLLOW_LINKS))
            .toList();
    if (!taken.isEmpty() && !call.get(FORCE)) {
      throw BclException.failure(made + " is there already")
          .help("move it away, or replace it with --force.");
    }
    Action write =
        Action.doing(
            "write " + made,
            run -> {
              for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = run.path(file.getKey());
                Files.createDirectories(path.getParent());
                AtomicFile.write(path, file.getValue());
              }
              run.note("Wrote " + made + ". " + next);
            });
    return Plan.changing(
            write.effects(
                List.of(Effect.of(Row.builder().put("path", call.path(made).toString()).build()))))
        .risking(taken.stream().map(name -> "replace " + name).toList());
  }
}
