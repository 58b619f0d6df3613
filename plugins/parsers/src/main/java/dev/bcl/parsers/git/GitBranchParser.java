package dev.bcl.parsers.git;

import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Decodes;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.format.ParserOf;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.parsers.reading.Arguments;
import dev.bcl.parsers.reading.Flags;
import dev.bcl.parsers.reading.Input;
import dev.bcl.parsers.reading.Kind;
import dev.bcl.parsers.reading.Malformed;
import dev.bcl.parsers.reading.Regex;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** {@code git branch}, where it lists. */
@Component(service = {Decoder.class, OutputParser.class})
@Decodes(name = "git-branch")
@ParserOf(name = "git-branch", programs = "git")
public final class GitBranchParser extends GitParser {
  private static final Regex BRANCH =
      Regex.of("([*+ ]) (\\(.*?\\)|\\S+)(?: +-> (\\S+)| +(\\p{XDigit}{4,64})(?: (.*))?)?\\s*");
  private static final Regex TRACKING =
      Regex.of(
          "\\[(?:([^\\s:\\]]+): )?(?:(gone)|(?:ahead (\\d+))?(?:, )?(?:behind (\\d+))?)(?<!\\[)\\] ?");
  private static final Regex IN_STEP = Regex.of("\\[([^\\s:\\]]+/[^\\s:\\]]+)\\] ?");

  @Override
  protected Flags flags() {
    return Flags.of(
        "arvli",
        "--all --remotes --verbose --list --ignore-case --no-color --no-column --no-abbrev --merged --no-merged --contains --no-contains --merged=* --no-merged=* --contains=* --points-at= --sort=");
  }

  @Override
  String subcommand() {
    return "branch";
  }

  /** Otherwise a name makes a branch. */
  @Override
  protected boolean understands(Arguments arguments) {
    return arguments.operands().isEmpty()
        || arguments.has("-l", "--list", "--merged", "--no-merged", "--contains", "--no-contains");
  }

  @Override
  List<String> overrides(Arguments arguments) {
    return List.of("--no-column");
  }

  @Override
  protected Values read(Input in) throws IOException {
    int verbosity = in.arguments().values("-v", "--verbose").size();
    return in.withoutColour()
        .rows(
            line -> {
              Matcher branch = BRANCH.matcher(line);
              if (!branch.matches()) {
                throw Malformed.expected("a branch");
              }
              String name = branch.group(2);
              Row.Builder row =
                  Row.builder()
                      .put("name", name)
                      .put("current", line.startsWith("*"))
                      .put(
                          "remote",
                          name.startsWith("remotes/")
                              || (in.arguments().has("-r", "--remotes")
                                  && !in.arguments().has("-a", "--all")));
              if (branch.group(3) != null) {
                row.put("points_to", branch.group(3));
              }
              if (branch.group(4) != null) {
                putDetails(
                    row.put("commit", branch.group(4)),
                    Objects.toString(branch.group(5), ""),
                    verbosity != 1,
                    line.startsWith("+"));
              }
              return row.build();
            });
  }

  private static void putDetails(
      Row.Builder row, String details, boolean namesUpstream, boolean elsewhere) {
    String text =
        namesUpstream && elsewhere
            ? details.replaceFirst("^\\((?:/|[A-Za-z]:).*?\\) ", "")
            : details;
    Matcher tracking = TRACKING.matcher(text);
    Matcher inStep = IN_STEP.matcher(text);
    if (tracking.lookingAt()) {
      boolean gone = tracking.group(2) != null;
      row.put("upstream", tracking.group(1))
          .put("ahead", gone ? null : count(tracking.group(3)))
          .put("behind", gone ? null : count(tracking.group(4)))
          .put("gone", gone)
          .put("subject", text.substring(tracking.end()));
    } else {
      boolean tracked = namesUpstream && inStep.lookingAt();
      row.put("upstream", tracked ? inStep.group(1) : null)
          .put("ahead", tracked ? 0 : null)
          .put("behind", tracked ? 0 : null)
          .put("gone", false)
          .put("subject", text.substring(tracked ? inStep.end() : 0));
    }
  }

  private static Value count(@Nullable String digits) {
    return Kind.NUMBER.read(digits == null ? "0" : digits);
  }
}
