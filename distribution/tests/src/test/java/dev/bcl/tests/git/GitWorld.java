package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A checkout on main with one pushed commit, its bare remote, and a colleague on demand. */
abstract class GitWorld {
  static Sandbox box;

  static void prepare(Sandbox box) {
    Tools.require("git");
    box.env("GIT_CONFIG_NOSYSTEM", "1")
        .env("GIT_ALLOW_PROTOCOL", "file")
        .env("GIT_CEILING_DIRECTORIES", box.directory().getParent().toString());
    box.sh(
        """
        printf '[user]\\nname = Ann\\nemail = ann@example.org\\nuseConfigOnly = true\\n[init]\\ndefaultBranch = main\\n' > ~/.gitconfig
        git init -q --bare --template= ~/remote.git && git init -q --template= && git remote add origin ~/remote.git
        seq 1 20 > a.txt && git add . && git commit -qm first && git push -qu origin main
        """);
  }

  @BeforeAll
  static void open(@TempDir Path folder) {
    box = Sandbox.in(folder);
  }

  @AfterAll
  static void close() {
    box.close();
  }

  /** One BCL serves a whole class, so each test starts by clearing all but BCL's own folders. */
  @BeforeEach
  void reset() {
    box.sh(
        "find . ~ '"
            + box.bin()
            + "' -mindepth 1 -maxdepth 1 ! -name .cache ! -name .local -exec rm -rf {} +");
    box.env("LANGUAGE", null).env("GIT_TEST_ASSUME_DIFFERENT_OWNER", null);
    prepare(box);
  }

  String git(String arguments) {
    return box.sh("git " + arguments).strip();
  }

  /** Commits whatever a script does. */
  void commit(String subject, String script) {
    box.sh(script + " && git add -A && git commit -qm " + subject);
  }

  /** Has someone else push a commit called "theirs". */
  void colleaguePushes(String script) {
    box.sh(
        "cd && rm -rf bob && git clone -q remote.git bob && cd bob && "
            + script
            + " && git add -Af && git -c user.name=Bob -c user.email=bob@example.org commit -qm theirs && git push -q");
  }

  List<String> pushed(String branch) {
    return git("-C ~/remote.git log --format=%s " + branch).lines().toList();
  }

  /** Every file of the checkout and of the repository, but for the index's cached times. */
  String snapshot() {
    return box.sh("find . -type f ! -path ./.git/index -exec cksum {} + | sort; git ls-files -s");
  }

  List<Object> column(String pipeline, String field) {
    return box.rows(pipeline).stream().map(row -> row.get(field)).toList();
  }

  Result fails(String command) {
    Result result = box.run(command);
    assertThat(result.exitCode()).as("status of %s: %s", command, result).isNotZero();
    return result;
  }

  /**
   * Checks that a command is refused for want of --yes, changing nothing, and gives what it said.
   */
  String asks(String command) {
    String before = snapshot();
    Result result = fails(command);
    assertThat(snapshot()).isEqualTo(before);
    assertThat(result.stderr()).contains("--yes");
    return result.stdout() + result.stderr();
  }
}
