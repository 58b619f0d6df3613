package dev.bcl.console.registry;

import dev.bcl.api.Registry;
import dev.bcl.launcher.container.BundleFile;
import dev.bcl.launcher.container.Clause;
import java.util.List;

/** One service as a bundle's manifest declares it. */
public record Declared(BundleFile file, Clause clause) implements Registry.Declaration {
  @Override
  public String binding() {
    return file.name();
  }

  @Override
  public List<String> list(String element) {
    List<String> values = clause.list(element);
    if (values.size() == 1 && (values.get(0).isEmpty() || values.get(0).contains(","))) {
      return values.get(0).isEmpty() ? List.of() : List.of(values.get(0).split(" *, *"));
    }
    return values;
  }

  @Override
  public String text(String element) {
    return clause.text(element);
  }

  /** Whether a boolean element is set. */
  public boolean is(String element) {
    return text(element).equals("true");
  }

  /** Whether a list element has a name, or the star that stands for all. */
  public boolean covers(String element, String name) {
    return list(element).contains(name) || list(element).contains("*");
  }
}
