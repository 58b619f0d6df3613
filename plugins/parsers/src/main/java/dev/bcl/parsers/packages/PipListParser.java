package dev.bcl.parsers.packages;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Columns;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Schema;
import dev.bcl.parsers.reading.Shape;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;

/** {@code pip list}. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "pip-list")
@ParserOf(
    name = "pip-list",
    programs = {"pip", "pip3"})
public final class PipListParser extends BuiltInParser {
  private static final Shape LEGACY =
      Shape.of("(\\S+) \\(([^,)]+)(?:, (.*))?\\)\\s*", "package version location?");

  @Override
  protected Flags flags() {
    return Flags.of(
        "oulev",
        "--outdated --uptodate --local --editable --user --pre --not-required --exclude-editable --include-editable --verbose --no-index --disable-pip-version-check --format=columns --path= --exclude= --find-links= --index-url=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().equals(List.of("list"));
  }

  @Override
  protected NativeCommand withEnvironment(NativeCommand command) {
    return command.untranslated().env("PIP_FORMAT", "columns");
  }

  @Override
  protected Values read(Input in) throws IOException {
    if (LEGACY.fits(Objects.toString(in.peek(), ""))) {
      return in.rows(line -> LEGACY.read(line, "a package").build());
    }
    return in.rowsUnder(
        heading -> {
          Columns columns =
              Columns.under(
                      heading.replace("Editable project location", "Editable_project_location"),
                      Schema.of(Kind.FILLED))
                  .requiring("package", "version");
          return line ->
              line.startsWith("--") || line.startsWith("[notice]")
                  ? null
                  : columns.row(line).build();
        });
  }
}
