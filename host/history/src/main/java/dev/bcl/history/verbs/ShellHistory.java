package dev.bcl.history.verbs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.format.Source;
import dev.bcl.console.spi.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the history files of bash and zsh, with or without times. */
final class ShellHistory {
  private static final Pattern ZSH = Pattern.compile("(?s): ?([0-9]{1,11}):([0-9]{1,9});(.*)");
  private static final Pattern BASH_TIME = Pattern.compile("#([0-9]{9,11})");
  private static final int ZSH_META = 0x83;

  /** One command. Its start is 0 where the file has no times. */
  record Entry(String command, long started, long seconds) {
    /**
     * Only a lone pipeline can be run again, since a response is one. Its directory is not known.
     */
    Response toResponse(Path home) {
      List<String> stages =
          command.matches("(?s).*([;&\n!]|\\|\\|).*") ? List.of() : List.of(command);
      String name = String.join(" ", command.split("\\s+"));
      return new Response(
          0,
          Response.IMPORTED,
          new Response.Request(
              command,
              home,
              stages,
              List.of(),
              List.of(name, name.replaceFirst("^(?:sudo |\\w++=\\S*+ )++", ""))),
          Instant.ofEpochSecond(started),
          Duration.ofSeconds(seconds),
          0,
          List.of(),
          new Response.Output("", "", false, null, List.of(), "", false),
          Response.Finding.NONE,
          false);
    }
  }

  private ShellHistory() {}

  static List<Entry> read(byte[] bytes) throws IOException {
    List<String> lines =
        Source.of(
                "the history",
                new ByteArrayInputStream(
                    isUtf8(bytes) || !isUtf8(unescaped(bytes)) ? bytes : unescaped(bytes)))
            .text()
            .lines()
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher time = BASH_TIME.matcher(lines.get(i));
      StringBuilder command = new StringBuilder(time.matches() ? "" : lines.get(i));
      while (i + 1 < lines.size()
          && (time.matches()
              ? !BASH_TIME.matcher(lines.get(i + 1)).matches()
              : lines.get(i).endsWith("\\"))) {
        if (!time.matches()) {
          command.setLength(command.length() - 1);
        }
        command.append('\n').append(lines.get(++i));
      }
      Matcher zsh = ZSH.matcher(command);
      entries.add(
          zsh.matches()
              ? new Entry(
                  zsh.group(3).strip(), Long.parseLong(zsh.group(1)), Long.parseLong(zsh.group(2)))
              : new Entry(
                  command.toString().strip(),
                  time.matches() ? Long.parseLong(time.group(1)) : 0,
                  0));
    }
    entries.removeIf(entry -> entry.command().isEmpty());
    return entries;
  }

  /** zsh writes some bytes as a mark and the byte with one bit changed. */
  private static byte[] unescaped(byte[] bytes) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (int i = 0; i < bytes.length; i++) {
      plain.write(
          (bytes[i] & 0xff) == ZSH_META && i + 1 < bytes.length ? bytes[++i] ^ 0x20 : bytes[i]);
    }
    return plain.toByteArray();
  }

  private static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }
}
