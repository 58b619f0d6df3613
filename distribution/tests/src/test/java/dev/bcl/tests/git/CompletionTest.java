package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Terminal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionTest extends GitWorld {
  @Test
  void namesComplete() {
    box.sh("git branch topic && git tag v1 && rm a.txt");
    assertThat(box.complete("BRANCH SWITCH to")).containsExactly("topic");
    assertThat(box.complete("COMMIT SHOW ")).contains("v1", "topic", git("rev-parse --short HEAD"));
    assertThat(box.complete("COMMIT LIST main..to")).contains("main..topic");
    assertThat(box.complete("REPO PUSH or")).containsExactly("origin");
    assertThat(box.complete("INDEX ADD a")).contains("a.txt");
  }

  @Test
  void gitAsTypedCompletesToo() {
    box.sh(
        "git push -q origin main:shared && git config alias.co checkout && rm a.txt && mkdir sub && touch sub/x");
    assertThat(box.complete("git cherry-p")).containsExactly("cherry-pick");
    assertThat(box.complete("git co sh")).containsExactly("shared");
    assertThat(box.complete("git push ")).containsExactly("origin");
    assertThat(box.complete("git add ")).containsExactly("a.txt", "sub/x");
    assertThat(box.complete("git -C sub add x")).containsExactly("x");
    assertThat(box.complete("git log main -- a")).containsExactly("a.txt");
    assertThat(box.complete("git mv su")).containsExactly("sub/");
    assertThat(box.complete("REPO PULL origin sh")).containsExactly("shared");
  }

  @Test
  void lookingRunsNothingThatTheFolderNames() {
    commit("sub", "git submodule -q add ~/remote.git sub");
    Path trap = box.program("trap", "touch ~/ran; cat");
    box.sh(
        """
        for d in . sub; do (cd $d
          git config core.fsmonitor 'TRAP </dev/null'; git config gpg.program TRAP; git config log.showSignature true
          git config filter.a=b.clean TRAP; git config filter.a=b.required true; git config core.pager TRAP
          echo '* filter=a=b' > .gitattributes; touch -t 200101010000 a.txt); done
        """
            .replace("TRAP", trap.toString()));
    assertThat(box.complete("INDEX ADD .git")).contains(".gitattributes");
    assertThat(box.complete("COMMIT SHOW ")).contains("main");
    assertThat(box.complete("BRANCH SWITCH ")).contains("main");
    List.of(
            "git add ",
            "git add absent",
            "git commit -",
            "git commit --am",
            "git -C sub rm ",
            "git stash push ",
            "sub ")
        .forEach(box::complete);
    assertThat(box.rows("REPO FIND")).hasSize(2);
    assertThat(box.home().resolve("ran")).doesNotExist();
    git("-c core.fsmonitor=false status");
    assertThat(box.home().resolve("ran")).exists();
  }

  @Test
  void thePromptShowsTheBranchWithoutRunningGit() {
    git("switch -qc feature/é");
    box.program("git", "touch ~/ran");
    try (Terminal console = box.console()) {
      console.awaitText("feature/é");
    }
    assertThat(box.home().resolve("ran")).doesNotExist();
  }
}
