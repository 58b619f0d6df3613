package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Which versions are chosen from a source, and what is said where none will do. */
class ResolvingTest extends InSandbox {
  private void library(String version) throws IOException {
    publish("lib", version, "Export-Package: lib.api;version=" + version);
  }

  private void user(String name, String version, String range) throws IOException {
    publish(name, version, "Import-Package: lib.api;version=\"" + range + "\"");
  }

  @Test
  void takesTheNewestThatTheApiCanRun() throws Exception {
    publish("app", "1.9.0");
    publish("app", "1.10.0");
    publish("app", "2.0.0", "Import-Package: dev.bcl.api;version=\"[2,3)\"");
    box.ok("BINDING SOURCE add site; BINDING INSTALL app@1.9 --yes");
    assertThat(box.rows("BINDING OUTDATED"))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row).containsEntry("available", "1.10.0").containsEntry("latest", "2.0.0");
              assertThat(row.get("reason")).asString().contains("needs another BCL");
            });
    assertThat(box.run("BINDING UPDATE --yes").stderr()).contains("A newer app is passed over");
    assertThat(installed()).containsExactly("app 1.10.0");
    assertThat(refusal("BINDING INSTALL app@2.0.0 --yes")).contains("needs another BCL");
    assertThat(refusal("BINDING INSTALL app@3 --yes"))
        .contains("no version 3.0.0", "2.0.0, 1.10.0, 1.9.0");
    assertThat(refusal("BINDING INSTALL app@new --yes")).contains("a version is numbers");
    assertThat(refusal("BINDING INSTALL apq --yes")).contains("did you mean \"app\"");
    box.ok("BINDING SEARCH app --all | WHERE version == '1.9.0' | INSTALL --yes");
    assertThat(installed()).containsExactly("app 1.9.0");
  }

  @Test
  void dependenciesComeAlongAndGoBackTogether() throws Exception {
    library("1.0.0");
    library("1.2.0");
    library("2.0.0");
    user("web", "1.0.0", "[1,2)");
    box.ok("BINDING SOURCE add site");
    assertThat(refusal("BINDING INSTALL web")).contains("install lib 1.2.0", "as a dependency");
    box.ok("BINDING INSTALL web --yes");
    assertThat(box.run("BINDING UPDATE lib --yes").stderr())
        .contains("web 1.0.0 needs the package lib.api (from 1.0.0, below 2.0.0)");
    assertThat(installed()).containsExactly("lib 1.2.0", "web 1.0.0");
    user("web", "2.0.0", "[2,3)");
    assertThat(box.run("BINDING UPDATE --yes").stderr()).doesNotContain("passed over");
    assertThat(installed()).containsExactly("lib 2.0.0", "web 2.0.0");
    box.ok("BINDING ROLLBACK web");
    assertThat(installed()).containsExactly("lib 1.2.0", "web 1.0.0");
  }

  @Test
  void oneVersionMustSuitAll() throws Exception {
    library("1.1.0");
    library("1.5.0");
    library("2.0.0");
    user("wide", "1.0.0", "[1,3)");
    user("narrow", "1.0.0", "[1,1.2)");
    user("modern", "1.0.0", "[2,3)");
    publish("top", "1.0.0", "Require-Bundle: middle");
    publish("middle", "1.0.0", "Import-Package: absent.api");
    box.ok("BINDING SOURCE add site; BINDING INSTALL lib narrow --yes");
    assertThat(installed()).containsExactly("lib 1.1.0", "narrow 1.0.0");
    box.ok("BINDING REMOVE lib narrow; BINDING INSTALL wide narrow --yes");
    assertThat(installed()).containsExactly("lib 1.1.0", "narrow 1.0.0", "wide 1.0.0");
    assertThat(refusal("BINDING INSTALL modern --yes"))
        .contains("narrow 1.0.0 needs the package lib.api");
    assertThat(refusal("BINDING INSTALL top --yes"))
        .contains(
            "top 1.0.0 needs middle 1.0.0, which needs the package absent.api, which no installed binding and no source provides");
    assertThat(refusal("BINDING REMOVE lib")).contains("narrow and wide need lib");
  }

  @Test
  void aSetStaysOutIfOneJarCannotBeFetched() throws Exception {
    library("1.0.0");
    user("web", "1.0.0", "[1,2)");
    Files.delete(work.resolve("site/lib/lib-1.0.0.jar"));
    assertThat(refusal("BINDING SOURCE add site; BINDING INSTALL web --yes"))
        .contains("there is no", "lib-1.0.0.jar");
  }
}
