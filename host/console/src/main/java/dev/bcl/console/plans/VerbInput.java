package dev.bcl.console.plans;

import dev.bcl.api.BclException;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Input;
import dev.bcl.console.flow.Flow;
import dev.bcl.console.flow.InputFlow;
import dev.bcl.console.flow.Stage;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What is piped into a verb. For a plan that changes something, its end throws if an earlier stage
 * failed.
 */
final class VerbInput implements Input {
  private static final long LARGEST_SPOOL = 4_000_000_000L;

  private final Stage stage;
  private final @Nullable Flow piped;
  private boolean opened;

  VerbInput(Stage stage, @Nullable Flow piped) {
    this.stage = stage;
    this.piped = piped;
  }

  /** Throws unless all stages before one have succeeded. */
  static void requireEarlierSuccess(Stage stage) {
    if (stage.earlierStatus() != 0) {
      throw BclException.exiting(
          stage.earlierStatus(),
          stage.verb() + " changed nothing, because a stage before it failed");
    }
  }

  private Flow flow() {
    return piped != null ? piped : new InputFlow(stage, null);
  }

  private void ended() {
    if (stage.nature() == Stage.Nature.CHANGES) {
      requireEarlierSuccess(stage);
    }
  }

  @Override
  public boolean isPiped() {
    return piped != null;
  }

  @Override
  public boolean hasValues() {
    try {
      return flow().hasValues();
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  @Override
  public Values values() throws IOException {
    opened = true;
    Values values = flow().values();
    stage.run().closeAtEnd(values::close);
    return new Values() {
      @Override
      public @Nullable Value next() throws IOException {
        Value next = values.next();
        if (next == null) {
          ended();
        }
        return next;
      }

      @Override
      public boolean isSingle() {
        return values.isSingle();
      }

      @Override
      public void close() throws IOException {
        values.close();
      }
    };
  }

  @Override
  public InputStream bytes() throws IOException {
    opened = true;
    InputStream bytes = flow().bytes();
    stage.run().closeAtEnd(bytes);
    return new FilterInputStream(bytes) {
      @Override
      public int read() throws IOException {
        return checked(in.read());
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return checked(in.read(into, offset, length));
      }

      private int checked(int result) {
        stage.session().cancellation().check();
        if (result < 0) {
          ended();
        }
        return result;
      }
    };
  }

  /**
   * The input for a native step, or null for the shell's own. A change gets it only once it is
   * known to be whole.
   */
  @Nullable Flow forNativeStep() throws IOException {
    if (piped == null || piped instanceof InputFlow || stage.nature() != Stage.Nature.CHANGES) {
      opened = true;
      return piped;
    }
    Path spool = Files.createTempFile("bcl-input", "");
    stage.run().closeAtEnd(() -> Files.deleteIfExists(spool));
    try (InputStream in = bytes();
        OutputStream out = Files.newOutputStream(spool)) {
      long room = Math.min(LARGEST_SPOOL, Files.getFileStore(spool).getUsableSpace() / 2);
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        room -= count;
        if (room < 0) {
          throw BclException.failure(
                  stage.verb()
                      + " waits for all of its input, which is more than 4 GB or than half of the room for temporary files")
              .help("save the input in a file, and redirect that with <");
        }
        out.write(buffer, 0, count);
      }
    }
    return new InputFlow(stage, spool);
  }

  /**
   * Lets the stages before run though the verb never asked for their output, since they may change
   * something.
   */
  void startIfUnread() throws IOException {
    if (!opened && piped != null && stage.status() == 0) {
      bytes().close();
    }
  }
}
