package dev.bcl.adapters.manifests;

import dev.bcl.adapters.reading.Fields;
import dev.bcl.adapters.reading.Formats;
import dev.bcl.api.Context;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks a value against the manifest's JSON Schema. It knows only the keywords which that schema
 * uses: manifests are read before commands run, where a full validator would be slow to load.
 */
record Schema(Row rules) {
  static String text() {
    return Formats.resource(Schema.class, "command.schema.json");
  }

  static Schema shipped(Context context) throws IOException {
    return new Schema((Row) Formats.json("command.schema.json", text(), context));
  }

  /** The keys that the schema describes at its top. */
  List<String> keys() {
    return rules.get("properties") instanceof Row properties ? properties.names() : List.of();
  }

  List<String> faults(Value value) {
    List<String> faults = new ArrayList<>();
    check(value, "", faults);
    return faults;
  }

  private void check(Value value, String path, List<String> faults) {
    String place = path.isEmpty() ? "the manifest" : path;
    String kind =
        switch (rules.text("type")) {
          case "object" -> "record";
          case "array" -> "list";
          case "string" -> "text";
          default -> value.kind();
        };
    List<Value> allowed = Fields.items(rules.get("enum"));
    if (!kind.equals(value.kind())) {
      faults.add(place + " must be " + spoken(kind) + ", but is " + spoken(value.kind()));
    } else if (!allowed.isEmpty() && !allowed.contains(value)) {
      faults.add(
          place
              + " must be "
              + String.join(" or ", Fields.texts(rules.get("enum")))
              + ", but is "
              + value.text());
    } else if (rules.get("minLength") != null && value.text().isEmpty()) {
      faults.add(place + " must not be empty");
    } else if (value instanceof Value.Text && value.text().indexOf(0) >= 0) {
      faults.add(place + " must not hold a NUL character");
    } else if (value instanceof Row row) {
      checkFields(row, path.isEmpty() ? "" : path + ".", faults);
    } else if (value instanceof Value.Items list && rules.get("items") instanceof Row item) {
      for (int i = 0; i < list.items().size(); i++) {
        new Schema(item).check(list.items().get(i), path + "[" + i + "]", faults);
      }
    }
  }

  private void checkFields(Row row, String prefix, List<String> faults) {
    Fields.texts(rules.get("required")).stream()
        .filter(name -> row.get(name) == null)
        .forEach(name -> faults.add(prefix + name + " is missing"));
    for (int i = 0; i < row.size(); i++) {
      Value own =
          rules.get("properties") instanceof Row properties ? properties.get(row.name(i)) : null;
      if ((own == null ? rules.get("additionalProperties") : own) instanceof Row field) {
        new Schema(field).check(row.value(i), prefix + row.name(i), faults);
      }
    }
  }

  private static String spoken(String kind) {
    return kind.equals("text") || kind.equals("null") ? kind : "a " + kind;
  }
}
