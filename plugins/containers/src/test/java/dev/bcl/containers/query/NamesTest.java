package dev.bcl.containers.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.containers.engine.Image;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final List<Image> IMAGES =
      Stream.of(
              "docker.zz/library/nginx:latest",
              "localhost/bb:1",
              "other.zz/bb:1",
              "reg:5000/team/app:2",
              "redis:7")
          .map(Names::split)
          .map(name -> new Image(name.getKey(), name.getValue(), "0", null, null))
          .toList();

  @ParameterizedTest
  @CsvSource({
    "nginx,docker.zz/library/nginx:latest",
    "library/nginx,docker.zz/library/nginx:latest",
    "bb:1,localhost/bb:1 other.zz/bb:1",
    "localhost/bb:1,localhost/bb:1",
    "team/app:2,reg:5000/team/app:2",
    "docker.zz/library/redis:7,redis:7",
    "app:2,''",
    "bb,''",
    "redis,''",
    "ginx,''"
  })
  void findsAnImageByAShortName(String name, String found) {
    assertThat(
            String.join(
                " ", Names.imagesCalled(name, IMAGES).stream().map(Image::reference).toList()))
        .isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource({
    "a:1,a,1",
    "a,a,''",
    "reg:5000/a,reg:5000/a,''",
    "reg:5000/a:b,reg:5000/a,b",
    "a@sha256:12ab,a,''"
  })
  void splitsTheTagOff(String reference, String name, String tag) {
    assertThat(Names.split(reference)).isEqualTo(Map.entry(name, tag));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--all", "../x", "a b", "a\n"})
  void refusesWhatCouldBeAnOptionOrAPath(String word) {
    assertThat(Names.isContainer(word)).isFalse();
    assertThat(Names.isImage(word)).isFalse();
  }
}
