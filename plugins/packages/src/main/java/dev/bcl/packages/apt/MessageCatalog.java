package dev.bcl.packages.apt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A compiled gettext catalogue (a .mo file): the translations of one program into one language. */
record MessageCatalog(ByteBuffer bytes) {
  private static final int MAGIC = 0x950412de;
  private static final int COUNT_AT = 8;
  private static final int ORIGINALS_AT = 12;
  private static final int TRANSLATIONS_AT = 16;
  private static final int ENTRY_SIZE = 8;
  private static final Pattern CHARSET = Pattern.compile("charset=(\\S+)");

  static MessageCatalog of(byte[] content) {
    ByteBuffer bytes = ByteBuffer.wrap(content);
    return new MessageCatalog(
        content.length >= Integer.BYTES && bytes.getInt(0) == MAGIC
            ? bytes
            : bytes.order(ByteOrder.LITTLE_ENDIAN));
  }

  /** The translation of a message. A damaged catalogue has none. */
  Optional<String> translation(String message) {
    try {
      if (bytes.getInt(0) != MAGIC) {
        return Optional.empty();
      }
      int low = 0;
      int high = bytes.getInt(COUNT_AT) - 1;
      while (low <= high) {
        int middle = (low + high) >>> 1;
        int order = entry(ORIGINALS_AT, middle, UTF_8).compareTo(message);
        if (order == 0) {
          Matcher declared = CHARSET.matcher(entry(TRANSLATIONS_AT, 0, UTF_8));
          return Optional.of(
              entry(
                  TRANSLATIONS_AT,
                  middle,
                  declared.find() ? Charset.forName(declared.group(1)) : UTF_8));
        }
        if (order < 0) {
          low = middle + 1;
        } else {
          high = middle - 1;
        }
      }
      return Optional.empty();
    } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private String entry(int table, int index, Charset charset) {
    int at = bytes.getInt(table) + index * ENTRY_SIZE;
    return new String(
        bytes.array(),
        bytes.arrayOffset() + bytes.getInt(at + Integer.BYTES),
        bytes.getInt(at),
        charset);
  }
}
