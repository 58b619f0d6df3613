package dev.bcl.files;

import dev.bcl.api.Context;
import dev.bcl.api.format.View;
import dev.bcl.api.format.ViewOf;
import dev.bcl.files.listing.FileRows;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The columns of a file's row. Entries of the working directory need no path beside their name. */
@Component
@ViewOf(types = {"file", FileRows.ENTRY})
public final class FileView implements View {
  @Override
  public List<String> columns(String type, Context context) {
    return type.equals(FileRows.ENTRY)
        ? List.of("name", "type", "size", "modified", "mode", "owner")
        : List.of("name", "type", "size", "modified", "path");
  }
}
