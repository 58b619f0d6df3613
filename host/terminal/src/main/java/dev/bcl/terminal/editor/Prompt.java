package dev.bcl.terminal.editor;

import dev.bcl.api.Context;
import dev.bcl.api.text.TerminalText;
import dev.bcl.console.spi.Shell;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** The directory, what the bindings add, and the last status if that was a failure. */
record Prompt(
    String directory, List<String> segments, int status, boolean privileged, boolean colour) {
  static Prompt of(Shell shell, Context context, int columns) {
    Path directory = context.directory();
    String shown =
        !directory.startsWith(context.home()) || context.home().getNameCount() == 0
            ? directory.toString()
            : directory.equals(context.home())
                ? "~"
                : "~" + File.separator + context.home().relativize(directory);
    return new Prompt(
        shortened(TerminalText.oneLine(shown), columns > 0 ? columns / 2 : Integer.MAX_VALUE),
        List.of(),
        shell.status(),
        context.isPrivileged(),
        shell.usesColour());
  }

  /** Drops folders from the front, so that the command keeps half of the line. */
  private static String shortened(String path, int room) {
    String rest = path;
    while (new AttributedString(rest).columnLength() > room
        && rest.indexOf(File.separatorChar, 2) > 0) {
      rest = "…" + rest.substring(rest.indexOf(File.separatorChar, 2));
    }
    return rest;
  }

  Prompt with(List<String> added) {
    return new Prompt(directory, added, status, privileged, colour);
  }

  /** The text for JLine, in which a percent sign is special. */
  String pattern() {
    AttributedStringBuilder text =
        new AttributedStringBuilder().append(directory, style(AttributedStyle.CYAN));
    segments.forEach(
        segment ->
            text.append(" ")
                .append("(" + TerminalText.oneLine(segment) + ")", style(AttributedStyle.MAGENTA)));
    if (status != 0) {
      text.append(" ").append("[" + status + "]", style(AttributedStyle.RED));
    }
    return text.append(" ")
        .append(">", style(privileged ? AttributedStyle.YELLOW : AttributedStyle.GREEN))
        .append(" ")
        .toAnsi()
        .replace("%", "%%");
  }

  private AttributedStyle style(int foreground) {
    return colour ? AttributedStyle.BOLD.foreground(foreground) : AttributedStyle.DEFAULT;
  }
}
