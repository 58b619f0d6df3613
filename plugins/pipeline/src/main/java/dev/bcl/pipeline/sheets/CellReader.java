package dev.bcl.pipeline.sheets;

import dev.bcl.api.format.Source;
import dev.bcl.api.value.Value;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Gives a cell its kind. It is a number only where no digit would be lost, so {@code 007}, {@code
 * +49301234} and a long id stay text. Where the separator is a semicolon, the decimal mark may be a
 * comma, as the spreadsheets that use one write it.
 */
final class CellReader {
  private static final int MOST_WHOLE_DIGITS = 15;
  private static final Pattern DECIMAL =
      Pattern.compile(
          "-?(0|[1-9][0-9]{0,14})([.,][0-9]{1,30}([eE][-+]?[0-9]{1,3})?|[eE][-+][0-9]{1,3})");
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("-?[1-9][0-9]{0,2},[0-9]{3}");

  private final Source source;
  private final boolean asText;
  private final boolean padded;
  private final boolean decimalComma;
  private boolean warned;

  CellReader(Source source, Layout layout) {
    this.source = source;
    asText = source.option("as-text").isPresent();
    padded = layout.padded();
    decimalComma = layout.separator().equals(";");
  }

  Value read(String cell, long line) {
    String text = cell.strip();
    if (!asText && !text.isEmpty()) {
      if (isWhole(text)) {
        return new Value.Numeric(Long.parseLong(text));
      }
      if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
        return new Value.Bool(text.length() == 4);
      }
      if (text.charAt(0) <= '9'
          && (decimalComma || text.indexOf(',') < 0)
          && DECIMAL.matcher(text).matches()) {
        if (!warned && decimalComma && COULD_BE_THOUSANDS.matcher(text).matches()) {
          warned = true;
          source.warn(
              "line "
                  + line
                  + ": the comma in "
                  + text
                  + " is taken as a decimal mark; --as-text keeps such cells as they are");
        }
        return new Value.Numeric(new BigDecimal(text.replace(',', '.')));
      }
    }
    return new Value.Text(padded ? text : cell);
  }

  private static boolean isWhole(String text) {
    int start = text.charAt(0) == '-' ? 1 : 0;
    if (text.length() == start
        || text.length() - start > MOST_WHOLE_DIGITS
        || (text.charAt(start) == '0' && text.length() > 1)) {
      return false;
    }
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
