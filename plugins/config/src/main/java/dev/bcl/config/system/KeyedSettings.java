package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.store.Settings;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.PathResolver;
import dev.bcl.config.tree.Trees;
import dev.bcl.config.undo.RecordedEdits;
import java.io.IOException;
import java.util.Optional;

/** Settings that a program reads and writes, a whole top-level key at a time. */
abstract class KeyedSettings implements Settings {
  final Context context;

  KeyedSettings(Context context) {
    this.context = context;
  }

  abstract NativeCommand readCommand();

  /** The values in the output of {@link #readCommand}, which may have failed. */
  abstract Value parse(CommandResult result);

  abstract NativeCommand write(String key, Value value, String type);

  abstract NativeCommand remove(String key);

  @Override
  public Optional<NativeCommand> query() {
    return Optional.of(readCommand().describedAs("read " + name()));
  }

  @Override
  public Value read() {
    String program = readCommand().argv().get(0);
    if (context.findProgram(program).isEmpty()) {
      throw BclException.failure(name() + " is read with " + program + ", which is not on PATH")
          .code(ABSENT);
    }
    return parse(context.lookUp(readCommand()));
  }

  @Override
  public FieldPath locate(FieldPath path, Value document) {
    return PathResolver.existing(document, path) > 0
        ? path
        : KeyPaths.dotted(path, 0, KeyPaths.leadingKeys(path).size());
  }

  @Override
  public Plan change(Edit edit) throws IOException {
    String key = KeyPaths.leadingKeys(edit.path()).get(0);
    Value value =
        KeyPaths.length(edit.path()) == 1
            ? edit.value()
            : Trees.at(
                Trees.with(RecordedEdits.readOrEmpty(this), edit.path(), edit.value()),
                FieldPath.of(key));
    NativeCommand command =
        value == null
            ? remove(key)
            : write(key, value, KeyPaths.length(edit.path()) == 1 ? edit.type() : "");
    return Plan.changing(
        command
            .streams(NativeCommand.Streams.QUIET)
            .describedAs(
                (edit.value() == null ? "remove " : "set ") + edit.path() + " in " + name()));
  }

  BclException unreadable(CommandResult result) {
    return BclException.failure("cannot read " + name() + ": " + result.stderr().strip());
  }
}
