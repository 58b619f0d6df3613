package dev.bcl.tests.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real git, with settings that change what it prints. */
class GitTest extends Machine {
  @BeforeAll
  void makeRepository() {
    Tools.require("git");
    box.env("GIT_CONFIG_NOSYSTEM", "1");
    box.write(
        "../home/.gitconfig",
        """
        [user]
        name = Ann Müller
        email = ann@example.org
        [color]
        ui = always
        [column]
        ui = always
        [format]
        pretty = %s
        [log]
        date = relative
        decorate = full
        """);
    box.sh(
        """
        git init -q -b main . && echo 1 > 'old name' && echo 1 > é.txt && git add . &&
        git commit -q --date '2024-03-04T18:14:00+09:00' -m '[fs/a] Start' -m 'Why' && git branch side &&
        git branch -q -u side && git commit -q --allow-empty -m '[x] Go on' &&
        git mv 'old name' 'new -> name' && echo 2 > é.txt && touch 'un tracked'
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "git status",
        "git status --long",
        "git -C . status -sb",
        "git status --porcelain"
      })
  void statusIsTheSameInEachForm(String status) {
    assertThat(box.rows(status).stream().map(row -> row.values().toString()))
        .containsExactly(
            "[new -> name, renamed, null, old name]",
            "[é.txt, null, modified, null]",
            "[un tracked, null, untracked, null]");
  }

  @Test
  void logHasExactTimesAndFiles() {
    assertThat(row("git log --stat side"))
        .containsEntry("author", "Ann Müller")
        .containsEntry("message", "[fs/a] Start\n\nWhy")
        .containsEntry("epoch", 1709543640);
    assertThat(box.ok("git log --stat side | GET stats.files | TO json"))
        .contains("\"old name\"", "\"é.txt\"");
    assertThat(column("git log --oneline", "message")).containsExactly("[x] Go on", "[fs/a] Start");
  }

  @Test
  void branchesKnowTheirUpstream() {
    assertThat(row("git branch -vv | WHERE name == side"))
        .containsEntry("upstream", null)
        .containsEntry("subject", "[fs/a] Start");
    assertThat(column("git branch", "name")).containsExactly("main", "side");
    assertThat(row("git branch -vv | WHERE current"))
        .containsEntry("upstream", "side")
        .containsEntry("ahead", 1)
        .containsEntry("subject", "[x] Go on");
  }
}
