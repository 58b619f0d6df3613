package dev.bcl.terminal.relay;

import java.util.Optional;
import org.jline.nativ.CLibrary;

/** A terminal behind a file descriptor. */
public record Device(int descriptor) {
  /** The size of a window. */
  public record Size(int rows, int columns) {}

  /** The terminal on stdout, or else on stderr. */
  public static Optional<Device> ofProcess() {
    return CLibrary.isatty(1) == 1
        ? Optional.of(new Device(1))
        : CLibrary.isatty(2) == 1 ? Optional.of(new Device(2)) : Optional.empty();
  }

  /** Its settings now. */
  public Modes modes() {
    Modes modes = new Modes();
    CLibrary.tcgetattr(descriptor, modes.termios);
    return modes;
  }

  /** Changes its settings. */
  public void modes(Modes modes) {
    CLibrary.tcsetattr(descriptor, CLibrary.TCSANOW, modes.termios);
  }

  /** Its size now. */
  public Size size() {
    CLibrary.WinSize size = new CLibrary.WinSize();
    CLibrary.ioctl(descriptor, CLibrary.TIOCGWINSZ, size);
    return new Size(size.ws_row, size.ws_col);
  }

  void size(Size size) {
    CLibrary.ioctl(
        descriptor,
        CLibrary.TIOCSWINSZ,
        new CLibrary.WinSize((short) size.rows(), (short) size.columns()));
  }
}
