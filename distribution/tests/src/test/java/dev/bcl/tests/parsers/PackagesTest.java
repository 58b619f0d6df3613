package dev.bcl.tests.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Tools;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The real package tools, on packages that the test makes. */
class PackagesTest extends Machine {
  @Test
  void dpkgAndAptReadTheSameDatabase() {
    Stream.of("dpkg", "apt", "apt-cache").forEach(Tools::require);
    box.write(
        "root/var/lib/dpkg/status",
        """
        Package: a-package-with-a-rather-long-name
        Status: install ok installed
        Maintainer: Ann <ann@example.org>
        Architecture: all
        Version: 1:2.0-3
        Installed-Size: 12
        Description: greets  you
        """);
    box.sh(
        "mkdir -p root/etc/apt/apt.conf.d root/etc/apt/preferences.d root/etc/apt/sources.list.d root/var/lib/apt/lists/partial root/var/cache/apt");
    Path root = box.directory().resolve("root");
    box.env(
        "APT_CONFIG",
        box.write(
                "apt.conf",
                "Dir \"" + root + "\";\nDir::State::status \"" + root + "/var/lib/dpkg/status\";\n")
            .toString());

    assertThat(row("COLUMNS=40 dpkg --admindir root/var/lib/dpkg -l"))
        .containsEntry("name", "a-package-with-a-rather-long-name")
        .containsEntry("description", "greets  you");
    assertThat(row("apt list --installed"))
        .containsEntry("version", "1:2.0-3")
        .containsEntry("installed", true);
    assertThat(row("apt-cache show a-package-with-a-rather-long-name"))
        .containsEntry("installed_size", 12);
  }

  @Test
  void npmPrintsATree() {
    Tools.require("npm");
    box.write(
        "package.json",
        "{\"name\": \"app\", \"version\": \"1.0.0\", \"dependencies\": {\"@my/a\": \"1\"}}");
    box.write(
        "node_modules/@my/a/package.json",
        "{\"name\": \"@my/a\", \"version\": \"1.2.0\", \"dependencies\": {\"b\": \"2\"}}");
    box.write("node_modules/b/package.json", "{\"name\": \"b\", \"version\": \"2.0.0\"}");
    box.sh("npm ls --all --offline --no-update-notifier > tree.txt");

    assertThat(box.ok("FROM npm-ls < tree.txt | SELECT name version parent | cat"))
        .isEqualTo("@my/a\t1.2.0\t\nb\t2.0.0\t@my/a\n");
  }
}
