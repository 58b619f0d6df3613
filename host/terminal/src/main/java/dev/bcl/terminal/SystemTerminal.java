package dev.bcl.terminal;

import dev.bcl.console.spi.Shell;
import dev.bcl.console.spi.Terminals;
import dev.bcl.launcher.container.NativeCache;
import dev.bcl.terminal.editor.Console;
import dev.bcl.terminal.relay.Device;
import dev.bcl.terminal.relay.Modes;
import dev.bcl.terminal.relay.PtyRelay;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jline.nativ.JLineNativeLoader;
import org.jline.nativ.OSInfo;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.spi.SystemStream;

/**
 * The terminal of this process. Where JLine has no native library for the system, programs get it
 * directly and are not captured.
 */
final class SystemTerminal implements Terminals {
  private final boolean hasLibrary;
  private final Optional<Device> device;

  SystemTerminal(Path cache) {
    NativeCache.provide(
        "library.jline",
        cache.resolve("jline-" + JLineNativeLoader.getVersion()),
        () ->
            JLineNativeLoader.class.getResource(
                OSInfo.getNativeLibFolderPathForCurrentOS()
                    + "/"
                    + System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib")));
    hasLibrary = loads();
    device = hasLibrary && File.separatorChar == '/' ? Device.ofProcess() : Optional.empty();
  }

  private static boolean loads() {
    try {
      return JLineNativeLoader.initialize();
    } catch (RuntimeException | LinkageError missing) {
      return false;
    }
  }

  @Override
  public int width() {
    return device.isPresent()
        ? device.get().size().columns()
        : hasLibrary ? JniNativePty.systemStreamWidth(SystemStream.Output) : 0;
  }

  @Override
  public int converse(Shell shell) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader earlier = thread.getContextClassLoader();
    thread.setContextClassLoader(SystemTerminal.class.getClassLoader());
    try {
      return new Console(shell, this, hasLibrary).run();
    } finally {
      thread.setContextClassLoader(earlier);
    }
  }

  @Override
  public Optional<Relay> relay(OutputStream out, OutputStream err) {
    try {
      return device.isPresent()
          ? Optional.of(PtyRelay.start(device.get(), out, err))
          : Optional.empty();
    } catch (IOException noPseudoTerminal) {
      return Optional.empty();
    }
  }

  @Override
  public Closeable keepModes() {
    if (device.isEmpty()) {
      return () -> {};
    }
    Modes modes = device.get().modes();
    return () -> {
      if (!device.get().modes().equals(modes)) {
        device.get().modes(modes);
      }
    };
  }
}
