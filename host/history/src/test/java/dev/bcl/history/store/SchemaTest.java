package dev.bcl.history.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
  @TempDir Path folder;

  private static Schema then(String... statements) {
    return new Schema(
        Stream.concat(Schema.CURRENT.steps().stream(), Stream.of(List.of(statements))).toList());
  }

  private StoreFile storeWithALine() throws Exception {
    StoreFile file = new StoreFile(folder.resolve("odd ?#% name/history.db"));
    try (Sql sql = file.open(Schema.CURRENT)) {
      sql.run("INSERT INTO lines VALUES (1, 0, 'kept')");
    }
    return file;
  }

  @Test
  void aLaterStepKeepsTheDataAndShutsThisReleaseOut() throws Exception {
    StoreFile file = storeWithALine();
    try (Sql sql = file.open(then("ALTER TABLE lines ADD COLUMN uses INTEGER DEFAULT 7"))) {
      assertThat(sql.number("SELECT uses FROM lines WHERE line = 'kept'")).isEqualTo(7);
    }
    assertThatThrownBy(() -> file.open(Schema.CURRENT)).isInstanceOf(Schema.TooNew.class);
  }

  @Test
  void aStepThatFailsChangesNothing() throws Exception {
    StoreFile file = storeWithALine();
    assertThatThrownBy(() -> file.open(then("DELETE FROM lines", "NONSENSE")))
        .isInstanceOf(SQLException.class);
    try (Sql sql = file.open(Schema.CURRENT)) {
      assertThat(sql.number("SELECT count(*) FROM lines")).isEqualTo(1);
    }
  }

  @Test
  void aFullDiskUndoesOneWriteAndTheNextWorks() throws Exception {
    try (Sql sql = storeWithALine().open(Schema.CURRENT)) {
      sql.run("PRAGMA max_page_count = 20");
      sql.begin();
      assertThatThrownBy(
              () -> sql.run("INSERT INTO lines VALUES (NULL, 0, ?)", "x".repeat(1_000_000)))
          .hasMessageContaining("full");
      sql.rollBack();
      sql.run("INSERT INTO lines VALUES (NULL, 0, ?)", "small");
      assertThat(sql.number("SELECT count(*) FROM lines")).isEqualTo(2);
    }
  }

  @Test
  void everyKindOfValueComesBackAsItWas() throws Exception {
    Row row =
        Row.ofType("thing")
            .put("", null)
            .put(
                "all",
                List.of(
                    true,
                    7,
                    new BigDecimal("1.50"),
                    Double.NEGATIVE_INFINITY,
                    Double.NaN,
                    "é\0",
                    new Value.Size(3),
                    Duration.ofMillis(1500),
                    OffsetDateTime.parse("2026-01-02T03:04:00+05:00"),
                    LocalDateTime.parse("2026-01-02T03:04"),
                    LocalDate.parse("2026-01-02"),
                    LocalTime.NOON))
            .chosenColumns()
            .build();
    assertThat(ValueCodec.decode(ValueCodec.encode(row)))
        .isEqualTo(row)
        .isInstanceOfSatisfying(
            Row.class,
            read -> {
              assertThat(read.types()).containsExactly("thing");
              assertThat(read.hasChosenColumns()).isTrue();
            });
  }
}
