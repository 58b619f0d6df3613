package dev.bcl.parsers.files;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code grep -n}: a row for each matching line. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "grep")
@ParserOf(
    name = "grep",
    programs = {"grep", "egrep", "fgrep", "ggrep"})
public final class GrepParser extends BuiltInParser {
  /** After --null, a NUL ends the name, which may then hold colons and digits. */
  private static final Shape EXACT =
      Shape.of("([^\\x00]*)\\x00(\\d+):(.*)", "file line:number text");

  private static final Shape NAMED = Shape.of("(.+?):(\\d+):(.*)", "file line:number text");
  private static final Shape UNNAMED = Shape.of("(\\d+):(.*)", "line:number text");

  @Override
  protected Flags flags() {
    return Flags.of(
        "nHhrRiEFGPvwxsIoaUZe:f:m:d:D:",
        "--line-number --with-filename --no-filename --recursive --dereference-recursive --ignore-case --extended-regexp --fixed-strings"
            + " --perl-regexp --invert-match --word-regexp --line-regexp --no-messages --only-matching --text --null --line-buffered --color --color=auto --color=never --colour=auto"
            + " --regexp= --file= --max-count= --include= --exclude= --exclude-dir= --binary-files=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.has("-n", "--line-number");
  }

  @Override
  protected List<String> rewrite(Arguments arguments, Dialect dialect) {
    return mayName(arguments) && (dialect == Dialect.GNU || dialect == Dialect.BSD)
        ? arguments.inserting(0, List.of("--null"))
        : arguments.words();
  }

  /** The locale decides what matches. */
  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.withoutEnv("GREP_OPTIONS");
  }

  private static List<String> files(Arguments arguments) {
    return arguments.operands().stream()
        .skip(arguments.has("-e", "-f", "--regexp", "--file") ? 0 : 1)
        .toList();
  }

  private static boolean mayName(Arguments arguments) {
    return arguments.has(
            "-H", "--with-filename", "-r", "-R", "-d", "--recursive", "--dereference-recursive")
        || files(arguments).size() > 1;
  }

  @Override
  protected Values read(Input in) throws IOException {
    List<String> files = files(in.arguments());
    boolean mayName = !in.isLive() || mayName(in.arguments());
    String onlyFile =
        files.size() == 1 && !in.arguments().has("-h", "--no-filename") ? files.get(0) : null;
    boolean alwaysNames = files.size() > 1 && !in.arguments().has("-h", "--no-filename");
    return in.rows(
        line -> {
          if (line.startsWith("Binary file ") && line.endsWith(" matches")) {
            in.warn(line);
            return null;
          }
          Row.Builder row = Row.builder().put("file", onlyFile);
          if ((mayName && EXACT.match(line, row))
              || (!alwaysNames && UNNAMED.match(line, row))
              || (mayName && NAMED.match(line, row))) {
            return row.build();
          }
          if (mayName && in.isLive() && EXACT.match(withRestOfName(line, in), row)) {
            return row.build();
          }
          throw Malformed.expected("a line number and its text");
        });
  }

  /** Joins the lines of a name with line breaks, up to the one with its NUL. */
  private static String withRestOfName(String first, Input in) throws IOException {
    String joined = first;
    while (joined.indexOf('\0') < 0 && joined.length() < Input.LONGEST_PATH && in.peek() != null) {
      joined = String.join("\n", joined, in.next());
    }
    return joined;
  }
}
