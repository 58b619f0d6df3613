package dev.bcl.tests.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class IndexTest extends GitWorld {
  private static final List<String> ODD =
      List.of("*.txt", "--all", ":!x", "[a].txt", "line\nbreak", "two words", "é");

  @Test
  void oddNamesAreOnlyThemselves() {
    ODD.forEach(name -> box.write(name, name));
    box.write("a.txt", "edited");
    box.ok("INDEX LIST | WHERE unstaged == untracked | INDEX ADD");
    assertThat(column("INDEX LIST | WHERE staged == added", "path")).containsExactlyElementsOf(ODD);
    box.ok("INDEX LIST | WHERE staged == added | INDEX STASH; INDEX RESTORE; INDEX REMOVE '*.txt'");
    assertThat(column("INDEX LIST | WHERE unstaged == untracked", "path")).containsExactly("*.txt");
    box.ok("INDEX LIST | WHERE path != a.txt | INDEX DISCARD --yes");
    assertThat(git("status --porcelain")).isEqualTo("M a.txt");
    assertThat(box.read("a.txt")).isEqualTo("edited");
  }

  @Test
  void rowsWorkFromASubfolderWithRenamesAndDeletions() {
    commit("more", "mkdir sub && echo b > sub/b && echo c > c");
    box.sh("git mv a.txt sub/moved && git rm -q c && echo x >> sub/b");
    assertThat(box.ok("cd sub; INDEX LIST | cat")).contains("../a.txt -> moved");
    assertThat(box.ok("cd sub; INDEX LIST | TO csv").lines())
        .containsExactly(
            "path,staged,unstaged,original_path",
            "../c,deleted,,",
            "b,,modified,",
            "moved,renamed,,../a.txt");
    box.ok("cd sub; INDEX LIST | INDEX ADD; INDEX REMOVE moved");
    assertThat(git("diff --cached --name-only")).isEqualTo("c\nsub/b");
    box.ok("cd sub; INDEX ADD --all; INDEX STASH moved ../c");
    assertThat(git("status --porcelain")).isEqualTo("M  sub/b");
    box.ok("INDEX RESTORE; INDEX ADD --all");
    assertThat(asks("cd sub; INDEX DISCARD --all")).contains("../c", "moved");
    box.ok("cd sub; INDEX LIST | INDEX DISCARD --yes");
    assertThat(git("status --porcelain")).isEmpty();
  }

  @Test
  void stagedWorkIsKeptOrNamed() {
    box.sh("echo staged > a.txt && git add a.txt && echo later >> a.txt");
    assertThat(column("INDEX DIFF", "added")).containsExactly(1);
    assertThat(column("INDEX DIFF --all", "added")).containsExactly(2);
    assertThat(asks("INDEX REMOVE a.txt")).contains("staged version of a.txt");
    box.ok("INDEX STASH --message half");
    assertThat(column("INDEX STASH --list", "message")).containsExactly("On main: half");
    box.ok("INDEX STASH --list | FIRST 1 | INDEX RESTORE; INDEX DISCARD a.txt --unstaged --yes");
    assertThat(box.read("a.txt")).isEqualTo("staged\n");
  }

  @Test
  void discardNamesWhatStandsInTheFilesPlace() {
    commit("more", "mkdir d && echo b > d/b && echo '*.log' > .gitignore");
    box.sh("rm -r a.txt d && mkdir a.txt && echo ignored > a.txt/x.log && echo new > d");
    assertThat(asks("INDEX DISCARD a.txt d/b"))
        .contains("folder that is now at a.txt", "folder of d/b");
  }

  @Test
  void noRowsMeanNoFiles() {
    box.write("a.txt", "edited");
    box.ok("INDEX LIST | WHERE path == other | INDEX STASH");
    box.ok("INDEX LIST | WHERE path == other | INDEX DISCARD --yes");
    assertThat(fails("INDEX DISCARD --yes").exitCode()).isEqualTo(2);
    assertThat(box.read("a.txt")).isEqualTo("edited");
  }

  @Test
  void worksBeforeTheFirstCommit() {
    box.sh("rm -rf .git && git init -q && echo b > b");
    box.ok("COMMIT LIST; BRANCH LIST; REPO STATUS; INDEX ADD --all; INDEX REMOVE b");
    assertThat(box.rows("BRANCH LIST")).isEmpty();
    assertThat(column("INDEX DIFF --all", "path")).containsExactly("a.txt");
    box.ok("INDEX DISCARD a.txt --yes");
    assertThat(git("status --porcelain")).isEqualTo("?? b");
  }

  @Test
  void aSubmoduleKeepsItsOwnChanges() {
    commit("sub", "git submodule -q add ~/remote.git sub");
    box.write("sub/a.txt", "edited");
    assertThat(column("INDEX LIST", "path")).containsExactly("sub");
    assertThat(box.run("INDEX DISCARD --all --yes").stderr()).contains("left alone");
    assertThat(column("cd sub; INDEX LIST", "path")).containsExactly("a.txt");
  }
}
