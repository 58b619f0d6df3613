package dev.bcl.adapters.reading;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the types of a command's rows. */
public final class RowTypes {
  private static final String DECLARED = "$typeNames";

  private RowTypes() {}

  /** The type for a command's words: {@code docker ps} gives {@code docker-ps}. */
  public static String of(List<String> command) {
    return command.stream().filter(word -> !word.startsWith("-")).collect(Collectors.joining("-"));
  }

  /** Gives each row the types that it declares in {@code $typeNames}, or else the given ones. */
  public static Decoder typed(Decoder decoder, String... types) {
    List<String> names = Stream.of(types).distinct().toList();
    return source ->
        decoder.decode(source).map(value -> value instanceof Row row ? typed(row, names) : value);
  }

  private static Row typed(Row row, List<String> types) {
    if (!(row.get(DECLARED) instanceof Value.Items declared)) {
      return row.withTypes(
          row.types().isEmpty()
              ? types
              : Stream.concat(row.types().stream(), types.stream()).distinct().toList());
    }
    Row.Builder rest =
        Row.builder().types(declared.items().isEmpty() ? types : Fields.texts(declared));
    for (int i = 0; i < row.size(); i++) {
      if (!row.name(i).equals(DECLARED)) {
        rest.put(row.name(i), row.value(i));
      }
    }
    return rest.build();
  }
}
