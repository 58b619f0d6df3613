package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Terminal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalRecoveryTest extends RecoveryWorld {
  private void topicChanges(String script) {
    git("switch -qc topic");
    commit("topical", script);
    git("switch -q main");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git checkout topic", "BRANCH SWITCH topic"})
  void editsComeAlongWhereTheyFit(String command) {
    topicChanges("echo top | cat - a.txt > t && mv t a.txt");
    box.sh("echo bottom >> a.txt");
    assertThat(problemOf(command)).isEqualTo("git.switch-blocked");
    box.ok("RETRY");
    assertThat(box.read("a.txt")).startsWith("top").endsWith("bottom\n");
    assertThat(git("stash list")).isEmpty();
  }

  @Test
  void editsComeBackThoughAHookFailsTheSwitch() {
    topicChanges("echo top | cat - a.txt > t && mv t a.txt");
    box.sh(
        "echo bottom >> a.txt; mkdir .git/hooks; printf '#!/bin/sh\\nexit 1' > .git/hooks/post-checkout; chmod +x .git/hooks/*");
    fails("git switch topic");
    fails("RETRY");
    assertThat(box.read("a.txt")).endsWith("bottom\n");
  }

  @Test
  void editsThatClashAreSetAsideByForce() {
    topicChanges("echo topic > a.txt");
    box.write("a.txt", "mine\n");
    fails("git switch topic");
    retryDeclines();
    box.ok("RETRY --FORCE --yes");
    assertThat(box.read("a.txt")).isEqualTo("topic\n");
    assertThat(git("show stash:a.txt")).isEqualTo("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git merge topic", "BRANCH REBASE topic", "topic COMMIT PICK"})
  void aConflictIsBackedOutOfUnlessWorkHasBegun(String command) {
    topicChanges("echo topic > a.txt");
    commit("mine", "echo mine > a.txt");
    assertThat(problemOf(command)).isEqualTo("git.conflict");
    box.ok("RETRY");
    assertThat(git("branch --show-current") + git("status --porcelain")).isEqualTo("main");
    fails(command);
    box.write("a.txt", "half resolved");
    retryDeclines();
    assertThat(problemOf("COMMIT CREATE --message early")).isEqualTo("git.unresolved");
    assertThat(problemOf("COMMIT CREATE --all --message early")).isEqualTo("git.unresolved");
  }

  @Test
  void forceTakesTheirSideOfAMerge() {
    topicChanges("echo topic > a.txt");
    commit("mine", "echo mine > a.txt");
    fails("topic BRANCH MERGE");
    box.ok("RETRY --FORCE --yes");
    assertThat(git("show HEAD:a.txt")).isEqualTo("topic");
  }

  @Test
  void anIdentityIsAskedForAndNeverInvented() {
    box.sh(
        "git config --global --unset user.name; git config --global --unset user.email; echo x >> a.txt; git add .");
    assertThat(problemOf("COMMIT CREATE --message mine")).isEqualTo("git.no-identity");
    retryDeclines();
    try (Terminal console = box.console()) {
      console
          .awaitText("main")
          .enter("!COMMIT RETRY")
          .awaitText("Your name")
          .enter("Cy Young")
          .awaitText("address:")
          .enter("cy@example.org")
          .awaitText("[Y/n]")
          .enter("")
          .awaitText("] mine");
    }
    assertThat(git("log -1 --format='%an %ae'")).isEqualTo("Cy Young cy@example.org");
  }

  @Test
  void aLockIsDeletedOnlyByForce() {
    box.sh("touch .git/index.lock b");
    assertThat(problemOf("INDEX ADD b")).isEqualTo("git.locked");
    assertThat(box.ok("RETRY --dry-run")).contains("wait for the lock").doesNotContain("delete");
    asks("RETRY --FORCE");
    box.ok("RETRY --FORCE --yes");
    assertThat(git("status --porcelain")).isEqualTo("A  b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git branch -d topic", "BRANCH DELETE topic"})
  void anUnmergedBranchGoesOnlyByForce(String command) {
    topicChanges("echo b > b");
    assertThat(problemOf(command)).isEqualTo("git.not-merged");
    retryDeclines();
    assertThat(asks("RETRY --FORCE")).contains("topical");
    box.ok("RETRY --FORCE --yes");
    assertThat(git("branch --list topic")).isEmpty();
  }

  @Test
  void aGuessedCommandRunsOnlyIfItReads() {
    box.write("b", "");
    fails("git stauts --short");
    assertThat(box.ok("RETRY")).isEqualTo("?? b\n");
    assertThat(problemOf("git claen -f")).isEqualTo("git.unknown-command");
    retryDeclines();
  }

  @ParameterizedTest
  @ValueSource(strings = {"git status", "COMMIT LIST"})
  void aStrangersRepositoryIsTrustedOnlyByForce(String command) {
    box.env("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
    assertThat(problemOf(command)).isEqualTo("git.dubious-ownership");
    fails("RETRY");
    assertThat(box.sh("cat ~/.gitconfig")).doesNotContain("safe");
    box.ok("RETRY --FORCE --yes");
    assertThat(git("config --global safe.directory")).isEqualTo(box.directory().toString());
  }

  @Test
  void forceAddsOnlyTheIgnoredFileThatWasNamed() {
    commit("ignore", "echo '*.log' > .gitignore && mkdir d && touch d/kept d/other.log ./-x.log");
    assertThat(problemOf("INDEX ADD d ./-x.log")).isEqualTo("git.ignored");
    retryDeclines();
    box.ok("RETRY --FORCE --yes");
    assertThat(git("status --porcelain")).isEqualTo("A  -x.log");
  }

  @Test
  void problemsWithNoRemedyAreStillNamed() {
    assertThat(problemOf("git commit -m x")).isEqualTo("git.nothing-to-commit");
    assertThat(problemOf("git checkout nope")).isEqualTo("git.unknown-branch");
    assertThat(problemOf("BRANCH SWITCH mian")).isEqualTo("git.unknown-branch");
    assertThat(box.ok("EXPLAIN")).contains("git switch main");
    assertThat(problemOf("git push origin master")).isEqualTo("git.unknown-refspec");
    assertThat(problemOf("cd; git status")).isEqualTo("git.not-a-repository");
    assertThat(problemOf("cd; BRANCH LIST | COUNT")).isEqualTo("git.not-a-repository");
  }

  @Test
  void otherFailuresAreNotClaimed() {
    box.sh("echo x >> a.txt");
    for (String command :
        List.of(
            "git diff --exit-code",
            "git grep absent",
            "git branch -d main",
            "git add absent",
            "git log nope",
            "git commit -am ''")) {
      assertThat(problemOf(command)).as(command).doesNotContain("git.");
    }
  }
}
