package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Help;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Publishing, and what a user of a source is protected from. */
class SourcesTest extends InSandbox {
  @Test
  void theIndexDescribesAReleaseThatIsNeverOverwritten() throws Exception {
    box.write("hello.yaml", bindingFile("hello", "1.0.0", "hi"));
    box.ok("BINDING PACK hello.yaml; BINDING PUBLISH hello-1.0.0.jar --to site --tag manners");
    String index = box.read("site/index.json");
    assertThat(box.rows("FROM json < site/index.json | GET bindings"))
        .singleElement()
        .satisfies(
            entry ->
                assertThat(entry)
                    .containsEntry("name", "hello")
                    .containsEntry("nouns", List.of("HELLO"))
                    .containsEntry("tags", List.of("manners"))
                    .containsEntry("api", "[1.0,2)")
                    .containsEntry("sha256", box.sh("sha256sum hello-1.0.0.jar").substring(0, 64))
                    .containsKeys(
                        "version", "description", "programs", "dependencies", "key", "signature"));
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(box.home().resolve(".config/bcl/publisher.key"))))
        .isEqualTo("rw-------");
    box.write("hello.yaml", bindingFile("hello", "1.0.0", "changed"));
    assertThat(refusal("BINDING PUBLISH hello.yaml --to site"))
        .contains("already published", "never overwritten");
    assertThat(box.read("site/index.json")).isEqualTo(index);
    assertThat(work.resolve("site/hello/hello-1.0.0.jar"))
        .hasSameBinaryContentAs(work.resolve("hello-1.0.0.jar"));
  }

  @Test
  void searchesNamesNounsProgramsAndTags() throws Exception {
    publish(
        "kube",
        "1.0.0",
        "Provide-Capability: bcl.noun;name=POD,bcl.parser;programs:List<String>=\"kubectl\"",
        "Bundle-Category: cluster");
    publish("other", "1.0.0", "Bundle-Description: Plays music.");
    assertThat(refusal("BINDING SEARCH")).contains("BINDING SOURCE add");
    box.ok("BINDING SOURCE add site/; BINDING SOURCE add site/index.json");
    assertThat(box.ok("BINDING SOURCE list | GET location")).isEqualTo(work.resolve("site") + "\n");
    for (String words : List.of("KUBE", "pod", "kubectl cluster")) {
      assertThat(box.ok("BINDING SEARCH " + words + " | GET name")).isEqualTo("kube\n");
    }
    assertThat(box.ok("BINDING SEARCH music | GET name; BINDING SEARCH music pod | COUNT"))
        .isEqualTo("other\n0\n");
    // Neither a folder nor a program of the same name is taken for the binding.
    box.sh("mkdir other && echo '#!/bin/sh' > kube");
    box.ok("BINDING INSTALL other kube --yes; BINDING SOURCE remove site");
    assertThat(refusal("BINDING UPDATE other --yes")).contains("no longer one of your sources");
  }

  @Test
  void aReplacedJarOrEntryIsRefused() throws Exception {
    publish("app", "1.0.0");
    box.ok("BINDING SOURCE add site");
    String published = box.sh("sha256sum app-1.0.0.jar").substring(0, 64);
    Files.copy(
        Bundles.bare(work, "app", "1.0.0", "Extra: yes"),
        work.resolve("site/app/app-1.0.0.jar"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(refusal("BINDING INSTALL app --yes")).contains("wrong checksum");
    String index = box.read("site/index.json");
    box.write(
        "site/index.json",
        index.replace(published, box.sh("sha256sum app-1.0.0.jar").substring(0, 64)));
    assertThat(refusal("BINDING INSTALL app --yes")).contains("wrong signature");
    box.write("site/index.json", index.replace("\"app\"", "\"../app\""));
    assertThat(box.run("BINDING SEARCH").stderr()).contains("cannot be a binding's name");
    box.write("site/index.json", "<html>Sign in</html>");
    assertThat(refusal("BINDING INSTALL app --yes")).contains("is no index of bindings");
  }

  @Test
  void aChangedKeyIsRefused() throws Exception {
    publish("app", "1.0.0");
    box.ok("BINDING SOURCE add site; BINDING INSTALL app --yes");
    box.sh("mv \"$XDG_CONFIG_HOME\"/bcl/publisher.key first.key");
    Bundles.bare(work, "app", "1.1.0");
    assertThat(refusal("BINDING PUBLISH app-1.1.0.jar --to site"))
        .contains("was published with the key", "--key");
    box.ok("BINDING PUBLISH app-1.1.0.jar --to site --key first.key");
    box.sh("rm -r site");
    publish("app", "1.2.0");
    assertThat(refusal("BINDING UPDATE app --yes"))
        .contains("the publisher key of app has changed");
    assertThat(box.ok("BINDING OUTDATED | GET reason")).contains("has changed");
    box.ok("BINDING REMOVE app; BINDING INSTALL app --yes");
    assertThat(installed()).containsExactly("app 1.2.0");
  }

  @Test
  void aNameInTwoSourcesMustBeChosen() throws Exception {
    publish("app", "1.0.0", "Export-Package: app.api");
    publish("user", "1.0.0", "Import-Package: app.api");
    Bundles.bare(work, "app", "9.0.0", "Export-Package: app.api");
    box.ok(
        "BINDING PUBLISH app-9.0.0.jar --to other; BINDING SOURCE add site; BINDING SOURCE add other");
    assertThat(refusal("BINDING INSTALL app --yes")).contains("more than one source", "--source");
    assertThat(refusal("BINDING INSTALL user --yes")).contains("app is in more than one source");
    box.sh("mv other away");
    assertThat(refusal("BINDING INSTALL app --yes")).contains("might be in that source");
    box.sh("mv away other");
    box.ok("BINDING INSTALL app --source site --yes; BINDING UPDATE --yes");
    assertThat(installed()).containsExactly("app 1.0.0");
  }

  @Test
  void helpIsCompleteAndItsExamplesRun() {
    Help.of(box, "bindings").lint();
    List<String> examples =
        box.rows("HELP --all | WHERE binding == bindings").stream()
            .flatMap(page -> ((List<?>) page.get("examples")).stream())
            .map(example -> (String) ((Map<?, ?>) example).get("command"))
            .toList();
    box.write("tar.binding.yaml", bindingFile("tar", "1.0.0", "tar"));
    box.write("1.yaml", bindingFile("hello", "1.0.0", "one"));
    box.write("2.yaml", bindingFile("hello", "1.1.0", "two"));
    box.program(
        "du",
        "echo 'Usage: du [OPTION]... [FILE]...'; echo '  -a, --all   write counts for all files'");
    box.ok(
        "BINDING PUBLISH 1.yaml --to first; BINDING PUBLISH 2.yaml --to first; BINDING SOURCE add first; mkdir target site");
    box.ok("BINDING PACK 1.yaml; mv hello-1.0.0.jar target");
    for (String example : examples) {
      if (example.matches("BINDING (UPDATE|ROLLBACK|REMOVE) .*")) {
        box.ok("BINDING INSTALL hello@1.1 --source first --yes; BINDING INSTALL hello@1.0 --yes");
      }
      box.ok(example);
    }
  }
}
