package dev.bcl.git.recovery;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.git.command.Git;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Git does not know whose name to put on a commit. */
final class Identity {
  private Identity() {}

  static Optional<Problem> unknown(Invocation run) {
    Git git = run.git();
    if (!run.said("user.email")
        || (git.holds("var", "GIT_AUTHOR_IDENT") && git.holds("var", "GIT_COMMITTER_IDENT"))) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.of("git.no-identity", "git does not know your name and e-mail address")
            .because(
                "Every commit records its author. Git takes them from the settings user.name and user.email.")
            .remedy(
                Remedy.safe(
                    "ask for your name and e-mail address",
                    Action.doing(
                        "ask who you are, and tell git", execution -> introduce(git, execution)),
                    run.again()))
            .remedy(
                Remedy.manual(
                    "set them yourself",
                    git.command("config", "--global", "user.name", "Your Name"),
                    git.command("config", "--global", "user.email", "you@example.org")))
            .link("man:git-commit(1)"));
  }

  private static void introduce(Git git, Execution execution) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (Map.Entry<String, String> question :
        List.of(
            Map.entry("user.name", "Your name:"),
            Map.entry("user.email", "Your e-mail address:"))) {
      if (git.config(question.getKey()).isEmpty()) {
        answers.put(
            question.getKey(),
            execution
                .ask(question.getValue())
                .map(String::strip)
                .filter(answer -> !answer.isEmpty())
                .orElseThrow(
                    () ->
                        BclException.failure(
                                "git needs your name and e-mail address, and none was given")
                            .help(
                                "git config --global user.name 'Your Name'; git config --global user.email you@example.org")));
      }
    }
    boolean everywhere =
        execution
            .ask("Use them in all your repositories? [Y/n]")
            .filter(answer -> answer.strip().matches("(?i)|y|yes"))
            .isPresent();
    answers.forEach(
        (key, value) ->
            execution.run(
                git.command("config", everywhere ? "--global" : "--local", "--", key, value)));
  }
}
