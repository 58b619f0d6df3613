package dev.bcl.parsers.packages;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Regex;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code apt list}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "apt-list")
@ParserOf(name = "apt-list", programs = "apt")
public final class AptListParser extends BuiltInParser {
  private static final Shape PACKAGE =
      Shape.of(
          "([^/\\s]+)/(\\S*) (\\S+) (\\S+)(?: \\[(.*)\\])?\\s*",
          "name suites:list version architecture status");
  private static final Regex UPGRADE = Regex.of("upgradable (from|to): ([^,\\]]+)");

  @Override
  protected Flags flags() {
    return Flags.of(
        "aqiu", "--installed --upgradable --upgradeable --manual-installed --all-versions");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operand(0).equals("list");
  }

  /** apt warns whoever reads it through a pipe. */
  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command
        .untranslated()
        .hidingErrors(
            line -> line.isBlank() || line.startsWith("WARNING: apt does not have a stable CLI"));
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.withoutColour()
        .rows(
            line -> {
              if (line.startsWith("Listing")
                  || line.startsWith("WARNING: ")
                  || line.startsWith("N: ")) {
                return null;
              }
              Row read = PACKAGE.read(line, "a package").build();
              String status = read.text("status");
              Matcher upgrade = UPGRADE.matcher(status);
              boolean upgradable = upgrade.find();
              boolean fromOlder = upgradable && upgrade.group(1).equals("from");
              boolean installed = status.startsWith("installed");
              return read.toBuilder()
                  .put("installed", installed || fromOlder)
                  .put(
                      "automatic",
                      fromOlder
                          ? null
                          : status.contains("automatic") || status.contains("auto-removable"))
                  .put("upgradable", upgradable)
                  .put(
                      "installed_version",
                      fromOlder ? upgrade.group(2) : installed ? read.text("version") : null)
                  .build();
            });
  }
}
