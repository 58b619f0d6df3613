package dev.bcl.packages.apt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.plan.NativeCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AptLineTest {
  private static AptLine line(String words) {
    return AptLine.of(NativeCommand.of(words.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "apt-get -t upgrade install x, install",
    "apt -yo A=b upgrade, upgrade",
    "apt --option=A=b full-upgrade, full-upgrade",
    "apt -oA=b -c file remove upgrade, remove",
    "apt -o, ''"
  })
  void findsTheOperation(String words, String operation) {
    assertThat(line(words).operation()).isEqualTo(operation);
  }

  @Test
  void aRemedyKeepsTheUsersConfigurationButNotThePackages() {
    assertThat(
            line("apt -o A=b --assume-no --no-remove -t stable upgrade x")
                .doing("dist-upgrade")
                .agreed()
                .toCommand())
        .hasToString("apt dist-upgrade -o A=b -t stable -y");
    assertThat(line("apt-get -y -c file install x").preparing("update"))
        .hasToString("apt-get update -c file");
  }

  @Test
  void anOperandNeverBecomesAnOption() {
    assertThat(line("apt install -- -y").with("-s").toCommand())
        .hasToString("apt install -s -- -y");
  }
}
