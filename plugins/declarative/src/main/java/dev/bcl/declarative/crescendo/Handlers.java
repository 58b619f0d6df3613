package dev.bcl.declarative.crescendo;

import dev.bcl.declarative.document.Mapping;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.document.Template;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Translates output handlers that are a pipeline of well-known conversions. */
final class Handlers {
  private static final String WORD = "('[^']*'|\"[^\"$`]*\"|[\\w.#:+-]+)";
  private static final String INPUT = "\\$(?:input|args(?:\\[0\\])?|_)";
  private static final String JOINED = "\\s*-join\\s*(?:''|\"\"|\"`n\")";

  /** The input, perhaps made into one string. */
  private static final String ALL_INPUT =
      "(?:\\(\\s*"
          + INPUT
          + "(?:"
          + JOINED
          + "|\\s*\\|\\s*out-string)?\\s*\\)|"
          + INPUT
          + "(?:"
          + JOINED
          + ")?)";

  private static final String NAME = "(?:'[^']*'|\"[^\"$`]*\"|\\w+)";
  private static final String HEADER =
      "(?: -header (?:@?\\( )?(" + NAME + "(?: , " + NAME + ")*+)(?: \\))?)?";
  private static final String FOR_EACH = "(?:%|foreach-object|foreach)";

  private final Node handler;
  private final ParameterNames parameters;
  private final Mapping output = new Mapping().put("format", "lines");
  private final Mapping tests = new Mapping();
  private String reader = "lines";
  private String jc = "";

  private Handlers(Node handler, ParameterNames parameters) {
    this.handler = handler;
    this.parameters = parameters;
  }

  /** The {@code output} section that does what a handler does, or empty if there is any doubt. */
  static Optional<Mapping> translate(Node handler, ParameterNames parameters) {
    String kind = handler.anyCase("HandlerType").text();
    if (kind.equalsIgnoreCase("ByPass")) {
      return Optional.of(new Mapping().put("format", "raw"));
    }
    return kind.isEmpty() || kind.equalsIgnoreCase("Inline")
        ? new Handlers(handler, parameters).pipeline()
        : Optional.empty();
  }

  private Optional<Mapping> pipeline() {
    List<String> stages = PowerShell.split(asPipeline(handler.anyCase("Handler").text()), '|');
    if (PowerShell.match(INPUT, stages.get(0)).isEmpty()
        || !stages.stream().skip(1).allMatch(this::stage)
        || (!jc.isEmpty() && reader.equals("lines"))) {
      return Optional.empty();
    }
    Mapping result = output.putAny("where", tests);
    return Optional.of(
        jc.isEmpty()
            ? result
                .put("format", reader)
                .putAny("stream", reader.equals("json") && handler.anyCase("StreamOutput").isTrue())
            : new Mapping().put("jc", jc).putAll(result.without("format")));
  }

  /** Rewrites the other ways of writing a conversion as a pipeline from $input. */
  private static String asPipeline(String written) {
    String code =
        PowerShell.match("param \\( (?:\\[[\\w.\\[\\]]+\\] )?(\\$\\w+) \\) ;? (.*)", written)
            .map(
                match ->
                    match
                        .group(2)
                        .replaceAll("(?i)" + Pattern.quote(match.group(1)) + "\\b", "\\$input"))
            .orElse(written)
            .strip()
            .replaceFirst(";$", "");
    code =
        PowerShell.match(
                "process \\{(.*?)\\}(?: end \\{ Pop-CrescendoNativeError -EmitAsError \\})?", code)
            .map(match -> match.group(1))
            .orElse(code)
            .strip();
    code = code.replaceFirst("(?i)^\\((.*)\\)\\.(\\w+(?:\\.\\w+)*)$", "$1 | % $2");
    return code.replaceFirst(
            "(?i)^(convertfrom-\\w+)\\s+(?:-inputobject\\s+)?" + ALL_INPUT, "\\$input | $1")
        .replaceFirst("(?i)^\\[xml\\]\\s*" + ALL_INPUT, "\\$input | as-xml")
        .replaceFirst("(?i)^" + ALL_INPUT, "\\$input");
  }

