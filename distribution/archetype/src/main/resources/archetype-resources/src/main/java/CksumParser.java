package ${package};

import dev.bcl.api.Context;
import dev.bcl.api.format.Lines;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.format.Reading;
import dev.bcl.api.format.Source;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Turns the output of cksum into rows, when a BCL verb follows it in a pipe. */
@Component
@ParserOf(name = "${artifactId}", programs = "cksum")
public final class CksumParser implements OutputParser {
  private static final Pattern LINE = Pattern.compile("([0-9]{1,10}) ([0-9]{1,18})(?: (.*))?");

  @Override
  public Optional<Reading> offer(List<String> argv, Context context) {
    // An option may change the format, and no rows are better than wrong ones.
    if (argv.stream().anyMatch(word -> word.startsWith("-"))) {
      return Optional.empty();
    }
    return Optional.of(Reading.of("${artifactId}", CksumParser::decode));
  }

  static Values decode(Source source) {
    Lines lines = source.lines();
    return () -> {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      Matcher fields = LINE.matcher(line);
      if (!fields.matches()) {
        throw lines.error("expected a checksum, a size and a name");
      }
      return Row.builder()
          .put("name", fields.group(3))
          .put("size", new Value.Size(Long.parseLong(fields.group(2))))
          .put("checksum", Long.parseLong(fields.group(1)))
          .build();
    };
  }
}
