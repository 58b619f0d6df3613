package dev.bcl.tests.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Tools;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AptRecipesTest extends AptWorld {
  @ParameterizedTest
  @CsvSource({
    "apt-get -y install no-such-lib, apt.no-candidate",
    "apt-get -y install broken-tool, apt.unmet-dependencies",
    "apt-get -y install hello-apt=9, apt.unknown-version",
    "apt-get -y --no-remove dist-upgrade, apt.needs-removal",
    "LANGUAGE=de apt-get -y install nope, apt.unknown-package",
    "LANGUAGE=fr apt-get -y install broken-tool, apt.unmet-dependencies",
    "LANGUAGE=de apt-get -y install no-such-lib, apt.no-candidate",
    "LANGUAGE=de apt-get upgrade, apt.unconfirmed",
    "apt-get frobnicate, ''",
    "apt-get -y remove fresh-tool, ''",
    "apt-get upgrade --help, ''",
    "dpkg -L nope, ''"
  })
  void namesTheProblem(String command, String problem) {
    assertThat(world.problemOf(command)).isEqualTo(problem);
  }

  @ParameterizedTest
  @CsvSource({
    "apt-get -y install held-tool, apt.held, changes held-tool and ends its hold, held-tool=1.1.0",
    "apt-get -y install hello-apt; apt-get -y install hello-apt=1.0.0, apt.downgrade, downgrades hello-apt, hello-apt=1.0.0",
    "apt-get install rival-tool, apt.unconfirmed, removes old-tool, rival-tool=1.0.0"
  })
  void aLossNeedsForce(String command, String problem, String effect, String outcome) {
    assertThat(world.problemOf(command)).isEqualTo(problem);
    assertThat(world.said("RETRY")).contains(effect, "nothing was run");
    assertThat(installed()).doesNotContain(outcome);
    box.ok("RETRY --FORCE --yes");
    assertThat(installed()).contains(outcome);
  }

  @Test
  void answersAQuestionThatNobodyHeard() {
    box.ok("apt-get upgrade; RETRY");
    assertThat(installed()).contains("hello-apt=1.1.0", "old-tool=1.0.0");
  }

  @Test
  void fetchesMissingLists() {
    box.sh("rm \"$DPKG_ROOT\"/var/lib/apt/lists/*Packages*");
    assertThat(world.said("PACKAGE INSTALL fresh-tool")).contains("no lists of packages");
    assertThat(world.problemOf("apt-get -y install fresh-tool")).isEqualTo("apt.unknown-package");
    box.ok("RETRY");
    assertThat(installed()).contains("fresh-tool=1.0.0");
  }

  @Test
  void fetchesListsThatNameAVanishedFile() {
    box.sh(
        """
        cd "$DPKG_ROOT/../repo"
        for list in "$DPKG_ROOT"/var/lib/apt/lists/*Packages; do cp --remove-destination Packages "$list"; touch -d 2001-01-01 "$list"; done
        mv fresh-tool_1.0.0_all.deb moved.deb && sed -i s/fresh-tool_1.0.0_all/moved/ Packages""");
    assertThat(world.problemOf("apt-get -y install fresh-tool")).isEqualTo("apt.fetch-failed");
    box.ok("RETRY");
    assertThat(installed()).contains("fresh-tool=1.0.0");
  }

  @Test
  void finishesWhatWasInterrupted() {
    assertThat(world.problemOf("apt-get -y install crash-tool")).isEqualTo("apt.interrupted");
    assertThat(world.problemOf("PACKAGE INSTALL fresh-tool")).isEqualTo("apt.interrupted");
    box.ok("RETRY");
    assertThat(installed()).contains("crash-tool=1.0.0", "fresh-tool=1.0.0");
  }

  @Test
  void mendsBrokenDependenciesByRemovalOnlyWhenForced() {
    box.run("dpkg -i $DPKG_ROOT/../repo/broken-tool_1.0.0_all.deb");
    assertThat(world.problemOf("apt-get -y install fresh-tool")).isEqualTo("apt.broken");
    assertThat(world.said("RETRY")).contains("removes broken-tool", "nothing was run");
    box.ok("RETRY --FORCE --yes");
    assertThat(installed()).contains("fresh-tool=1.0.0");
  }

  @Test
  void mendsBrokenDependenciesByInstallingThem() {
    box.run("dpkg -i $DPKG_ROOT/../repo/fresh-addon_1.0.0_all.deb");
    box.ok("apt-get -y install hello-apt; RETRY");
    assertThat(installed()).contains("fresh-addon=1.0.0", "fresh-tool=1.0.0", "hello-apt=1.1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"apt-get -y remove old-tool", "LANGUAGE=de dpkg -r old-tool"})
  void waitsForTheLock(String command) throws Exception {
    box.sh("touch \"$DPKG_ROOT/busy\"");
    Process holder =
        box.process(List.of("/bin/sh", "-c", "apt-get -y install slow-tool > log 2>&1")).start();
    try {
      box.sh("until grep -qs 'Setting up slow-tool' log; do sleep 0.05; done");
      assertThat(world.problemOf(command)).isEqualTo("apt.locked");
      assertThat(world.said("RETRY --FORCE --dry-run"))
          .contains("DPkg::Lock::Timeout")
          .doesNotContain("rm ");
      // The holder lets go only once the remedy has started.
      box.program(
          "apt-get", "rm -f \"$DPKG_ROOT/busy\"; exec " + Tools.require("apt-get") + " \"$@\"");
      box.ok("RETRY");
    } finally {
      box.sh("rm -f \"$DPKG_ROOT/busy\" log");
      holder.waitFor();
    }
    assertThat(installed()).contains("slow-tool=1.0.0").doesNotContain("old-tool=1.0.0");
  }

  @Test
  void offersRootOnlyWithForce() {
    world.withoutPrivilege("apt-get");
    box.sh("chmod 444 \"$DPKG_ADMINDIR\"/lock*");
    assertThat(world.problemOf("apt-get -y install fresh-tool")).isEqualTo("apt.needs-root");
    assertThat(world.said("RETRY")).contains("as root", "nothing was run");
  }
}
