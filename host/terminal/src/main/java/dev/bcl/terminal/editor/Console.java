package dev.bcl.terminal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bcl.console.spi.Shell;
import dev.bcl.console.spi.Terminals;
import java.io.Closeable;
import java.io.IOError;
import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads lines and runs them, until the user leaves. */
public record Console(Shell shell, Terminals terminals, boolean hasNativeLibrary) {
  /** Gives the status of the last line. */
  public int run() throws IOException {
    try (Terminal terminal =
            TerminalBuilder.builder()
                .system(true)
                .provider(hasNativeLibrary ? "jni" : "exec")
                .dumb(true)
                .encoding(UTF_8)
                .signalHandler(signal -> {})
                .build();
        Background background = new Background()) {
      Editor editor = new Editor(terminal, shell, background);

      while (!shell.hasExited()) {
        shell.refresh();
        String line;
        try (Closeable modes = terminals.keepModes()) {
          requireNonNull(modes);
          line = editor.next();
        } catch (UserInterruptException dropped) {
          Thread.interrupted();
          continue;
        } catch (EndOfFileException | IOError left) {
          break;
        }
        if (!line.isBlank()) {
          editor.remember(line);
          shell.run(line);
        }
      }
    }
    return shell.status();
  }
}
