package dev.bcl.containers.oci;

import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.Image;
import dev.bcl.containers.engine.State;
import dev.bcl.containers.query.Names;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the records that {@code ps} and {@code images} print. */
final class Listings {
  private static final DateTimeFormatter GO_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss Z", Locale.ROOT);

  private static final long YEAR_10000 = Instant.parse("+10000-01-01T00:00:00Z").getEpochSecond();

  private Listings() {}

  static Container podmanContainer(Row row) {
    String id = row.text("Id");
    return new Container(
        Fields.texts(row, "Names").stream().findFirst().orElse(id),
        id,
        state(row.text("State")),
        row.text("Image"),
        seconds(row.get("Created")));
  }

  /** Names with a slash are those by which linked containers know this one. */
  static Container dockerContainer(Row row) {
    String id = row.text("ID");
    String name =
        Stream.of(row.text("Names").split(",", -1))
            .filter(each -> !each.isEmpty() && !each.contains("/"))
            .findFirst()
            .orElse(id);
    return new Container(
        name, id, state(row.text("State")), row.text("Image"), goTime(row.text("CreatedAt")));
  }

  static List<Image> podmanImages(Row row) {
    Value.Size size =
        row.get("Size") instanceof Value.Numeric bytes
            ? new Value.Size(bytes.value().longValue())
            : null;
    Instant created = seconds(row.get("Created"));
    List<Image> named =
        Fields.texts(row, "Names").stream()
            .map(Names::split)
            .map(
                name ->
                    new Image(name.getKey(), given(name.getValue()), row.text("Id"), size, created))
            .toList();
    return named.isEmpty() ? List.of(new Image(null, null, row.text("Id"), size, created)) : named;
  }

  static Image dockerImage(Row row) {
    return new Image(
        given(row.text("Repository")),
        given(row.text("Tag")),
        row.text("ID").replaceFirst("^sha256:", ""),
        Literals.size(row.text("Size")).orElse(null),
        goTime(row.text("CreatedAt")));
  }

  /** A container that is restarting or stopping still has processes. */
  static State state(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "running", "restarting", "stopping" -> State.RUNNING;
      case "paused" -> State.PAUSED;
      case "created", "configured", "initialized" -> State.CREATED;
      default -> State.STOPPED;
    };
  }

  private static @Nullable String given(String text) {
    return text.isEmpty() || text.equals("<none>") ? null : text;
  }

  private static @Nullable Instant seconds(@Nullable Value value) {
    if (!(value instanceof Value.Numeric number)) {
      return Fields.time(value);
    }
    double seconds = number.value().doubleValue();
    return seconds > 0 && seconds < YEAR_10000 ? Instant.ofEpochSecond((long) seconds) : null;
  }

  /** The offset is followed by the zone's abbreviation, which adds nothing. */
  private static @Nullable Instant goTime(String text) {
    try {
      return Instant.from(GO_TIME.parse(text, new ParsePosition(0)));
    } catch (DateTimeException unknown) {
      return null;
    }
  }
}
