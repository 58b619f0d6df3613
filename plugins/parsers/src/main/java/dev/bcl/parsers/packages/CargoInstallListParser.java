package dev.bcl.parsers.packages;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Shape;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code cargo install --list}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "cargo-install-list")
@ParserOf(name = "cargo-install-list", programs = "cargo")
public final class CargoInstallListParser extends BuiltInParser {
  private static final Shape CRATE =
      Shape.of("(\\S+) v(\\S+?)(?: \\((.*)\\))?:\\s*", "name version source");

  @Override
  protected Flags flags() {
    return Flags.of("", "--list --offline --root=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.has("--list")
        && arguments.operands().stream()
            .filter(word -> !word.startsWith("+"))
            .toList()
            .equals(List.of("install"));
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line ->
            CRATE
                .read(line, "a crate and its version")
                .put(
                    "binaries",
                    in.takeWhile(Words::isIndented).stream().map(String::strip).toList())
                .build());
  }
}
