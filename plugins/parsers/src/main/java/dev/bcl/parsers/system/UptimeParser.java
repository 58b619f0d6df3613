package dev.bcl.parsers.system;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import dev.bcl.parsers.reading.Words;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code uptime}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "uptime")
@ParserOf(name = "uptime", programs = "uptime")
public final class UptimeParser extends BuiltInParser {
  private static final String LOAD = "(\\d+[.,]\\d+)";
  private static final Shape LINE =
      Shape.of(
          "(\\d+:\\S+) up (.+?),(?: (\\d+) users?,)? load averages?: "
              + LOAD
              + ",? "
              + LOAD
              + ",? "
              + LOAD,
          "time uptime users:number? load_1m:number load_5m:number load_15m:number");
  private static final Regex CLOCK = Regex.of("(\\d{1,6}):(\\d\\d)(?::(\\d\\d))?");

  @Override
  protected Values read(Input in) throws IOException {
    return in.single(
        line -> {
          Row.Builder row = LINE.read(Words.squeeze(line), "the output of uptime");
          String time = row.build().text("time");
          String up = row.build().text("uptime");
          Matcher now = CLOCK.matcher(time);
          if (!now.lookingAt()) {
            throw Malformed.expected("a time of day");
          }
          int hour = Integer.parseInt(now.group(1));
          String half = time.substring(now.end()).toUpperCase(Locale.ROOT);
          row.put("time_hour", half.isEmpty() ? hour : hour % 12 + (half.equals("PM") ? 12 : 0))
              .put("time_minute", Kind.NUMBER.read(now.group(2)))
              .put("time_second", Kind.NUMBER.read(now.group(3)));
          Matcher clock = CLOCK.matcher(up);
          boolean hasClock = clock.find();
          long days = amount(up, "day");
          long hours = hasClock ? Long.parseLong(clock.group(1)) : amount(up, "hr");
          long minutes = hasClock ? Long.parseLong(clock.group(2)) : amount(up, "min");
          return row.put("uptime_days", days)
              .put("uptime_hours", hours)
              .put("uptime_minutes", minutes)
              .put(
                  "uptime_total_seconds",
                  ((days * 24 + hours) * 60 + minutes) * 60 + amount(up, "sec"))
              .build();
        });
  }

  private static long amount(String text, String unit) {
    Matcher amount = Regex.of("(\\d{1,9}) " + unit).matcher(text);
    return amount.find() ? Long.parseLong(amount.group(1)) : 0;
  }
}
