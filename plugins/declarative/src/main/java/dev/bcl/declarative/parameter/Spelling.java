package dev.bcl.declarative.parameter;

import dev.bcl.api.Context;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Template;
import dev.bcl.declarative.script.Attachments;
import dev.bcl.declarative.script.Script;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How a parameter's values are written on the program's command line. */
public final class Spelling {
  private final Node node;
  private final String flag;
  private final List<Template> each;
  private final Optional<Script> script;

  Spelling(String name, Node node, Attachments attachments) {
    this.node = node;
    boolean bare = node.has("position") || node.is("rest") || node.has("each");
    flag = node.text("flag", bare ? "" : (name.length() == 1 ? "-" : "--") + name);
    each =
        Template.all(
            node.get("each"),
            node.text("type").equals("pair") ? List.of("it", "key", "value") : List.of("it"));
    script = Script.of(node.get("script"), attachments);
  }

  private Spelling(Spelling original, String flag) {
    node = original.node;
    each = original.each;
    script = original.script;
    this.flag = flag;
  }

  /** The spelling at a placeholder: the bare value, unless the file gives an option. */
  public Spelling placed() {
    return node.has("flag") || isFlag() ? this : new Spelling(this, "");
  }

  public Optional<Script> script() {
    return script;
  }

  public boolean isPassed() {
    return node.is("pass", !node.has("role"));
  }

  public boolean goesFirst() {
    return node.is("before");
  }

  public int order() {
    return node.get("order")
        .integer(flag.isEmpty() && each.isEmpty() && !node.has("values") && !isFlag() ? 1 : 0);
  }

  /** Whether the user's own text begins a word with no option before it, and could pass for one. */
  public boolean needsGuard() {
    return flag.isEmpty()
        && !isFlag()
        && !node.is("dashes")
        && !node.is("rest")
        && !node.has("values")
        && !node.has("choices")
        && script.isEmpty()
        && (each.isEmpty() || each.get(0).text().startsWith("<"));
  }

  /** The words for some values. A flag that is on has one value, and one that is off has none. */
  public List<String> words(List<String> values, Context context) throws IOException {
    if (isFlag()) {
      return Stream.of(values.isEmpty() ? node.text("off") : flag)
          .filter(word -> !word.isEmpty())
          .toList();
    }
    if (values.isEmpty()) {
      return List.of();
    }
    List<String> items =
        script.isPresent()
            ? Values.of(script.get().ask(Value.of(values), context)).toList().stream()
                .filter(item -> !(item instanceof Value.Null))
                .map(Value::text)
                .toList()
            : values.stream().flatMap(value -> transformed(value, context).stream()).toList();
    if (node.has("join")) {
      items = List.of(String.join(node.text("join"), items));
    }
    if (flag.isEmpty() || items.isEmpty()) {
      return items;
    }
    if (node.is("attach", flag.endsWith("="))) {
      return items.stream().map(item -> flag + item).toList();
    }
    return node.is("repeat")
        ? items.stream().flatMap(item -> Stream.of(flag, item)).toList()
        : Stream.concat(Stream.of(flag), items.stream()).toList();
  }

  private boolean isFlag() {
    return node.text("type").equals("flag");
  }

  private List<String> transformed(String value, Context context) {
    if (node.get("values").fields().containsKey(value)) {
      return node.get("values").words(value);
    }
    String scaled =
        node.has("multiply")
            ? new BigDecimal(value)
                .multiply(new BigDecimal(node.text("multiply")))
                .stripTrailingZeros()
                .toPlainString()
            : value;
    String item =
        switch (node.text("case")) {
          case "lower" -> scaled.toLowerCase(Locale.ROOT);
          case "upper" -> scaled.toUpperCase(Locale.ROOT);
          default -> scaled;
        };
    return each.isEmpty()
        ? List.of(item)
        : each.stream()
            .map(
                word ->
                    word.prose(
                        name ->
                            List.of(
                                switch (name) {
                                  case "it" -> item;
                                  case "key" -> item.substring(0, item.indexOf('='));
                                  case "value" -> item.substring(item.indexOf('=') + 1);
                                  default -> Variables.value(name, context);
                                }),
                        ""))
            .toList();
  }
}
