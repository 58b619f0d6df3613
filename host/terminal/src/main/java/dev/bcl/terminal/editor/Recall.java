package dev.bcl.terminal.editor;

import dev.bcl.api.Context;
import dev.bcl.console.spi.Response;
import dev.bcl.console.spi.ResponseStore;
import dev.bcl.console.spi.Shell;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jline.reader.History;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the editor's history in step with the store. The lines are read in the background, and
 * taken over at the first key.
 */
final class Recall {
  static final int MOST_LINES = 10_000;
  private static final long PATIENCE_MILLIS = 2000;

  private final Shell shell;
  private final History history;
  private @Nullable Future<List<String>> loading;
  private int revision = -1;

  Recall(Shell shell, History history) {
    this.shell = shell;
    this.history = history;
  }

  /** Starts reading the lines, at the first prompt and after some were deleted or imported. */
  void refresh(Background background, Context quiet) {
    Optional<ResponseStore> store = shell.store();
    if (store.isPresent() && store.get().revision() != revision) {
      revision = store.get().revision();
      FutureTask<List<String>> lines = new FutureTask<>(() -> store.get().lines(MOST_LINES, quiet));
      loading = lines;
      background.request("recall", lines);
    }
  }

  void takeOver() {
    try {
      if (loading != null) {
        List<String> lines = loading.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        history.purge();
        lines.forEach(history::add);
      }
    } catch (IOException | ExecutionException | TimeoutException unavailable) {
      // The editor goes on with this console's own lines.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    loading = null;
  }

  void remember(String line) {
    if (!line.startsWith(" ")) {
      shell.store().ifPresent(store -> store.addLine(line, shell.context()));
    }
  }

  /** The newest one-line command that goes on from what is typed. */
  Optional<String> continuing(String typed) {
    for (Iterator<History.Entry> entries = history.reverseIterator(history.last());
        entries.hasNext(); ) {
      String line = entries.next().line();
      if (line.length() > typed.length()
          && line.startsWith(typed)
          && line.indexOf('\n') < 0
          && !line.contains(Response.MASK)) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }
}
