package dev.bcl.console.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.console.display.Presenter;
import dev.bcl.console.display.Style;
import dev.bcl.console.session.Host;
import dev.bcl.console.session.Session;
import dev.bcl.console.session.Surroundings;
import dev.bcl.launcher.container.Invocation;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The shell's own stdout or stderr during one pipeline, which remembers what passes. */
public final class ConsoleSink implements Sink {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xc000;
  private static final int REGULAR_FILE = 0x8000;

  private final Session session;
  private final int descriptor;
  private final int limit;
  private final Capture capture;
  private @Nullable Value shown;
  private long shownSize;

  /** The stream with descriptor 1 or 2, of which so many bytes are kept. */
  public ConsoleSink(Session session, int descriptor, int limit) {
    this.session = session;
    this.descriptor = descriptor;
    this.limit = limit;
    capture = new Capture(limit);
  }

  /**
   * Whether stdout and stderr are one file or pipe, where the order of their lines has to be kept.
   */
  static boolean streamsAreJoined(Host host) {
    try {
      int type = host.invocation().ownsProcess() ? typeOf(1) : 0;
      return (type == PIPE || type == REGULAR_FILE)
          && Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException unknown) {
      return false;
    }
  }

  private static int typeOf(int descriptor) {
    try {
      return (Integer) Files.getAttribute(Path.of("/dev/fd/" + descriptor), "unix:mode")
          & FILE_TYPE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return SOCKET;
    }
  }

  /** 1 or 2. */
  public int descriptor() {
    return descriptor;
  }

  /** Whether it is a terminal. */
  public boolean isTerminal() {
    return session.host().invocation().isTerminal(descriptor);
  }

  /** What has passed. */
  public Capture capture() {
    return capture;
  }

  /** The first of the values that were shown, if any were. */
  public Optional<Value> shown() {
    return Optional.ofNullable(shown);
  }

  /** Whether more was shown than is kept. */
  public boolean isTruncated() {
    return capture.isTruncated() || shownSize > limit;
  }

  @Override
  public boolean usesColour() {
    return session.usesColour(descriptor);
  }

  @Override
  public OutputStream stream() {
    return capture.before(uncaptured());
  }

  /** The stream, for what is not to be remembered. */
  public OutputStream uncaptured() {
    Invocation invocation = session.host().invocation();
    return new FilterOutputStream(descriptor == 1 ? invocation.out() : invocation.err()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          if (isTerminal()) {
            session.host().statusLine().write(out, bytes, offset, length);
          } else {
            out.write(bytes, offset, length);
          }
        } catch (IOException failed) {
          int type = typeOf(descriptor);
          throw type == PIPE || type == SOCKET
              ? new CutOff()
              : new IOException("cannot write the output: " + failed.getMessage(), failed);
        }
      }
    };
  }

  @Override
  public void accept(Values values, Surroundings context) throws IOException {
    List<Value> kept = new ArrayList<>();
    try (PacedOutput out = new PacedOutput(stream())) {
      new Presenter(
              isTerminal() ? new Style(session.host().width(), usesColour()) : Style.PLAIN,
              context,
              out)
          .show(
              values.map(
                  value -> {
                    shownSize += shownSize > limit ? 0 : value.text().length() + 1;
                    if (shownSize <= limit) {
                      kept.add(value);
                    }
                    return value;
                  }));
    } finally {
      if (shown != null) {
        kept.addAll(0, shown instanceof Value.Items earlier ? earlier.items() : List.of(shown));
      }
      shown = values.isSingle() && kept.size() == 1 ? kept.get(0) : new Value.Items(kept);
    }
  }

  /** Prints text, if it can still be printed. */
  public void print(String text) {
    try {
      uncaptured().write(text.getBytes(UTF_8));
    } catch (IOException closed) {
      // There is nowhere left to say so.
    }
  }
}
