package dev.bcl.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A program in a tmux server of its own, 100 columns by 30 rows, driven as a user would. */
public final class Terminal implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Duration PAUSE = Duration.ofMillis(50);
  private final Sandbox box;
  private final Path tmux = Tools.require("tmux");
  private final Path socket;
  private boolean closed;

  /** Starts any program in the sandbox; {@link Sandbox#console} starts BCL. */
  public Terminal(Sandbox box, List<String> command) {
    this.box = box;
    Path settings = box.scratch().resolve("tmux.conf");
    try {
      // A socket's path is limited to about 100 bytes, which the sandbox's may exceed.
      socket = Files.createTempDirectory("bcl-tmux").resolve("socket");
      Files.writeString(
          settings,
          "set -g status off\nset -g remain-on-exit on\nset -g history-limit 10000\nset -s escape-time 0\nset -g default-shell /bin/sh\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tmux(
        "-f",
        settings.toString(),
        "new-session",
        "-d",
        "-x",
        "100",
        "-y",
        "30",
        "exec " + command.stream().map(Processes::quote).collect(Collectors.joining(" ")));
  }

  /** Types text, with no Enter. */
  public Terminal type(String text) {
    // tmux takes a last semicolon as the end of its own command.
    tmux(
        "send-keys",
        "-l",
        "--",
        text.endsWith(";") ? text.substring(0, text.length() - 1) + "\\;" : text);
    return this;
  }

  /** Types a line and presses Enter. */
  public Terminal enter(String line) {
    return type(line).press("Enter");
  }

  /** Presses keys by their tmux names: {@code Enter}, {@code Tab}, {@code Up}, {@code C-c}. */
  public Terminal press(String... keys) {
    for (String key : keys) {
      tmux("send-keys", key);
    }
    return this;
  }

  /** Waits until the screen shows this text; fails the test, with the screen, if it never does. */
  public Terminal awaitText(String text) {
    return await("\"" + text + "\"", screen -> screen.contains(text));
  }

  /** Waits until the screen passes a test; {@code what} names it in the failure. */
  public Terminal await(String what, Predicate<String> test) {
    poll(what, () -> test.test(screen()));
    return this;
  }

  /** Waits for the program to end, and gives its exit status. */
  public int awaitExit() {
    poll("the program's end", this::hasExited);
    return Integer.parseInt(pane("pane_dead_status"));
  }

  /** What is on the screen, with wrapped lines joined. */
  public String screen() {
    return tmux("capture-pane", "-p", "-J");
  }

  /** The screen with its colours, as escape sequences. */
  public String styledScreen() {
    return tmux("capture-pane", "-p", "-J", "-e");
  }

  /** The screen and all that has scrolled off it. */
  public String scrollback() {
    return tmux("capture-pane", "-p", "-J", "-S", "-");
  }

  /** The program's process id. */
  public long pid() {
    return Long.parseLong(pane("pane_pid"));
  }

  /** Changes the window's size. */
  public Terminal resize(int columns, int rows) {
    tmux("resize-window", "-x", Integer.toString(columns), "-y", Integer.toString(rows));
    return this;
  }

  /** Hangs up, and waits for the program to end so that its folders can be removed. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    Optional<ProcessHandle> program =
        pane("pane_dead").equals("1") ? Optional.empty() : ProcessHandle.of(pid());
    program.ifPresent(ProcessHandle::destroy);
    long deadline = System.nanoTime() + Duration.ofSeconds(5).toNanos();
    while (program.filter(ProcessHandle::isAlive).isPresent() && System.nanoTime() < deadline) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    program.ifPresent(ProcessHandle::destroyForcibly);
    tmux("kill-server");
    try {
      Files.deleteIfExists(socket);
      Files.deleteIfExists(socket.getParent());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void poll(String what, java.util.function.BooleanSupplier done) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
      boolean hopeless = System.nanoTime() > deadline || hasExited();
      if (hopeless && !done.getAsBoolean()) {
        throw new AssertionError(
            "waited in vain for " + what + ". The screen:\n" + screen().stripTrailing());
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private boolean hasExited() {
    if (pane("pane_dead").equals("0")) {
      return false;
    }
    // tmux can miss the signal that its child ended, and then learns of it when another child ends.
    tmux("run-shell", "true");
    return !pane("pane_dead_status").isEmpty();
  }

  private String pane(String variable) {
    return tmux("display-message", "-p", "#{" + variable + "}").strip();
  }

  private String tmux(String... arguments) {
    var command = new ArrayList<>(List.of(tmux.toString(), "-u", "-S", socket.toString()));
    command.addAll(List.of(arguments));
    return box.exec(command).successOf(String.join(" ", command));
  }
}
