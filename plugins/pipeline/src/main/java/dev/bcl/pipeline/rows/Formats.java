package dev.bcl.pipeline.rows;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.text.Suggestions;
import java.util.List;

/** Finds the formats that FROM and TO name. */
final class Formats {
  private Formats() {}

  static List<String> names(Class<?> type, Context context) {
    return context.registry().declarations(type).stream()
        .map(format -> format.text("name"))
        .distinct()
        .sorted()
        .toList();
  }

  static <T> T named(Class<T> type, String name, Context context) {
    return context
        .registry()
        .named(type, name)
        .orElseThrow(
            () ->
                BclException.usage("no format is called \"" + name + "\"")
                    .at(name)
                    .help(
                        Suggestions.didYouMean(name, names(type, context))
                            .orElse("the formats are " + String.join(", ", names(type, context)))));
  }
}
