package dev.bcl.parsers.files;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Epochs;
import dev.bcl.parsers.reading.Escapes;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** {@code stat}, as GNU and BSD print it. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "stat")
@ParserOf(
    name = "stat",
    programs = {"stat", "gstat"})
public final class StatParser extends BuiltInParser {
  private static final Shape BSD =
      Shape.of(
          "(-?\\d+) (\\d+) (\\S+) (\\d+) (\\S+) (.+?) (-?\\d+) (\\d+) \"(.*?)\" \"(.*?)\" \"(.*?)\" \"(.*?)\" (\\d+) (\\d+) (\\S+) (.*)",
          "unix_device:number inode:number flags links:number user group rdev:number size:size access_time modify_time change_time birth_time block_size:number blocks:number unix_flags file");
  private static final Shape[] GNU = {
    Shape.of(
        "Size: (\\d+)\\s+Blocks: (\\d+)\\s+IO Blocks?: (\\d+)\\s+(.+)",
        "size:size blocks:number io_blocks:number type"),
    Shape.of(
        "Device: (\\S+)\\s+Inode: (\\d+)\\s+Links: (\\d+)(?:\\s+Device type: (\\S+))?",
        "device inode:number links:number device_type?"),
    Shape.of(
        "Access: \\((\\d+)/(\\S+)\\)\\s+Uid: \\( *(\\d+)/ *(.*)\\)\\s+Gid: \\( *(\\d+)/ *(.*)\\)",
        "access flags uid:number user gid:number group"),
    Shape.of("Access: (.+)", "access_time:known"),
    Shape.of("Modify: (.+)", "modify_time:known"),
    Shape.of("Change: (.+)", "change_time:known"),
    Shape.of("Birth: (.+)", "birth_time:known"),
    Shape.of("Context: (.+)", "context")
  };
  private static final Regex FILE = Regex.of(" *File: (.*)");

  @Override
  protected Flags flags() {
    return Flags.of("L", "--dereference");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line ->
            withEpochs(
                in.epochs(),
                FILE.matches(line) ? block(line, in) : BSD.read(line, "a file's status").build()));
  }

  private static Row block(String first, Input in) throws IOException {
    List<String> nameLines = new ArrayList<>(List.of(first.substring(first.indexOf(':') + 2)));
    nameLines.addAll(in.takeWhile(line -> !line.strip().startsWith("Size: ")));
    Row.Builder details = Row.builder();
    for (String line = in.next(); line != null; line = in.nextIf(next -> !FILE.matches(next))) {
      String text = line.strip();
      if (!text.isEmpty() && Arrays.stream(GNU).noneMatch(shape -> shape.match(text, details))) {
        throw Malformed.expected("a line of stat");
      }
    }
    Row read = details.build();
    if (read.get("size") == null) {
      throw Malformed.expected("the size of the file");
    }
    String name = String.join("\n", nameLines);
    int arrow =
        read.text("type").equals("symbolic link")
            ? Links.arrow(name, read.text("size"), StatParser::unquoted)
            : -1;
    Row.Builder row =
        Row.builder().put("file", unquoted(arrow < 0 ? name : name.substring(0, arrow)));
    if (arrow >= 0) {
      row.put("link_to", unquoted(name.substring(arrow + Links.ARROW.length())));
    }
    read.names().forEach(field -> row.put(field, read.get(field)));
    return row.build();
  }

  /** Old versions quote every name, and new ones do at a terminal. */
  private static String unquoted(String name) {
    return name.matches("‘.*’|\\x60.*'")
        ? name.substring(1, name.length() - 1)
        : Escapes.unquoteShell(name);
  }

  private static Row withEpochs(Epochs epochs, Row read) {
    Row.Builder row = read.toBuilder();
    for (String time : List.of("access_time", "modify_time", "change_time", "birth_time")) {
      if (row.has(time)) {
        epochs.put(row, time + "_epoch", read.text(time));
      }
    }
    return row.build();
  }
}
