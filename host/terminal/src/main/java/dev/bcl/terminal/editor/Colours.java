package dev.bcl.terminal.editor;

import dev.bcl.console.spi.Shell;
import java.util.Arrays;
import java.util.List;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Paints a line as the shell marks it. */
final class Colours {
  private Colours() {}

  /** Control characters, which can be pasted, are spelled as ^X. */
  static AttributedStringBuilder paint(String line, List<Shell.Mark> marks) {
    AttributedStyle[] styles = new AttributedStyle[line.length()];
    Arrays.fill(styles, AttributedStyle.DEFAULT);
    for (Shell.Mark mark : marks) {
      Arrays.fill(
          styles,
          Math.min(mark.start(), styles.length),
          Math.min(mark.end(), styles.length),
          of(mark.style()));
    }
    AttributedStringBuilder painted = new AttributedStringBuilder();
    for (int i = 0; i < styles.length; i++) {
      char next = line.charAt(i);
      if (next < ' ' && next != '\n' && next != '\t') {
        painted.style(AttributedStyle.INVERSE).append('^').append((char) (next + '@'));
      } else {
        painted.style(styles[i]).append(next >= 0x7f && next < 0xa0 ? '?' : next);
      }
    }
    return painted.style(AttributedStyle.DEFAULT);
  }

  private static AttributedStyle of(Shell.Style style) {
    return switch (style) {
      case PROGRAM -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
      case UNKNOWN -> AttributedStyle.DEFAULT.foreground(AttributedStyle.RED);
      case NOUN -> AttributedStyle.BOLD.foreground(AttributedStyle.BLUE);
      case VERB -> AttributedStyle.BOLD.foreground(AttributedStyle.CYAN);
      case OPTION -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
      case QUOTED -> AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW);
      case VARIABLE, SELECTOR -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
      case OPERATOR -> AttributedStyle.BOLD;
      case COMMENT -> AttributedStyle.DEFAULT.faint();
    };
  }
}
