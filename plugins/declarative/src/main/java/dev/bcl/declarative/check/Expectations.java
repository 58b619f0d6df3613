package dev.bcl.declarative.check;

import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.declarative.document.Node;
import java.util.List;

/** Compares what a sample expects with what came. Each method throws at the first difference. */
final class Expectations {
  private Expectations() {}

  static void sameWords(Node expected, List<String> actual) {
    if (expected.exists() && !expected.words().equals(actual)) {
      throw expected.error(
          "expected the command "
              + ShellWords.join(expected.words())
              + ", but got "
              + ShellWords.join(actual));
    }
  }

  /** Scalars are compared as text, and a record by the fields that the sample names. */
  static void sameValue(String what, Node expected, Value actual) {
    if (expected.kind() == Node.Kind.MAP && actual instanceof Row row) {
      expected
          .fields()
          .forEach(
              (name, field) -> {
                Value value = row.get(name);
                if (value == null) {
                  throw field.unknown("field", name, row.names());
                }
                sameValue(name, field, value);
              });
    } else if (expected.kind() == Node.Kind.LIST && actual instanceof Value.Items list) {
      if (expected.list().size() != list.items().size()) {
        throw expected.error(
            "expected "
                + expected.list().size()
                + " of "
                + what
                + ", but got "
                + list.items().size()
                + ": "
                + actual.text());
      }
      for (int i = 0; i < list.items().size(); i++) {
        sameValue(what, expected.list().get(i), list.items().get(i));
      }
    } else if (!sameScalar(expected, actual)) {
      String wanted =
          switch (expected.kind()) {
            case ABSENT -> "null";
            case SCALAR -> "\"" + expected.text() + "\"";
            case LIST -> "a list";
            case MAP -> "a record";
          };
      throw expected.error(
          "expected "
              + what
              + " to be "
              + wanted
              + ", but got "
              + (actual instanceof Value.Null
                  ? "null"
                  : "the " + actual.kind() + " \"" + actual.text() + "\""));
    }
  }

  private static boolean sameScalar(Node expected, Value actual) {
    return actual instanceof Value.Null
        ? !expected.exists()
        : expected.kind() == Node.Kind.SCALAR && expected.text().equals(actual.text());
  }
}
