package dev.bcl.console.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.text.TerminalText;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Spells out the control characters in UTF-8 that a verb prints, so that its data cannot act on a
 * terminal.
 */
public final class HarmlessOutput extends FilterOutputStream {
  private static final int LEADS_HIGH_CONTROLS = 0xc2;

  private boolean held;

  /** Writes to a terminal's stream. */
  public HarmlessOutput(OutputStream terminal) {
    super(terminal);
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream(length);
    for (int i = offset; i < offset + length; i++) {
      int next = bytes[i] & 0xff;
      boolean endsLine =
          next == '\n' || (next == '\r' && (i + 1 == offset + length || bytes[i + 1] == '\n'));
      if ((next < ' ' && next != '\t' && !endsLine) || (held && next < 0xa0)) {
        shown.writeBytes(TerminalText.oneLine(Character.toString(next)).getBytes(UTF_8));
      } else if (next != LEADS_HIGH_CONTROLS) {
        if (held) {
          shown.write(LEADS_HIGH_CONTROLS);
        }
        shown.write(next);
      }
      held = next == LEADS_HIGH_CONTROLS;
    }
    shown.writeTo(out);
  }
}
