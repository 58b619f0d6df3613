package dev.bcl.declarative.component;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import java.util.List;
import org.osgi.service.component.ComponentContext;

/** The default columns of one type of row. They stand in the component, so no file is read. */
public final class DeclaredView implements View {
  private final String type;
  private final List<String> columns;

  public DeclaredView(ComponentContext component) {
    type = PackedFiles.key(component);
    columns =
        component.getProperties().get("binding.columns") instanceof String[] names
            ? List.of(names)
            : List.of();
  }

  @Override
  public List<String> columns(String asked, Context context) {
    return asked.equals(type) ? columns : List.of();
  }
}
