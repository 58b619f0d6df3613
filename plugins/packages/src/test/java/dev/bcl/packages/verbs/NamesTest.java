package dev.bcl.packages.verbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.BclException;
import dev.bcl.packages.apt.Apt;
import dev.bcl.packages.cargo.Cargo;
import dev.bcl.packages.go.Go;
import dev.bcl.packages.manager.PackageManager;
import dev.bcl.packages.manager.Request;
import dev.bcl.packages.npm.Npm;
import dev.bcl.packages.python.Pip;
import dev.bcl.packages.python.Pipx;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final List<PackageManager> MANAGERS =
      List.of(new Apt(), new Npm(), new Pip(), new Pipx(), new Cargo(), new Go());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-o",
        "--force",
        "./tool",
        "../tool",
        "/tool",
        "owner/repo",
        "https://example.test/x",
        "git+ssh://example.test/x",
        "a b",
        "a\nb",
        "tool*",
        "tool==1",
        "example.test/x/...",
        "tool[extra]"
      })
  void noManagerTakesAnOptionAPatternOrAPlace(String word) {
    assertThat(MANAGERS).noneMatch(manager -> manager.isName(word));
  }

  @ParameterizedTest
  @CsvSource({
    "apt, g++, true",
    "apt, libc6:i386, true",
    "apt, tool-, false",
    "npm, @scope/tool, true",
    "npm, tool.tgz, false",
    "pip, tool.whl, false",
    "pip, Zope.Interface, true",
    "go, fresh.t, false"
  })
  void eachHasItsOwnRules(String name, String word, boolean valid) {
    assertThat(MANAGERS)
        .filteredOn(manager -> manager.name().equals(name))
        .singleElement()
        .matches(manager -> manager.isName(word) == valid);
  }

  @ParameterizedTest
  @CsvSource({
    "tool, tool, ''",
    "tool@latest, tool, ''",
    "@scope/tool, @scope/tool, ''",
    "@scope/tool@1.2, @scope/tool, 1.2",
    "git@1:2.39.5-0+deb12u2, git, 1:2.39.5-0+deb12u2"
  })
  void splitsTheVersionOff(String word, String name, String version) {
    assertThat(Names.request(word)).isEqualTo(new Request(name, version));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tool@", "tool@-f", "tool@npm:other", "tool@x.tgz", "tool@../x", "tool@1.0-"})
  void aVersionIsNeverASource(String word) {
    assertThatThrownBy(() -> Names.request(word))
        .isInstanceOf(BclException.class)
        .hasMessageContaining("is not a version");
  }
}
