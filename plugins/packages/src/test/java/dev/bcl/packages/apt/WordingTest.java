package dev.bcl.packages.apt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final String MESSAGE = "Abort.";

  @Test
  void readsAWrappedListAndStopsAtItsEnd() {
    String output =
        "Not upgrading:\n  libc6:i386  g++\n   zlib1g (1:1.2 => 1:1.3)\nUpgrading:\n  other\n";
    assertThat(KeptBack.names(Wording.english(), output))
        .containsExactly("g++", "libc6:i386", "zlib1g");
  }

  @Test
  void takesNothingButNamesFromAList() {
    assertThat(KeptBack.names(Wording.english(), "Not upgrading:\n  --purge $HOME a;b tool\n"))
        .containsExactly("tool");
  }

  @Test
  void findsWhatStandsForAPlaceholder() {
    assertThat(
            Wording.english()
                .subjects(
                    "E: Unable to locate package a.b\nE: Unable to locate package c\n",
                    "Unable to locate package %s"))
        .containsExactly("a.b", "c");
  }

  @Test
  void readsACatalogueInEitherByteOrderAndItsOwnEncoding() {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      assertThat(MessageCatalog.of(catalogue(order)).translation(MESSAGE)).contains("Annulé.");
      assertThat(MessageCatalog.of(catalogue(order)).translation("Other")).isEmpty();
    }
  }

  @Property(tries = 500, seed = "4")
  void aDamagedCatalogueNeverThrows(
      @ForAll @Size(max = 4) List<Integer> damage, @ForAll boolean cut) {
    byte[] content = catalogue(ByteOrder.LITTLE_ENDIAN);
    damage.forEach(at -> content[Math.floorMod(at, content.length)] = (byte) (at >> 8));
    byte[] kept =
        cut ? Arrays.copyOf(content, Math.floorMod(damage.hashCode(), content.length)) : content;
    assertThat(MessageCatalog.of(kept).translation(MESSAGE).orElse(""))
        .hasSizeLessThanOrEqualTo(kept.length);
  }

  @Property(tries = 300, seed = "4")
  void anyOutputGivesOnlyNames(@ForAll String text) {
    assertThat(KeptBack.names(Wording.english(), "Not upgrading:\n " + text))
        .allMatch(name -> !name.startsWith("-") && text.contains(name));
  }

  private static byte[] catalogue(ByteOrder order) {
    List<String> strings = List.of("", MESSAGE, "charset=ISO-8859-1\n", "Annulé.");
    ByteBuffer bytes =
        ByteBuffer.allocate(100)
            .order(order)
            .putInt(0x950412de)
            .putInt(0)
            .putInt(2)
            .putInt(20)
            .putInt(36);
    int at = 52;
    for (String text : strings) {
      bytes.putInt(text.length()).putInt(at).put(at, text.getBytes(StandardCharsets.ISO_8859_1));
      at += text.length() + 1;
    }
    return bytes.array();
  }
}
