package dev.bcl.containers.libvirt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.BclException;
import dev.bcl.containers.Damage;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.State;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionTest {
  private static final String XML =
      "<domain><name>db</name><devices><disk><source file='/a.img'/></disk><?disk x?><interface><source network='lan'/></interface></devices></domain>";
  private static final String LISTING =
      "6695eb01-f6a4-8304-79aa-97f2502e193f my vm\n\nDomain: 'my vm'\n  state.state=3\n  state.reason=0\n";

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,mark", "UTF-16,''"})
  void readsAFileAsEditorsSaveIt(String charset, String mark) {
    String text = (mark.isEmpty() ? "" : Character.toString(0xfeff)) + XML.replace("><", ">\r\n<");
    Definition definition = Definition.parse("db.xml", text.getBytes(Charset.forName(charset)));
    assertThat(definition.name()).isEqualTo("db");
    assertThat(definition.disks()).containsExactly("/a.img");
    assertThat(definition.networks()).containsExactly("lan");
  }

  @Test
  void refusesEntitiesAndDeepNesting() {
    String deep =
        "<domain><name>" + "<a>".repeat(20_000) + "</a>".repeat(20_000) + "</name></domain>";
    for (String xml : List.of("<!DOCTYPE domain [<!ENTITY a 'b'>]>" + XML, deep)) {
      assertThatThrownBy(() -> Definition.parse("db.xml", xml.getBytes(StandardCharsets.UTF_8)))
          .isInstanceOf(BclException.class)
          .hasMessageContaining("db.xml does not define a virtual machine");
    }
  }

  @Test
  void aDamagedDefinitionGivesAResultOrAClearError() {
    Damage.survives(
        XML, text -> Definition.parse("db.xml", text.getBytes(StandardCharsets.UTF_8)).disks());
  }

  @Test
  void aDamagedListingGivesAResultOrAClearError() {
    assertThat(VirshOutput.domains(LISTING))
        .extracting(Container::state)
        .containsExactly(State.PAUSED);
    Damage.survives(LISTING, VirshOutput::domains);
  }
}