  private boolean stage(String written) {
    String code =
        PowerShell.match(FOR_EACH + " \\{ \\$_ \\|(.*)\\}", written)
            .or(() -> PowerShell.match(FOR_EACH + " \\{ (convertfrom-json) \\$_ \\}", written))
            .map(match -> match.group(1))
            .orElse(written);
    boolean stillText = reader.equals("lines") && tests.isEmpty();
    return (stillText ? conversion(code) : refinement(code)) || filter(code);
  }

  private boolean conversion(String code) {
    return has("out-string", code, match -> {})
        || has(
            "select(?:-object)? -skip (\\d{1,6})",
            code,
            match -> output.put("skip", match.group(1)))
        || has(
            "&? jc(?:\\.exe)?(?: -[pq])* --([a-z][\\w-]*+)(?: -[pq])*",
            code,
            match -> jc = match.group(1))
        || has(
            "convertfrom-json(?: -depth \\d+| -ashashtable| -noenumerate)*",
            code,
            match -> reader = "json")
        || has("convertfrom-yaml", code, match -> reader = "yaml")
        || has("as-xml|" + FOR_EACH + " \\{ \\[xml\\] \\$_ \\}", code, match -> reader = "xml")
        || has(
            "convertfrom-csv" + HEADER + "(?:(?: -delimiter)? ('.'|\".\"|\"`t\"))?" + HEADER,
            code,
            this::csv);
  }

  private void csv(MatchResult match) {
    String separator = PowerShell.unquote(Objects.requireNonNullElse(match.group(2), ","));
    reader = separator.equals("`t") ? "tsv" : "csv";
    Mapping options = new Mapping().putAny("separator", reader.equals("csv") ? separator : "");
    Mapping fields = new Mapping();
    String header = match.group(1) != null ? match.group(1) : match.group(3);
    List<String> names = header == null ? List.of() : PowerShell.split(header, ',');
    for (int i = 0; i < names.size(); i++) {
      fields.put(PowerShell.unquote(names.get(i)), new Mapping().put("from", "column" + (i + 1)));
    }
    output
        .putAny("options", options.putAny("no-header", !names.isEmpty()))
        .putAny("fields", fields);
  }

  private boolean refinement(String code) {
    String passThrough = "-pass\\w*";
    String typeName = "-typename " + WORD;
    if (has(
            "add-member (?:"
                + passThrough
                + " "
                + typeName
                + "|"
                + typeName
                + " "
                + passThrough
                + ")",
            code,
            this::type)
        || has(
            FOR_EACH
                + " \\{ \\$_\\.(?:psobject\\.|ps)typenames\\.(?:insert\\( 0 ,|add\\() "
                + WORD
                + " \\) ;? \\$_ ;? \\}",
            code,
            this::type)) {
      return true;
    }
    boolean untouched =
        !reader.equals("lines") && tests.isEmpty() && !output.has("path") && !output.has("type");
    return untouched
        && has(
            "(?:select(?:-object)? -expand\\w*|" + FOR_EACH + ")\\s+(\\w+(?:\\.\\w+)*)",
            code,
            match -> output.put("path", match.group(1)));
  }

  private void type(MatchResult match) {
    output.put(
        "type",
        PowerShell.unquote(match.group(1) != null ? match.group(1) : match.group(2))
            .replaceAll("[\\s,\"\\\\]", "-"));
  }

  private boolean filter(String code) {
    Optional<MatchResult> test =
        PowerShell.match(
            "(?:where-object|where|\\?) \\{ \\$_(?:\\.(\\w+))? -match (\\$\\w+|"
                + PowerShell.LITERAL
                + ") \\}",
            code);
    if (test.isEmpty()) {
      return false;
    }
    String field = Objects.requireNonNullElse(test.get().group(1), "it");
    String operand = test.get().group(2);
    Optional<String> pattern =
        operand.startsWith("$")
            ? parameters.of(operand.substring(1)).map(name -> "(?i)<" + name + ">")
            : PowerShell.pattern(PowerShell.unquote(operand), handler).map(Template::escape);
    if (pattern.isEmpty() || tests.has(field)) {
      return false;
    }
    tests.put(field, pattern.get());
    return true;
  }

  private static boolean has(String pattern, String code, Consumer<MatchResult> then) {
    Optional<MatchResult> match = PowerShell.match(pattern, code);
    match.ifPresent(then);
    return match.isPresent();
  }
}
