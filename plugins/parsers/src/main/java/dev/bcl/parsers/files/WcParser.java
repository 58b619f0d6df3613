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
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code wc}, with the counts that were asked for. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "wc")
@ParserOf(
    name = "wc",
    programs = {"wc", "gwc"})
public final class WcParser extends BuiltInParser {
  private static final List<String> USUAL = List.of("lines", "words", "characters");

  @Override
  protected Flags flags() {
    return Flags.of(
        "lwcmL",
        "--lines --words --bytes --chars --max-line-length --total=never --total=always --total=auto");
  }

  /** The locale decides what a character and a word are, so only the language of "total" is set. */
  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.env("LANGUAGE", "en");
  }

  @Override
  protected Values read(Input in) throws IOException {
    List<String> counts = counts(in.arguments());
    Regex shape =
        Regex.of(
            " *" + String.join(" +", Collections.nCopies(counts.size(), "(\\d+)")) + "(?: (.+))?");
    return in.rows(
        line -> {
          Matcher match = shape.matcher(line);
          if (!match.matches()) {
            throw Malformed.expected("the counts of " + String.join(", ", counts));
          }
          Row.Builder row = Row.builder().put("filename", name(match.group(counts.size() + 1)));
          for (int i = 0; i < counts.size(); i++) {
            row.put(counts.get(i), Kind.NUMBER.read(match.group(i + 1)));
          }
          return row.build();
        });
  }

  /** GNU's wc quotes a name only if it has a line break. */
  private static @Nullable String name(@Nullable String text) {
    return text != null && text.contains("$'\\n") ? Escapes.unquoteShell(text) : text;
  }

  private static List<String> counts(Arguments arguments) {
    List<String> counts = new ArrayList<>();
    if (arguments.has("-l", "--lines")) {
      counts.add("lines");
    }
    if (arguments.has("-w", "--words")) {
      counts.add("words");
    }
    if (arguments.has("-m", "--chars")) {
      counts.add("characters");
    }
    if (arguments.has("-c", "--bytes")) {
      counts.add(counts.contains("characters") ? "bytes" : "characters");
    }
    if (arguments.has("-L", "--max-line-length")) {
      counts.add("max_line_length");
    }
    return counts.isEmpty() ? USUAL : counts;
  }
}
