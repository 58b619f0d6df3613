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
import dev.bcl.parsers.reading.Shape;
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

  /** In git's own verbose lines, a subject that starts with brackets looks like an upstream. */
  private static final String EXACT_FORMAT =
      "--format=%(HEAD)%09%(refname)%09%(symref:short)%09%(objectname:short)%09%(upstream:short)%09%(upstream:track)%09%(subject)";

  private static final Shape EXACT =
      Shape.of(
          "([* ])" + "\t([^\t]*)".repeat(5) + "\t(.*)",
          "head ref target commit upstream track subject");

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
    String format =
        arguments.has("--no-abbrev")
            ? EXACT_FORMAT.replace("objectname:short", "objectname")
            : EXACT_FORMAT;
    return arguments.has("-v", "--verbose")
        ? List.of("--no-column", format)
        : List.of("--no-column");
  }

  @Override
  protected Values read(Input in) throws IOException {
    return in.withoutColour()
        .rows(
            line ->
                EXACT.fits(line)
                    ? exact(EXACT.read(line, "a branch").build(), in.arguments())
                    : printed(line, in.arguments()));
  }

  private static Row exact(Row read, Arguments arguments) {
    String name =
        read.text("ref")
            .replaceFirst(onlyRemotes(arguments) ? "^refs/remotes/" : "^refs/(?:heads/)?", "");
    Row.Builder row = start(name, read.text("head"), arguments);
    if (!read.text("target").isEmpty()) {
      return row.put("points_to", read.text("target")).build();
    }
    row.put("commit", read.text("commit"));
    return putTracking(row, read.text("upstream"), read.text("track"))
        .put("subject", read.text("subject"))
        .build();
  }

  private static Row printed(String line, Arguments arguments) {
    Matcher branch = BRANCH.matcher(line);
    if (!branch.matches()) {
      throw Malformed.expected("a branch");
    }
    Row.Builder row = start(branch.group(2), branch.group(1), arguments);
    if (branch.group(4) == null) {
      return (branch.group(3) == null ? row : row.put("points_to", branch.group(3))).build();
    }
    boolean namesUpstream = arguments.values("-v", "--verbose").size() != 1;
    String text = Objects.toString(branch.group(5), "");
    if (namesUpstream && line.startsWith("+")) {
      text = text.replaceFirst("^\\((?:/|[A-Za-z]:).*?\\) ", "");
    }
    row.put("commit", branch.group(4));
    Matcher tracking = TRACKING.matcher(text);
    Matcher inStep = IN_STEP.matcher(text);
    if (tracking.lookingAt()) {
      putTracking(row, Objects.toString(tracking.group(1), ""), tracking.group())
          .put("subject", text.substring(tracking.end()));
    } else if (namesUpstream && inStep.lookingAt()) {
      putTracking(row, inStep.group(1), "").put("subject", text.substring(inStep.end()));
    } else {
      putTracking(row, "", "").put("subject", text);
    }
    return row.build();
  }

  private static Row.Builder start(String name, String mark, Arguments arguments) {
    return Row.builder()
        .put("name", name)
        .put("current", mark.equals("*"))
        .put("remote", name.startsWith("remotes/") || onlyRemotes(arguments));
  }

  private static boolean onlyRemotes(Arguments arguments) {
    return arguments.has("-r", "--remotes") && !arguments.has("-a", "--all");
  }

  private static Row.Builder putTracking(Row.Builder row, String upstream, String brackets) {
    Matcher distance = TRACKING.matcher(brackets);
    boolean apart = distance.matches();
    boolean gone = apart && distance.group(2) != null;
    boolean known = !gone && (apart || !upstream.isEmpty());
    return row.put("upstream", Kind.FILLED.read(upstream))
        .put("ahead", known ? count(apart ? distance.group(3) : null) : null)
        .put("behind", known ? count(apart ? distance.group(4) : null) : null)
        .put("gone", gone);
  }

  private static Value count(@Nullable String digits) {
    return Kind.NUMBER.read(digits == null ? "0" : digits);
  }
}
