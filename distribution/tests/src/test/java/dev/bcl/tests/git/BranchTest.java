package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BranchTest extends GitWorld {
  @Test
  void mergedBranchesAreDeletedThroughThePipe() {
    box.sh(
        "git branch done && git tag done && git update-ref refs/heads/-D HEAD && git switch -qc open");
    commit("unmerged", "echo b > b");
    git("switch -q main");
    commit("ahead", "echo c > c");
    Map<String, Object> main = box.rows("BRANCH LIST | WHERE current").get(0);
    assertThat(main.keySet())
        .containsExactly(
            "name", "current", "upstream", "ahead", "behind", "merged", "date", "subject");
    assertThat(main)
        .containsEntry("upstream", "origin/main")
        .containsEntry("ahead", 1)
        .containsEntry("behind", 0);
    box.ok("BRANCH LIST | WHERE merged and not current | BRANCH DELETE");
    assertThat(column("BRANCH LIST --all", "name")).containsExactly("main", "open", "origin/main");
  }

  @Test
  void aMergedBranchGoesThoughItsUpstreamIsBehind() {
    box.sh("git switch -qc topic && git push -qu origin topic");
    commit("later", "echo b > b");
    box.sh("git switch -q main && git merge -q topic");
    assertThat(column("BRANCH LIST | WHERE merged and not current | BRANCH DELETE", "status"))
        .containsExactly("success");
    assertThat(column("BRANCH LIST", "name")).containsExactly("main");
  }

  @Test
  void eachBranchReportsItsOwnOutcome() {
    box.sh("git branch done && git switch -qc open");
    commit("unmerged", "echo b > b");
    git("switch -q main");
    assertThat(fails("BRANCH DELETE open done | SELECT name status | TO csv").stdout().lines())
        .containsExactly("name,status", "open,error", "done,success");
    assertThat(fails("REPO FIND | BRANCH DELETE").stderr())
        .contains("a repository names no branch");
  }

  @Test
  void forceNamesWhatIsLost() {
    git("switch -qc one");
    commit("precious", "echo b > b");
    box.sh("git branch two && git switch -q main && git branch other && echo x >> a.txt");
    assertThat(asks("BRANCH DELETE one two --force")).contains("precious");
    asks("other BRANCH RENAME one --force");
    assertThat(asks("BRANCH SWITCH one --force")).contains("a.txt");
    box.ok("BRANCH DELETE one two --force --yes; BRANCH RENAME trunk");
    assertThat(column("BRANCH LIST", "name")).containsExactly("other", "trunk");
  }

  @Test
  void anIgnoredFileIsNotOverwrittenUnasked() {
    git("switch -qc topic");
    commit("shared", "echo theirs > local.env");
    git("switch -q main");
    commit("ignore", "echo '*.env' > .gitignore && echo mine > local.env");
    assertThat(asks("topic BRANCH MERGE")).contains("ignored file local.env");
    assertThat(asks("BRANCH REBASE topic")).contains("ignored file local.env");
    fails("BRANCH SWITCH topic");
    assertThat(box.read("local.env")).isEqualTo("mine\n");
  }

  @Test
  void leavingADetachedCommitAsks() {
    git("switch -q --detach");
    commit("adrift", "echo b > b");
    assertThat(column("BRANCH LIST", "current")).containsExactly(false);
    assertThat(asks("BRANCH SWITCH main")).contains("adrift");
    box.ok("BRANCH CREATE kept; BRANCH SWITCH main");
  }

  @Test
  void aRemoteBranchGetsALocalOne() {
    git("push -q origin main:shared");
    box.ok("BRANCH SWITCH origin/shared");
    assertThat(git("rev-parse --abbrev-ref HEAD @{u}")).isEqualTo("shared\norigin/shared");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MERGE", "REBASE"})
  void aConflictIsResolvedWithVerbsAlone(String verb) {
    git("switch -qc topic");
    commit("topic", "echo topic > a.txt");
    git("switch -q main");
    commit("main", "echo main > a.txt");
    fails("topic BRANCH " + verb);
    box.ok("BRANCH " + verb + " --abort");
    fails("topic BRANCH " + verb);
    assertThat(column("INDEX LIST", "unstaged")).containsExactly("conflicted");
    assertThat(box.ok("REPO STATUS | GET clean")).isEqualTo("false\n");
    assertThat(column("INDEX DIFF", "added")).containsExactly(4);
    fails("COMMIT CREATE --all --message markers");
    box.write("a.txt", "both\n");
    assertThat(asks("BRANCH " + verb + " --abort")).contains("a.txt");
    box.ok("INDEX ADD a.txt; BRANCH " + verb + " --continue");
    assertThat(git("show main:a.txt")).isEqualTo("both");
    assertThat(column("BRANCH LIST", "merged")).containsOnly(true);
  }
}
