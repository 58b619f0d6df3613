package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RepoTest extends GitWorld {
  @Test
  void statusOfEveryKindOfRepositoryUnderAFolder() {
    commit("second", "echo b > b");
    box.sh(
        """
        mkdir ~/src && git worktree add -q --detach ~/src/linked && cd ~/src && git init -q empty
        git clone -q --bare ~/remote.git bare.git && git clone -q ~/remote.git 'é app' && ln -s . loop
        cd 'é app' && git submodule -q add ~/remote.git sub
        """);
    assertThat(column("~/src REPO FIND", "name"))
        .containsExactly("bare.git", "empty", "linked", "é app", "sub");
    assertThat(column("~/src REPO FIND | REPO STATUS", "branch"))
        .containsExactly("main", "main", null, "main", "main");
    assertThat(column("~/src REPO FIND | REPO STATUS | WHERE not clean or ahead > 0", "path"))
        .containsExactly(box.home() + "/src/é app");
    assertThat(box.ok("REPO STATUS | GET ahead")).isEqualTo("1\n");
    assertThat(box.ok("REPO STATUS")).isEqualTo(box.sh("git status"));
  }

  @Test
  void oneUnreadableRepositoryDoesNotHideTheOthers() {
    Result result = fails("~ . REPO STATUS");
    assertThat(result.stdout()).contains("origin/main");
    assertThat(result.stderr()).contains("not a git repository");
  }

  @Test
  void createsAndClones() {
    box.ok(
        "cd; REPO CREATE fresh --branch trunk; REPO CLONE remote.git; remote.git REPO CLONE ./-odd");
    assertThat(git("-C ~/fresh branch --show-current")).isEqualTo("trunk");
    assertThat(git("-C ~/remote log --format=%s")).isEqualTo("first");
    assertThat(box.home().resolve("-odd/a.txt")).exists();
  }

  @Test
  void fetchesPullsAndPushesWithTags() {
    colleaguePushes("echo b > b");
    box.ok("REPO FETCH");
    assertThat(box.ok("REPO STATUS | GET behind")).isEqualTo("1\n");
    box.ok("REPO PULL");
    commit("mine", "echo c > c");
    box.ok("COMMIT TAG v1.10 --message ten; HEAD~1 COMMIT TAG v1.9; REPO PUSH --tags");
    assertThat(pushed("main")).containsExactly("mine", "theirs", "first");
    assertThat(column("REPO TAGS | COMMIT SHOW", "subject")).containsExactly("theirs", "mine");
    assertThat(column("file://$HOME/remote.git REPO TAGS | WHERE name == v1.10", "hash"))
        .containsExactly(git("rev-parse HEAD"));
    assertThat(column("REPO REMOTES", "url")).containsExactly(box.home() + "/remote.git");
  }

  @Test
  void syncJoinsBothSidesOrLeavesTheBranchAlone() {
    colleaguePushes("echo b > b");
    commit("mine", "echo c > c");
    box.ok("REPO SYNC");
    assertThat(pushed("main")).containsExactly("mine", "theirs", "first");
    colleaguePushes("echo bob > c");
    commit("clash", "echo ann > c");
    String head = git("rev-parse HEAD");
    assertThat(fails("REPO SYNC").stderr()).contains("conflict");
    assertThat(git("rev-parse HEAD") + git("status --porcelain")).isEqualTo(head);
    box.ok("BRANCH CREATE topic --switch; REPO SYNC");
    assertThat(git("rev-parse @{u}")).isEqualTo(head);
  }

  @Test
  void aForcedPushDropsOnlyWhatItNamed() {
    colleaguePushes("echo b > b");
    commit("mine", "echo c > c");
    fails("REPO PUSH --force --yes");
    fails("REPO PUSH origin +main");
    fails("REPO PUSH origin :main");
    assertThat(pushed("main")).contains("theirs");
    git("fetch -q");
    assertThat(asks("REPO PUSH --force")).contains("theirs (Bob)");
    box.ok("REPO PUSH --force --yes");
    assertThat(pushed("main")).containsExactly("mine", "first");
  }

  @Test
  void searchTakesTextAsText() {
    commit("more", "mkdir sub && echo '--a.c' > 'sub/x y' && echo '--abc' > z");
    assertThat(box.rows("REPO SEARCH -- --a.c"))
        .containsExactly(Map.of("path", "sub/x y", "line", 1, "text", "--a.c"));
    assertThat(column("cd sub; REPO SEARCH a.c --regex", "path")).containsExactly("x y", "../z");
    assertThat(box.rows("REPO SEARCH absent")).isEmpty();
    box.write("windows.txt", Character.toString(0xfeff) + "saved\r\n");
    assertThat(column("REPO SEARCH saved --all", "text")).containsExactly("saved");
    assertThat(column("~/remote.git REPO SEARCH 20", "path")).containsExactly("a.txt");
  }
}
