package dev.bcl.parsers.disks;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** {@code /etc/fstab}. */
@Component(service = Decoder.class)
@Decodes(name = "fstab")
public final class FstabParser extends BuiltInParser {
  private static final Shape ENTRY =
      Shape.of(
          "\\s*(\\S+)\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)(?:\\s+(\\d+))?(?:\\s+(\\d+))?\\s*(?:#.*)?",
          "fs_spec:escaped fs_file:escaped fs_vfstype fs_mntops fs_freq:number fs_passno:number");

  @Override
  protected Values read(Input in) throws IOException {
    return in.rows(
        line ->
            line.strip().startsWith("#")
                ? null
                : ENTRY.read(line, "a file system's fields").build());
  }
}
