package dev.bcl.parsers.files;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code sha256sum} and its like. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "hashsum")
@ParserOf(
    name = "hashsum",
    programs = {
      "md5sum",
      "md5",
      "shasum",
      "sha1sum",
      "sha224sum",
      "sha256sum",
      "sha384sum",
      "sha512sum",
      "b2sum"
    })
public final class HashsumParser extends BuiltInParser {
  private static final Shape PLAIN = Shape.of("(\\p{XDigit}{8,}) [ *]?(.+)", "hash filename");
  private static final Shape TAGGED =
      Shape.of("[\\w/-]+ ?\\((.+)\\) ?= (\\p{XDigit}+)", "filename hash");

  @Override
  protected Flags flags() {
    return Flags.of("bta:", "--binary --text --tag --algorithm=");
  }

  /** Given no file, BSD's md5 prints a bare hash. */
  @Override
  protected boolean understands(Arguments arguments) {
    return !arguments.program().equals("md5")
        || (!arguments.operands().isEmpty() && arguments.flags().isEmpty());
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> {
          // A backslash first says that the name has escapes.
          boolean escaped = line.startsWith("\\");
          Row read =
              Shape.first(line.substring(escaped ? 1 : 0), "a hash and a name", PLAIN, TAGGED)
                  .build();
          return Row.builder()
              .put(
                  "filename",
                  escaped ? Escapes.unescape(read.text("filename")) : read.text("filename"))
              .put("hash", read.text("hash"))
              .build();
        });
  }
}
