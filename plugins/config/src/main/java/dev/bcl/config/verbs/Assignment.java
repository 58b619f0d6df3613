package dev.bcl.config.verbs;

import dev.bcl.api.BclException;
import dev.bcl.api.verb.Argument;
import java.util.ArrayList;
import java.util.List;

/** SET's words as a path and a value, whichever side the equals sign touches. */
record Assignment(Word path, List<Word> values) {
  static Assignment of(Argument first, List<Argument> rest) {
    Word path = Word.of(first);
    List<Word> values = new ArrayList<>(rest.stream().map(Word::of).toList());
    if (!values.isEmpty() && values.get(0).isEqualsSign()) {
      return new Assignment(path, values.subList(1, values.size()));
    }
    List<Word> sides = path.sides();
    if (!sides.isEmpty()) {
      path = sides.get(0);
    } else if (!values.isEmpty() && startsWithSign(values.get(0))) {
      sides = values.remove(0).sides();
    }
    if (!sides.isEmpty() && !sides.get(1).typed().isEmpty()) {
      values.add(0, sides.get(1));
    }
    if (path.typed().isEmpty()) {
      throw BclException.usage("SET needs a path before the =")
          .help("write it as server.port = 80");
    }
    return new Assignment(path, values);
  }

  private static boolean startsWithSign(Word word) {
    return word.typed().startsWith("=") && !(word.isQuoted() && word.typed().equals(word.text()));
  }
}
