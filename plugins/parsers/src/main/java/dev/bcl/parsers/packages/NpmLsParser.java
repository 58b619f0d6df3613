package dev.bcl.parsers.packages;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.BuiltInParser;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.osgi.service.component.annotations.Component;

/** {@code npm ls}: a row for each package in the tree under the project. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "npm-ls")
@ParserOf(name = "npm-ls", programs = "npm")
public final class NpmLsParser extends BuiltInParser {
  private static final Regex BRANCH = Regex.of("((?:[│| ] )*)(?:[├└]─[─┬]|[+\\x60]--) (.*)");
  private static final Regex PACKAGE =
      Regex.of("(UNMET (?:\\w+ )?DEPENDENCY )?(@?[^@\\s]+)@(\\S*)(.*)");
  private static final Regex PROBLEM = Regex.of("\\b(invalid|extraneous)\\b");

  @Override
  protected Flags flags() {
    return Flags.of(
        "ga",
        "--global --all --production --prod --dev --link --unicode --depth= --omit= --include= --prefix= --location=");
  }

  @Override
  protected boolean understands(Arguments arguments) {
    return Set.of("ls", "list").contains(arguments.operand(0));
  }

  @Override
  protected Values read(Input in) throws IOException {
    String root = in.withoutColour().nextFilled();
    if (root != null && !root.contains("/") && !root.contains("\\")) {
      throw Malformed.expected("the project's folder");
    }
    List<String> ancestors = new ArrayList<>();
    return in.rows(
        line -> {
          Matcher branch = BRANCH.matcher(line);
          if (!branch.matches() || branch.group(1).length() / 2 > ancestors.size()) {
            throw Malformed.expected("a branch of the tree");
          }
          if (branch.group(2).equals("(empty)")) {
            return null;
          }
          Matcher entry = PACKAGE.matcher(branch.group(2));
          if (!entry.matches()) {
            throw Malformed.expected("name@version");
          }
          int depth = branch.group(1).length() / 2;
          ancestors.subList(depth, ancestors.size()).clear();
          ancestors.add(entry.group(2));
          boolean missing = entry.group(1) != null;
          String notes = entry.group(4).split(" -> ", 2)[0];
          Matcher problem = PROBLEM.matcher(notes);
          return Row.builder()
              .put("name", entry.group(2))
              .put("version", missing ? null : Kind.FILLED.read(entry.group(3)))
              .put("depth", depth)
              .put("parent", depth == 0 ? null : ancestors.get(depth - 1))
              .put("deduped", notes.contains(" deduped"))
              .put("problem", missing ? "missing" : problem.find() ? problem.group() : null)
              .build();
        });
  }
}
