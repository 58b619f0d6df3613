package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Terminal;
import dev.bcl.testkit.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The path of {@code docs/publishing.md}, from the unpacked archive and with the real Maven. */
class JourneyTest {
  private static final Path BUILT =
      Path.of(System.getProperty("bcl.checkout"), "distribution/target");
  @TempDir Path folder;
  private Path bcl;

  private Sandbox person(String name) {
    Sandbox box = InSandbox.quick(Sandbox.in(folder.resolve(name)));
    return box.env("PATH", bcl.resolve("bin") + File.pathSeparator + box.environment().get("PATH"));
  }

  private static Path built(String pattern) throws IOException {
    assumeTrue(Files.isDirectory(BUILT), "Maven has not packed the distribution");
    try (Stream<Path> files = Files.list(BUILT)) {
      return files
          .filter(file -> file.getFileName().toString().matches(pattern))
          .findFirst()
          .orElseGet(
              () -> org.junit.jupiter.api.Assumptions.abort("this build made no " + pattern));
    }
  }

  /** Maven works offline in a repository of its own, which it fills from the one of this build. */
  private void offlineMaven(Sandbox box) {
    Path settings =
        box.write(
            "../home/settings.xml",
            """
        <settings>
          <localRepository>%s</localRepository>
          <mirrors><mirror><id>built</id><mirrorOf>*,!bcl</mirrorOf><url>%s</url></mirror></mirrors>
        </settings>"""
                .formatted(
                    folder.resolve("m2"),
                    Path.of(System.getProperty("bcl.maven.repository")).toUri()));

    box.program(
        "mvn",
        "exec '%s/bin/mvn' -B -q -o -Daether.offline.protocols=file -s '%s' -gs '%2$s' \"$@\""
            .formatted(System.getProperty("bcl.maven.home"), settings));
  }

  @Test
  void fromNothingToAPublishedBindingAndBack() throws Exception {
    bcl = Files.createDirectory(folder.resolve("opt dir"));
    try (Sandbox author = person("author");
        Sandbox user = person("user");
        var server = new Server(author.directory().resolve("site"))) {
      author.sh(
          "tar -xzf '%s' -C '%s' --strip-components=1".formatted(built("bcl-.*\\.tar\\.gz"), bcl));
      offlineMaven(author);
      author.sh(
          "bcl -e -c 'BINDING NEW hello --java; cd hello; mvn verify -DargLine=\"$MAVEN_OPTS\"; BINDING PUBLISH target/hello-1.0.0.jar --to ../site'");
      assertThat(author.sh("cat hello/target/surefire-reports/*.txt"))
          .contains("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0");
      sameAsTheArchetype(author);

      user.write("notes.txt", "hello\n");
      Terminal console = new Terminal(user, List.of(bcl.resolve("bin/bcl").toString()));
      try (console) {
        console.await("a prompt", screen -> !screen.isBlank());
        console.enter("BINDING SOURCE add " + server.url()).awaitText("which has 1 binding");
        console.enter("BINDING SEARCH cksum").awaitText("Checksums of files.");
        console
            .enter("BINDING INSTALL hello")
            .awaitText("add HELLO CHECKSUM")
            .enter("y")
            .awaitText("Installed hello 1.0.0.");
        console.enter("HELLO CHECKSUM notes.txt").awaitText("3015617425 6 notes.txt");

        author.sh(
            """
            cd hello &&
            sed -i '1,/<description>/s/1.0.0/1.1.0/' pom.xml &&
            sed -i 's/"checksum"/"crc"/' src/main/java/org/example/hello/CksumParser.java &&
            bcl -e -c 'mvn package -Dmaven.test.skip; BINDING PUBLISH target/hello-1.1.0.jar --to ../site'""");
        console.enter("BINDING OUTDATED | TO jsonl").awaitText("\"available\":\"1.1.0\"");
        console
            .enter("BINDING UPDATE --yes; HELLO CHECKSUM notes.txt | TO jsonl")
            .awaitText("\"crc\":3015617425");
        console
            .enter("BINDING ROLLBACK hello; HELLO CHECKSUM notes.txt | TO jsonl")
            .awaitText("\"checksum\":3015617425");
        console
            .enter("BINDING REMOVE hello; HELLO CHECKSUM notes.txt")
            .awaitText("HELLO: command not found");

        user.sh("bcl -c 'BINDING INSTALL hello --yes'");
        console.enter("HELLO CHECKSUM notes.txt | TO csv").awaitText("name,size,crc");
        assertThat(console.enter("exit").awaitExit()).isZero();
      }
    }
  }

  private void sameAsTheArchetype(Sandbox author) {
    author
        .env("BCL", bcl.toString())
        .sh(
            """
        cp -R "$BCL/repository/dev" '%s' && mkdir again && cd again &&
        mvn org.apache.maven.plugins:maven-archetype-plugin:%s:generate -DarchetypeCatalog=internal \
          -DarchetypeGroupId=dev.bcl -DarchetypeArtifactId=bcl-archetype -DarchetypeVersion=1.0.0 \
          -DgroupId=org.example -DartifactId=hello -Dpackage=org.example.hello -DbclHome="$BCL" &&
        diff -r -x target hello ../hello"""
                .formatted(folder.resolve("m2"), System.getProperty("bcl.archetype.plugin")));
  }

  @Test
  void theDebianPackageRunsAndCarriesTheRepository() throws Exception {
    Tools.require("dpkg-deb");
    try (Sandbox box = Sandbox.in(folder)) {
      box.sh("dpkg-deb -x '%s' root".formatted(built("bcl_.*\\.deb")));
      assertThat(
              box.sh("root/usr/bin/bcl -c 'BINDING NEW hello --java; BINDING LIST | GET name'")
                  .lines())
          .contains("files", "git");
      assertThat(box.read("hello/pom.xml")).contains("root/usr/share/bcl</bcl.home>");
      assertThat(box.sh("ls root/usr/share/bcl/repository/dev/bcl/bcl-api/*"))
          .contains("-sources.jar", "-javadoc.jar");
    }
  }
}
