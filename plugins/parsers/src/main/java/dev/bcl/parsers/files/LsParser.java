package dev.bcl.parsers.files;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Epochs;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code ls}, short or long, of one folder or several. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "ls")
@ParserOf(
    name = "ls",
    programs = {"ls", "gls"})
public final class LsParser extends BuiltInParser {
  private static final String DATE =
      "(\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d(?::\\S+ [-+]\\d{4})?|\\p{L}+\\.? +\\d+ +(?:\\d\\d:\\d\\d(?::\\d\\d \\d{4})?|\\d{4,})|\\d+\\.? \\p{L}+\\.? +(?:\\d\\d:\\d\\d|\\d{4})|\\?)";
  private static final Regex MODE = Regex.of("[-bcdlpsDwn?][-rwxsStTl?]{9}[.+@?]? ");
  private static final Regex LONG =
      Regex.of(
          "(\\S+) +(\\d+|\\?) +(\\S+) +(\\S.*?) +(?:(\\d+), +(\\d+)|(\\d[\\d.,]*[A-Za-z]?|0x\\p{XDigit}+|\\?)) +"
              + DATE
              + "(?: (.*))?");
  private static final Regex TOTAL = Regex.of("[\\p{L}\\p{M}]+:? \\d[\\d.,]*[A-Za-z]? *");

  @Override
  protected Flags flags() {
    return Flags.of(
        "1aAlnhRrtSUXvcudLHBkI:",
        "--all --almost-all --human-readable --si --recursive --reverse --directory --dereference --numeric-uid-gid --group-directories-first --full-time"
            + " --time-style=long-iso --time-style=full-iso --color=auto --color=never --color=tty --sort= --time= --ignore= --hide=");
  }

  /**
   * With this style, GNU's ls quotes every name, and pads none to align it with the quoted ones.
   */
  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command
        .untranslated()
        .env("QUOTING_STYLE", "c")
        .withoutEnv("TIME_STYLE", "LS_BLOCK_SIZE", "BLOCK_SIZE", "CLICOLOR_FORCE");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return new Listing(in.withoutColour().withoutComplaintsOf("ls"));
  }

  private static final class Listing implements Values {
    private final Input in;
    private final boolean mayHaveFolders;
    private final LsNames names;
    private @Nullable String parent;
    private boolean atBreak = true;
    private boolean started;
    private boolean isLong;

    Listing(Input in) {
      this.in = in;
      this.names = new LsNames(in);
      Arguments arguments = in.arguments();
      mayHaveFolders =
          !in.isLive()
              || (!arguments.has("-d", "--directory")
                  && (arguments.has("-R", "--recursive") || arguments.operands().size() > 1));
      isLong = arguments.has("-l", "-n", "--numeric-uid-gid", "--full-time");
    }

    @Override
    public @Nullable Value next() throws IOException {
      for (String line = in.next(); line != null; line = in.next()) {
        if (line.isEmpty()) {
          atBreak = true;
          continue;
        }
        boolean heading = atBreak && isFolder(line);
        atBreak = false;
        if (heading) {
          parent = names.read(line.substring(0, line.length() - 1));
          continue;
        }
        isLong |= !started && !in.isLive() && opensLongListing(line);
        started = true;
        if (!isLong) {
          return start(names.alone(line), null).build();
        }
        if (!TOTAL.matches(line)) {
          return detailed(line);
        }
      }
      return null;
    }

    /**
     * The total is in the user's language, so one in another than English needs an entry after it.
     */
    private boolean opensLongListing(String line) throws IOException {
      return MODE.matcher(line).lookingAt()
          || (TOTAL.matches(line)
              && (line.startsWith("total ")
                  || MODE.matcher(Objects.toString(in.peek(), "")).lookingAt()));
    }

    private boolean isFolder(String line) {
      return mayHaveFolders && line.endsWith(":") && !MODE.matcher(line).lookingAt();
    }

    private Row.Builder start(String name, @Nullable String target) {
      Row.Builder row = Row.builder().put("filename", name);
      if (target != null) {
        row.put("link_to", target);
      }
      return parent == null ? row : row.put("parent", parent);
    }

    private Row detailed(String line) throws IOException {
      Matcher entry = LONG.matcher(line);
      if (!MODE.matcher(line).lookingAt() || !entry.matches()) {
        throw Malformed.expected("a line of ls -l");
      }
      String name = Objects.toString(entry.group(9), "") + restOfName();
      int arrow =
          line.startsWith("l")
              ? Links.arrow(name, Objects.toString(entry.group(7), ""), names::unquoted)
              : -1;
      Row.Builder row =
          arrow < 0
              ? start(names.read(name), null)
              : start(
                  names.read(name.substring(0, arrow)),
                  names.read(name.substring(arrow + Links.ARROW.length())));
      row.put("flags", entry.group(1))
          .put("links", Kind.NUMBER.read(entry.group(2)))
          .put("owner", entry.group(3))
          .put("group", entry.group(4));
      if (entry.group(7) == null) {
        row.put("major_number", Kind.NUMBER.read(entry.group(5)))
            .put("minor_number", Kind.NUMBER.read(entry.group(6)));
      } else {
        row.put(
            "size", entry.group(7).startsWith("0x") ? Value.NULL : sizeKind().read(entry.group(7)));
      }
      String date = Words.squeeze(entry.group(8));
      row.put("date", date);
      return (Epochs.wallClock(date).isPresent() ? in.epochs().put(row, "epoch", date) : row)
          .build();
    }

    private Kind sizeKind() {
      return in.arguments().has("--si") ? Kind.SI_SIZE : Kind.SIZE;
    }

    /** The lines of a name with line breaks, where ls has not quoted it. */
    private String restOfName() throws IOException {
      StringBuilder rest = new StringBuilder();
      while (true) {
        int blanks = in.takeWhile(String::isEmpty).size();
        String more =
            in.nextIf(next -> !MODE.matcher(next).lookingAt() && !(blanks > 0 && isFolder(next)));
        if (more == null) {
          String next = in.peek();
          if (next == null) {
            return rest.toString();
          }
          atBreak = blanks > 0 && isFolder(next);
          return rest + "\n".repeat(atBreak ? blanks - 1 : blanks);
        }
        rest.append("\n".repeat(blanks + 1)).append(more);
      }
    }
  }
}
