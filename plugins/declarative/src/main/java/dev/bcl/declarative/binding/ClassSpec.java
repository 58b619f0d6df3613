package dev.bcl.declarative.binding;

import dev.bcl.api.Context;
import dev.bcl.api.verb.Noun;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Regex;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A class as a binding file declares it. */
public record ClassSpec(Node node, Optional<String> completer, Optional<Regex> recognised)
    implements Noun {
  static ClassSpec of(Node node, UnaryOperator<String> completerName) {
    Optional<Regex> pattern = Regex.optional(node.get("pattern"));
    return new ClassSpec(
        node,
        Optional.of(node.text("completer")).filter(name -> !name.isEmpty()).map(completerName),
        Regex.optional(node.get("recognise")).or(() -> pattern.filter(any -> node.is("paths"))));
  }

  public String name() {
    return node.text("name");
  }

  @Override
  public String summary() {
    return node.text("summary");
  }

  @Override
  public String instances() {
    return node.text("instances");
  }

  @Override
  public List<String> keyFields() {
    return node.has("key") ? node.words("key") : List.of(node.is("paths") ? "path" : "name");
  }

  @Override
  public boolean accepts(String word, Context context) {
    return recognised.filter(pattern -> pattern.isIn(word)).isPresent();
  }
}
