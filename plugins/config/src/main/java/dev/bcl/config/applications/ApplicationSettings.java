package dev.bcl.config.applications;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Step;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.applications.ApplicationFiles.Layer;
import dev.bcl.config.files.FileSettings;
import dev.bcl.config.store.Address;
import dev.bcl.config.store.Edit;
import dev.bcl.config.store.UndoableSettings;
import dev.bcl.config.tree.Trees;
import dev.bcl.config.undo.RecordedEdits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An application's files, read as one with the stronger over the weaker, and changed in one of
 * them.
 */
final class ApplicationSettings implements UndoableSettings {
  private final Map<Layer, FileSettings> files = new LinkedHashMap<>();
  private final Layer written;
  private final FileSettings target;
  private final boolean followsIncludes;
  private final Context context;

  ApplicationSettings(
      Application application,
      List<Layer> layers,
      Layer written,
      Address address,
      Context context) {
    layers.forEach(
        layer ->
            files.put(
                layer,
                new FileSettings(
                    new Address(
                        layer.file().toString(),
                        layer.file(),
                        "",
                        application.format,
                        address.encoding()),
                    context)));
    this.written = written;
    this.context = context;
    followsIncludes = application == Application.GIT && address.scope().isEmpty();
    target = requireNonNull(files.get(written));
    if (application.holdsTokens() && written.scope().equals("user")) {
      target.createPrivately();
    }
  }

  @Override
  public String name() {
    return target.name();
  }

  @Override
  public Value read() throws IOException {
    Value merged = Trees.EMPTY;
    for (LayerValues layer : layers()) {
      merged = Trees.overlaid(merged, layer.values());
    }
    return merged;
  }

  private List<LayerValues> layers() throws IOException {
    List<LayerValues> layers = new ArrayList<>();
    for (Map.Entry<Layer, FileSettings> file : files.entrySet()) {
      layers.add(new LayerValues(file.getKey(), RecordedEdits.readOrEmpty(file.getValue())));
    }
    return followsIncludes ? GitIncludes.expanded(layers, context) : layers;
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    return target.locate(path, document);
  }

  @Override
  public boolean holdsOnlyText() {
    return target.holdsOnlyText();
  }

  @Override
  public Plan change(Edit edit) throws IOException {
    Value own = RecordedEdits.readOrEmpty(target);
    FieldPath path =
        Trees.at(own, edit.path()) == null ? target.locate(edit.path(), own) : edit.path();
    Layer strongest = strongest(edit.path());
    if (edit.value() == null && Trees.at(own, path) == null) {
      throw BclException.failure(path + " is not set in " + written.file())
          .help("it is set in " + strongest.file() + "; " + wayTo(strongest));
    }
    List<Layer> order = List.copyOf(files.keySet());
    if (!order.contains(strongest) || order.indexOf(strongest) > order.indexOf(written)) {
      context.warn(
          path + " is also set in " + strongest.file() + ", which wins here; " + wayTo(strongest));
    }
    return withItsFolder(target.change(edit.with(path, edit.value())));
  }

  /** The file whose value for a path counts, or the one to write if none has it. */
  private Layer strongest(FieldPath path) throws IOException {
    return layers().stream()
        .filter(layer -> Trees.at(layer.values(), path) != null)
        .map(LayerValues::layer)
        .reduce(written, (weaker, stronger) -> stronger);
  }

  private static String wayTo(Layer layer) {
    return layer.scope().equals(GitIncludes.INCLUDED)
        ? "to change it there, write that file before CONFIG"
        : "to change it there, add --scope " + layer.scope();
  }

  private Plan withItsFolder(Plan plan) {
    Path folder = written.file().getParent();
    if (folder == null || Files.isDirectory(folder)) {
      return plan;
    }
    Step create = Action.doing("create " + folder, execution -> Files.createDirectories(folder));
    return Plan.of(plan.risk(), Stream.concat(Stream.of(create), plan.steps().stream()).toList())
        .previewing(plan.preview());
  }

  @Override
  public Plan undo() throws IOException {
    return Stream.concat(Stream.of(target), files.values().stream())
        .max(Comparator.comparingLong(file -> file.journal().lastEdit()))
        .orElseThrow()
        .undo();
  }
}
