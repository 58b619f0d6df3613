package dev.bcl.packages.inventory;

import dev.bcl.api.value.Row;
import dev.bcl.packages.query.Folders;
import java.nio.file.Path;
import java.util.Optional;

/** One program file, with its owner if it has one. */
public record Executable(String name, Path path, Optional<Owned> owner, boolean shadowed) {
  /** It is run by its file's name. */
  public Executable(Path path, Optional<Owned> owner, boolean shadowed) {
    this(Folders.name(path), path, owner, shadowed);
  }

  /** The row of LIST and WHICH. */
  public Row row() {
    return located(identified());
  }

  /** The row of OUTDATED. */
  public Row row(String latest) {
    return located(identified().put("latest", latest));
  }

  private Row.Builder identified() {
    return Row.ofType(Owned.TYPE)
        .put("executable", name())
        .put("package", owner.map(Owned::name))
        .put("version", owner.map(owned -> owned.installed().version()));
  }

  private Row located(Row.Builder row) {
    return row.put("manager", owner.map(owned -> owned.manager().name()))
        .put("path", path)
        .put("shadowed", shadowed)
        .build();
  }
}
