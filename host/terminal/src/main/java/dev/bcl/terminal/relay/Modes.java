package dev.bcl.terminal.relay;

import java.util.Arrays;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;

/** A terminal's settings, bit for bit. JLine's own type drops the bits that it has no name for. */
public final class Modes {
  private static final boolean LINUX = System.getProperty("os.name").equals("Linux");
  private static final long CANONICAL = LINUX ? 0x2 : 0x100;
  private static final long ADDS_CARRIAGE_RETURNS = 0x1 | (LINUX ? 0x4 : 0x2);

  final CLibrary.Termios termios = new CLibrary.Termios();

  boolean readsLines() {
    return (termios.c_lflag & CANONICAL) != 0;
  }

  boolean addsCarriageReturns() {
    return (termios.c_oflag & ADDS_CARRIAGE_RETURNS) == ADDS_CARRIAGE_RETURNS;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Modes modes
        && termios.c_iflag == modes.termios.c_iflag
        && termios.c_oflag == modes.termios.c_oflag
        && termios.c_lflag == modes.termios.c_lflag
        && termios.c_cflag == modes.termios.c_cflag
        && Arrays.equals(characters(), modes.characters());
  }

  /** Only so many of the control characters are the kernel's; the rest is whatever memory held. */
  private byte[] characters() {
    return Arrays.copyOf(termios.c_cc, 17);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(termios.c_lflag);
  }
}
