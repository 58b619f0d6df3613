package dev.bcl.terminal.relay;

/** Notices, in a stream, the switch to the alternate screen that full-screen programs make. */
final class ScreenWatch {
  private static final int LONGEST_NUMBER = 10_000;

  /** How much of ESC [ ? has been seen. */
  private int matched;

  private int mode;
  private volatile boolean switched;

  void see(byte[] bytes, int length) {
    for (int i = 0; i < length && !switched; i++) {
      byte next = bytes[i];
      if (matched == 3 && next >= '0' && next <= '9') {
        mode = Math.min(LONGEST_NUMBER, mode * 10 + next - '0');
      } else {
        switched = matched == 3 && next == 'h' && (mode == 47 || mode == 1047 || mode == 1049);
        matched =
            next == '\033'
                ? 1
                : (matched == 1 && next == '[') || (matched == 2 && next == '?') ? matched + 1 : 0;
        mode = 0;
      }
    }
  }

  boolean hasSwitched() {
    return switched;
  }
}
