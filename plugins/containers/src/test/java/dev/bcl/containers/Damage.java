package dev.bcl.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.BclException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded damage to a good input. */
public final class Damage {
  private static final List<String> SPLINTERS =
      List.of(
          "",
          " ",
          "\n",
          "\0",
          "'",
          "\"",
          "<",
          "&",
          ":",
          "/",
          "-",
          "--",
          "=",
          "[",
          "\\",
          "é",
          "99999999999999999999");

  private Damage() {}

  /** Fails if the reader throws anything but an error for the user. */
  public static void survives(String good, Consumer<String> reader) {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      StringBuilder text = new StringBuilder(good);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(6), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
      try {
        reader.accept(text.toString());
      } catch (BclException clear) {
        assertThat(clear).message().isNotBlank();
      } catch (RuntimeException crash) {
        throw new AssertionError("crashed on: " + text, crash);
      }
    }
  }
}
