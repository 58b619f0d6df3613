package dev.bcl.console.flow;

import dev.bcl.api.BclException;
import dev.bcl.api.value.Values;
import dev.bcl.launcher.container.Invocation;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file after {@code <}, or with none the shell's standard input. */
public record InputFlow(Stage stage, @Nullable Path file) implements Flow {
  @Override
  public void writeTo(Sink sink) throws IOException {
    try (InputStream in = bytes()) {
      in.transferTo(sink.stream());
    }
  }

  @Override
  public Values values() throws IOException {
    return Flow.lines(bytes(), stage);
  }

  @Override
  public InputStream bytes() throws IOException {
    if (file != null) {
      return new FileInputStream(file.toFile());
    }
    Invocation invocation = stage.session().host().invocation();
    if (stage.session().isConsole() && invocation.isTerminal(0)) {
      throw BclException.usage("nothing is piped into this command")
          .help("put a command and | before it, or < and a file after it");
    }
    return new FilterInputStream(invocation.in()) {
      @Override
      public void close() {
        // The next command may read on.
      }
    };
  }

  @Override
  public boolean hasValues() {
    return false;
  }
}
