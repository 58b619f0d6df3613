package dev.bcl.config.undo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Step;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.store.Edit;
import dev.bcl.config.store.Settings;
import dev.bcl.config.store.UndoableSettings;
import dev.bcl.config.syntax.json.JsonFormat;
import dev.bcl.config.tree.Difference;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a store that does neither itself a reading back after each change, and UNDO. Both work on a
 * top-level key.
 */
public record RecordedEdits(Settings settings, Context context) {
  private static final JsonFormat RECORDS = new JsonFormat("the record of the last edit", false);

  /** The values, or none where the settings do not exist yet. */
  public static Value readOrEmpty(Settings settings) throws IOException {
    try {
      return settings.read();
    } catch (BclException failure) {
      if (failure.code().equals(Settings.ABSENT)) {
        return Trees.EMPTY;
      }
      throw failure;
    }
  }

  public Plan change(Edit edit, Value document) throws IOException {
    if (settings instanceof UndoableSettings) {
      return settings.change(edit);
    }
    if (KeyPaths.leadingKeys(edit.path()).isEmpty()) {
      throw BclException.usage("name a key of " + settings.name());
    }
    FieldPath key = KeyPaths.first(edit.path(), 1);
    Value old = Trees.at(document, key);
    String oldType = settings.typeOf(key);
    Row.Builder record =
        Row.builder()
            .put("key", key.toString())
            .put("type", old instanceof Value.Time ? "time" : oldType);
    byte[] before =
        JsonFormat.inline((old == null ? record : record.put("value", old)).build())
            .getBytes(UTF_8);
    Plan plan = settings.change(edit);
    String description =
        (edit.value() == null ? "remove " : "set ") + edit.path() + " in " + settings.name();
    return followedBy(
            plan,
            Action.doing(
                "read " + edit.path() + " back",
                execution -> {
                  Value now = readOrEmpty(settings);
                  Value wanted = edit.value();
                  if (!Difference.same(old, Trees.at(now, key))
                      || !oldType.equals(settings.typeOf(key))) {
                    Journal journal = journal();
                    journal.whileLocked(
                        () ->
                            journal.push(
                                new Journal.Entry(
                                    description,
                                    Journal.fingerprint(spelled(Trees.at(now, key))),
                                    before),
                                () -> {}));
                  } else if (wanted != null
                      && !readsAs(wanted, Trees.at(now, edit.path()), oldType)) {
                    throw notStored(edit.path());
                  }
                }))
        .previewing(
            plan.preview().isEmpty()
                ? line("-", edit.path(), Trees.at(document, edit.path()))
                    + line("+", edit.path(), edit.value())
                : plan.preview());
  }

  public Plan undo() throws IOException {
    if (settings instanceof UndoableSettings own) {
      return own.undo();
    }
    Journal journal = journal();
    Row record =
        (Row)
            RECORDS.read(new String(requireNonNull(journal.last(settings.name()).before()), UTF_8));
    FieldPath key = FieldPath.parse(record.text("key"));
    Value present = Trees.at(readOrEmpty(settings), key);
    Journal.Entry last = journal.last(settings.name(), spelled(present));
    Value old =
        record.text("type").equals("time")
            ? Literals.time(record.text("value")).orElseThrow()
            : record.get("value");
    return followedBy(
            settings.change(new Edit(key, old, record.text("type"), false)),
            Action.doing(
                "read " + key + " back",
                execution -> {
                  if (!Difference.same(present, old)
                      && Difference.same(present, Trees.at(readOrEmpty(settings), key))) {
                    throw notStored(key);
                  }
                  journal.whileLocked(journal::pop);
                  execution.note("undid: " + last.description());
                }))
        .previewing(line("-", key, present) + line("+", key, old));
  }

  /** A store may spell a value its own way, as the registry does with 1 for true. */
  private static boolean readsAs(Value wanted, @Nullable Value stored, String type) {
    return stored != null
        && (Difference.same(wanted, stored)
            || wanted.text().equals(stored.text())
            || (type.equals("binary") && wanted.text().equalsIgnoreCase(stored.text()))
            || (wanted instanceof Value.Bool truth
                && stored.equals(Value.of(truth.value() ? 1 : 0))));
  }

  private BclException notStored(FieldPath path) {
    return BclException.failure(settings.name() + " did not keep the change to " + path)
        .code("config-not-stored")
        .help("the command succeeded, but the old value is still there");
  }

  private Journal journal() {
    return Journal.of(settings.name(), context);
  }

  private static Plan followedBy(Plan plan, Step last) {
    return Plan.of(plan.risk(), Stream.concat(plan.steps().stream(), Stream.of(last)).toList())
        .risking(plan.consequences());
  }

  private static byte[] spelled(@Nullable Value value) {
    return (value == null ? "" : JsonFormat.inline(value)).getBytes(UTF_8);
  }

  private static String line(String mark, FieldPath path, @Nullable Value value) {
    return value == null ? "" : mark + path + " = " + JsonFormat.inline(value) + "\n";
  }
}
