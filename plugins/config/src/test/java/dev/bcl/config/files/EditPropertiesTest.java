package dev.bcl.config.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.syntax.json.JsonFormat;
import dev.bcl.config.tree.Difference;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What holds for any leaf of any sample and any value. The seed is fixed. */
class EditPropertiesTest {
  private static final int LEAVES_OF_A_SAMPLE = 12;
  private static final List<String> PIECES =
      List.of(
          "a",
          "word",
          "no",
          "true",
          "null",
          "~",
          "1.10",
          "007",
          "0x1f",
          "1e3",
          "12:30",
          "2024-01-01",
          " ",
          "\t",
          "\n",
          "\r",
          ": ",
          " # ",
          " ; ",
          "=",
          "'",
          "\"",
          "\\",
          "$x",
          "${x}",
          "`",
          "%",
          "[",
          "]",
          "{",
          "}",
          ",",
          "- ",
          "*x",
          "&x",
          "!",
          "|",
          ">",
          "//",
          "/*",
          "é",
          "日本",
          "😀",
          "\u001b",
          "\u0085",
          "\u2028",
          "\nb = 1",
          "'''",
          "\"\"\"");

  /** Formats in which any text can be written. */
  private static final Set<String> COMPLETE =
      Set.of("toml", "yaml", "json", "vscode", "properties", "env", "git");

  @Test
  void ownSamples() throws Exception {
    check(Sample.own());
  }

  @Test
  void realFiles() throws IOException {
    check(Sample.shared("real-config", "(?!LICENSES|SOURCE).*"));
  }

  @Test
  void tomlSuite() throws IOException {
    check(Sample.shared("toml/valid", ".*toml"));
  }

  private static void check(List<Sample> samples) throws IOException {
    for (Sample sample : samples) {
      assertThat(sample.saved().encode(sample.text())).isEqualTo(Files.readAllBytes(sample.file()));
      Random random = new Random(sample.text().hashCode());
      Map<FieldPath, Value> before = sample.leaves(sample.text());
      List<FieldPath> paths = new ArrayList<>(before.keySet());
      paths.remove(KeyPaths.ROOT);
      Collections.shuffle(paths, random);
      for (FieldPath path : paths.subList(0, Math.min(paths.size(), LEAVES_OF_A_SAMPLE))) {
        assertThat(FieldPath.parse(path.toString())).isEqualTo(path);
        assertThat(sample.edited(path, before.get(path)))
            .as("the same value")
            .isEqualTo(sample.text());
        if (!Trees.isContainer(before.get(path))) {
          set(sample, before, path, anyValue(random));
        }
        unset(sample, before, path);
      }
    }
  }

  private static Value anyValue(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Value.of(random.nextInt(100_000));
      case 1 -> Value.of(random.nextBoolean());
      default ->
          Value.of(
              random
                  .ints(random.nextInt(5), 0, PIECES.size())
                  .mapToObj(PIECES::get)
                  .collect(Collectors.joining()));
    };
  }

  private static void set(
      Sample sample, Map<FieldPath, Value> before, FieldPath path, Value value) {
    String what = sample.file() + ": " + path + " = " + JsonFormat.inline(value);
    String after;
    try {
      after = sample.edited(path, value);
    } catch (BclException refusal) {
      boolean unspellable =
          !COMPLETE.contains(sample.format().name()) && !value.text().matches("\\w+");
      assertThat(unspellable || isAmbiguous(refusal) || refusal.getMessage().startsWith("REG_"))
          .as("%s: %s", what, refusal.getMessage())
          .isTrue();
      return;
    }
    Map<FieldPath, Value> leaves = sample.leaves(after);
    Map<FieldPath, Value> others = new LinkedHashMap<>(before);
    others.remove(path);
    assertThat(Difference.between(sample.format().stored(value), leaves.remove(path)))
        .as(what)
        .isEmpty();
    assertThat(leaves).as(what).isEqualTo(others);
    assertThat(strayLines(sample, path, after)).as(what).isEmpty();
  }

  /**
   * The old lines that changed though they are no part of the setting. Its lines are told by
   * another route: they are those that removing it touches.
   */
  private static List<String> strayLines(Sample sample, FieldPath path, String after) {
    List<String> changed = changedLines(sample.text(), after);
    if (changed.size() <= 1) {
      return List.of();
    }
    changed.removeAll(changedLines(sample.text(), sample.edited(path, null)));
    return changed;
  }

  private static List<String> changedLines(String before, String after) {
    List<String> old = new ArrayList<>(List.of(before.split("\n", -1)));
    List<String> now = new ArrayList<>(List.of(after.split("\n", -1)));
    while (!old.isEmpty() && !now.isEmpty() && old.get(0).equals(now.get(0))) {
      old.remove(0);
      now.remove(0);
    }
    while (!old.isEmpty()
        && !now.isEmpty()
        && old.get(old.size() - 1).equals(now.get(now.size() - 1))) {
      old.remove(old.size() - 1);
      now.remove(now.size() - 1);
    }
    return old;
  }

  private static void unset(Sample sample, Map<FieldPath, Value> before, FieldPath path) {
    String what = sample.file() + ": without " + path;
    Map<FieldPath, Value> left;
    try {
      left = sample.leaves(sample.edited(path, null));
    } catch (BclException refusal) {
      assertThat(isAmbiguous(refusal)).as("%s: %s", what, refusal.getMessage()).isTrue();
      return;
    }
    List<Value> expected = new ArrayList<>();
    before.forEach((other, value) -> expected.add(other.equals(path) ? Trees.EMPTY : value));
    assertThat(scalars(left.values())).as(what).isEqualTo(scalars(expected));
  }

  private static List<String> scalars(Collection<Value> values) {
    return values.stream()
        .filter(value -> !Trees.isContainer(value))
        .map(JsonFormat::inline)
        .sorted()
        .toList();
  }

  private static boolean isAmbiguous(BclException refusal) {
    return Set.of("config-shared", "config-repeated").contains(refusal.code());
  }
}
