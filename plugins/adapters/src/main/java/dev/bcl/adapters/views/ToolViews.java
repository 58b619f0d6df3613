package dev.bcl.adapters.views;

import dev.bcl.adapters.flags.CommandTable;
import dev.bcl.adapters.manifests.Manifests;
import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** The columns that come with a tool's manifest or its JSON flag. */
@Component
@ViewOf(types = "*")
@ServiceRanking(-10)
public final class ToolViews implements View {
  private final Manifests manifests;

  @Activate
  public ToolViews(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  @Override
  public List<String> columns(String type, Context context) {
    return manifests.used().stream()
        .map(manifest -> manifest.columns(type))
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElseGet(() -> ofJsonFlag(type, context));
  }

  /** The user's view of {@code docker} comes before the table's view of {@code docker-ps}. */
  private static List<String> ofJsonFlag(String type, Context context) {
    return CommandTable.JSON_FLAGS
        .programOf(type)
        .filter(program -> UserViews.chosen(program, context).isEmpty())
        .map(program -> CommandTable.JSON_FLAGS.columns(type))
        .orElse(List.of());
  }
}
