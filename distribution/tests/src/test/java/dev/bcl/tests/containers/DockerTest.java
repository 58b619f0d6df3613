package dev.bcl.tests.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The real docker client against a pretend daemon, whose answers are written after the Engine API.
 */
class DockerTest {
  private static final String WEB = "a1".repeat(32);
  private static final String PINNED = "e5".repeat(32);
  private static final String DANGLING = "d4".repeat(32);
  private static final Map<String, String> ANSWERS =
      Map.of(
          "/version",
          "{\"Version\":\"27.0.1\",\"ApiVersion\":\"1.44\"}",
          "/containers/json",
          """
          [{"Id":"%s","Names":["/web"],"Image":"nginx","State":"running","Created":1709294400},
           {"Id":"%s","Names":["/db"],"Image":"postgres:16","State":"exited","Created":1709294400}]"""
              .formatted(WEB, "b2".repeat(32)),
          "/containers/" + WEB + "/json",
          """
          {"State":{"Status":"running"},"Config":{"Entrypoint":["/start"],"Cmd":["nginx"]},
           "Mounts":[{"Name":"site","Source":"/volumes/site","Destination":"/srv"}],
           "NetworkSettings":{"Ports":{"443/tcp":null,"80/tcp":[{"HostIp":"0.0.0.0","HostPort":"8080"},{"HostIp":"::","HostPort":"8080"}]}}}""",
          "/images/json",
          """
          [{"Id":"sha256:%s","RepoTags":["nginx:latest"],"Size":188000000,"Created":1709294400},
           {"Id":"sha256:%s","RepoTags":[],"RepoDigests":[],"Size":5000,"Created":1709294400},
           {"Id":"sha256:%3$s","RepoTags":[],"RepoDigests":["pinned@sha256:%3$s"],"Size":2000000,"Created":1709294400}]"""
              .formatted("c3".repeat(32), DANGLING, PINNED));

  @TempDir static Path folder;
  private static Sandbox box;
  private static PretendDaemon daemon;

  @BeforeAll
  static void listen() throws IOException {
    box = Isolated.box(folder);
    daemon = new PretendDaemon(Isolated.dockerSocket(box), ANSWERS);
    Isolated.useReal(box, "docker");
  }

  @AfterAll
  static void close() throws IOException {
    daemon.close();
    box.close();
  }

  @Test
  void readsWhatTheClientPrints() {
    assertThat(box.ok("CONTAINER LIST | TO csv").lines())
        .containsExactly(
            "name,id,engine,kind,state,image,created",
            "db,b2b2b2b2b2b2,docker,container,stopped,postgres:16,2024-03-01T12:00:00Z",
            "web,a1a1a1a1a1a1,docker,container,running,nginx,2024-03-01T12:00:00Z");
    assertThat(box.ok("IMAGE LIST | SELECT name tag id size | TO csv").lines())
        .containsExactly(
            "name,tag,id,size",
            ",,d4d4d4d4d4d4,5000",
            "pinned,,e5e5e5e5e5e5,2000000",
            "nginx,latest,c3c3c3c3c3c3,188000000");
    assertThat(box.ok("web CONTAINER SHOW | GET ports | TO json"))
        .contains("\"8080:80/tcp\"")
        .doesNotContain("443");
    assertThat(box.rows("CONTAINER ENGINES --engine docker").get(0))
        .containsEntry("status", "ready")
        .containsEntry("version", "27.0.1");
  }

  @Test
  void listingDoesNotMeasureTheContainers() {
    box.ok("CONTAINER LIST");
    assertThat(daemon.requests())
        .filteredOn(line -> line.contains("/containers/json"))
        .isNotEmpty()
        .noneMatch(line -> line.contains("size="));
  }

  @Test
  void anImageWithoutATagGoesByItsId() {
    assertThat(planned("IMAGE LIST | WHERE name == pinned | IMAGE DELETE --dry-run"))
        .isEqualTo("docker rmi " + PINNED);
    assertThat(box.run("IMAGE LIST | WHERE name == pinned | IMAGE PULL").stderr())
        .contains("has no tag to pull");
  }

  @Test
  void anInheritedValueStaysOutOfTheArguments() {
    assertThat(planned("TOKEN=hidden web CONTAINER RUN --dry-run --env TOKEN -- env"))
        .isEqualTo("docker exec --interactive --env TOKEN web env");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      new CONTAINER CREATE nginx -p 80:80 -v data:/d -e A=b | create --name new --interactive --env A=b --publish 80:80 --volume data:/d nginx
      db CONTAINER START | start db
      web CONTAINER STOP --force | stop -t 0 web
      web CONTAINER RESTART | restart web
      web CONTAINER LOGS --follow --limit 5 | logs --follow --tail 5 web
      web CONTAINER SNAPSHOT web:1 | commit web web:1
      CONTAINER COPY web:/etc/hosts /nowhere | cp web:/etc/hosts /nowhere
      CONTAINER DELETE b2b2b2 | rm db
      IMAGE PULL redis:7 --engine docker | pull redis:7
      IMAGE EXPORT nginx /nowhere.tar | save --output /nowhere.tar nginx:latest
      IMAGE DELETE docker.zz/library/nginx --force | rmi --force nginx:latest
      """)
  void plans(String command, String expected) {
    assertThat(planned(command + " --dry-run")).isEqualTo("docker " + expected);
  }

  @Test
  void plansForRowsAndInnerCommands() {
    assertThat(planned("web CONTAINER RUN --dry-run --user www -- ls -l"))
        .isEqualTo("docker exec --interactive --user www web ls -l");
    assertThat(planned("IMAGE LIST | WHERE size < 1MB | IMAGE DELETE --dry-run"))
        .isEqualTo("docker rmi " + DANGLING);
  }

  private static String planned(String command) {
    return box.rows(command).stream()
        .flatMap(step -> ((List<?>) step.get("argv")).stream())
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
