package dev.bcl.containers.oci;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.containers.Damage;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.Image;
import dev.bcl.containers.engine.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest {
  @ParameterizedTest
  @CsvSource({
    "running,RUNNING",
    "restarting,RUNNING",
    "paused,PAUSED",
    "created,CREATED",
    "configured,CREATED",
    "exited,STOPPED",
    "dead,STOPPED"
  })
  void givesEveryEngineTheSameStates(String word, State state) {
    assertThat(Listings.state(word)).isEqualTo(state);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-01 17:30:00 +0530 IST",
        "2024-03-01 09:00:00 -0300 -03",
        "2024-03-01 12:00:00 +0000 UTC"
      })
  void readsDockersTimesInAnyZone(String time) {
    Container container =
        Listings.dockerContainer(
            Row.builder().put("Names", "app/db,db").put("CreatedAt", time).build());
    assertThat(container.created()).isEqualTo(Instant.parse("2024-03-01T12:00:00Z"));
    assertThat(container.name()).isEqualTo("db");
  }

  @Test
  void damagedFieldsGiveAResultOrAClearError() {
    for (String good :
        List.of(
            "2024-03-01 17:30:00 +0530 IST",
            "2024-03-01T12:00:00.5Z",
            "1709294400",
            "1.88GB",
            "reg:5000/a:b,c")) {
      Damage.survives(
          good,
          text -> {
            Row.Builder row = Row.builder();
            Value value = Literals.number(text).<Value>map(Value::of).orElse(Value.of(text));
            List.of("Names", "Created", "CreatedAt", "Size", "State", "Mounts", "Config")
                .forEach(field -> row.put(field, value));
            Listings.podmanContainer(row.build());
            Listings.podmanImages(row.build());
            Listings.dockerContainer(row.build());
            Listings.dockerImage(row.build());
            Inspection.container(row.build());
            Inspection.image(row.build());
          });
    }
  }

  @Test
  void anImageWithNoNameGoesByItsId() {
    assertThat(Listings.podmanImages(Row.builder().put("Id", "12ab").put("Names", null).build()))
        .extracting(Image::reference)
        .containsExactly("12ab");
  }

  @Test
  void tellsPodmansWrapperFromDocker(@TempDir Path folder) throws IOException {
    assertThat(
            Docker.isPodman(
                Files.writeString(folder.resolve("a"), "#!/bin/sh\nexec /usr/bin/podman \"$@\"\n")))
        .isTrue();
    assertThat(
            Docker.isPodman(
                Files.writeString(
                    folder.resolve("b"), "#!/bin/sh\n# not podman\nexec /opt/docker \"$@\"\n")))
        .isFalse();
  }
}
