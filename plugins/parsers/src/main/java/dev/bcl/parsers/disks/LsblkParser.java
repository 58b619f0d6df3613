package dev.bcl.parsers.disks;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** {@code lsblk}: one row for each device, without the tree's branches. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "lsblk")
@ParserOf(name = "lsblk", programs = "lsblk")
public final class LsblkParser extends BuiltInParser {
  private static final Schema SCHEMA =
      Schema.of(Kind.FILLED)
          .naming("fsuse% fsuse_percent")
          .with(Kind.BOOLEAN, "rm ro rota disc_zero rand hotplug")
          .with(
              Kind.NUMBER,
              "ra alignment min_io opt_io phy_sec log_sec rq_size disc_aln fsuse_percent");
  private static final List<String> SIZES =
      List.of("size", "disc_gran", "disc_max", "wsame", "fsavail", "fssize", "fsused");
  private static final Regex BRANCH = Regex.of("(?<=^|\\s)(?:[│├└┌┬┆┈─▶]+|[|\\x60]-|\\|(?= ))");

  @Override
  protected Flags flags() {
    return Flags.of(
        "abdDfilmpStzo:e:I:x:",
        "--all --bytes --nodeps --discard --fs --ascii --list --perms --paths --scsi --topology --output= --exclude= --include= --sort=");
  }

  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.untranslated().withoutEnv("LSBLK_COLUMNS");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.rowsUnder(
        heading -> {
          Columns columns = Columns.under(heading, SCHEMA);
          List<String> names = columns.names();
          if (!heading.equals(heading.toUpperCase(Locale.ROOT))) {
            throw Malformed.expected("the heading of lsblk");
          }
          int mounts = names.indexOf("mountpoints");
          return line -> {
            List<String> cells = cells(columns, line);
            Row.Builder row = SCHEMA.row(names, cells);
            if (mounts >= 0) {
              List<String> points = new ArrayList<>(List.of(cells.get(mounts)));
              for (String more :
                  in.takeWhile(next -> names.size() > 1 && hasOnly(mounts, cells(columns, next)))) {
                points.add(cells(columns, more).get(mounts));
              }
              row.put("mountpoints", points.stream().filter(point -> !point.isEmpty()).toList());
            }
            for (String size : SIZES) {
              if (names.contains(size)) {
                row.put(size + "_bytes", Kind.SIZE.read(cells.get(names.indexOf(size))));
              }
            }
            return row.build();
          };
        });
  }

  private static List<String> cells(Columns columns, String line) {
    return columns.cut(
        BRANCH.matcher(line).replaceAll(branch -> " ".repeat(branch.group().length())));
  }

  private static boolean hasOnly(int column, List<String> cells) {
    return String.join("", cells).equals(cells.get(column));
  }
}
