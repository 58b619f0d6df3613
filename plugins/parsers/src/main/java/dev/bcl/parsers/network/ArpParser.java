package dev.bcl.parsers.network;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Dialect;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code arp}, as a table or in the style of BSD. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "arp")
@ParserOf(name = "arp", programs = "arp")
public final class ArpParser extends BuiltInParser {
  private static final Shape TABLE =
      Shape.of(
          "(\\S+) +([a-z*]\\S*) +(\\S+) +([CMP]+(?: +[\\d.]+)?) +(\\S+)\\s*",
          "address hwtype hwaddress flags_mask:squeezed iface");
  private static final Shape UNRESOLVED =
      Shape.of(
          "(\\S+) +()\\(incomplete\\)()() +(\\S+)\\s*",
          "address hwtype:filled hwaddress:filled flags_mask:filled iface");
  private static final Shape ENTRY =
      Shape.of(
          "(\\S+) \\((\\S+)\\) at (?:[<(]incomplete[>)]|(\\S+)).*", "name:known address hwaddress");
  private static final Shape[] DETAILS = {
    Shape.of("\\[(\\w+)\\]", "hwtype"),
    Shape.of(" on (\\S+)", "iface"),
    Shape.of("expires in (\\d+)", "expires:number"),
    Shape.of("in bucket (\\d+)", "bucket:number")
  };
  private static final Regex FRAME =
      Regex.of(
          "Address +HWtype|Entries: |bucket: |There are \\d+ entries|arp: in \\d+ entries|.* -- no entry");

  @Override
  protected Flags flags() {
    return Flags.of("aenvi:H:", "--all --numeric --verbose --device=");
  }

  @Override
  protected boolean speaks(Dialect dialect) {
    return dialect != Dialect.WINDOWS;
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line -> {
          if (FRAME.matcher(line).lookingAt()) {
            return null;
          }
          Row.Builder row = Shape.first(line, "a neighbour", ENTRY, UNRESOLVED, TABLE);
          if (row.has("name")) {
            row.put("hwtype", null);
            for (Shape detail : DETAILS) {
              detail.find(line, row);
            }
            // Only BSD ends with the type, and only it tells of permanence.
            if (line.strip().endsWith("]") || row.has("bucket")) {
              row.put("permanent", line.contains(" permanent"));
            }
          }
          return row.build();
        });
  }
}
