package dev.bcl.adapters.choice;

import dev.bcl.adapters.flags.CommandTable;
import dev.bcl.adapters.manifests.ManifestBundles;
import dev.bcl.adapters.manifests.Manifests;
import dev.bcl.adapters.programs.AdapterProgram;
import dev.bcl.adapters.reading.Commands;
import dev.bcl.adapters.reading.Fields;
import dev.bcl.adapters.rules.Rule;
import dev.bcl.api.Context;
import dev.bcl.api.format.OutputParser;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.text.ShellWords;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.api.verb.VerbOf;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code PARSER LIST}: every way of reading, in the order of choice. */
@Component
@VerbOf(noun = "PARSER", name = "LIST")
public final class ListParsers implements Verb {
  private static final Parameter<String> PROGRAM =
      Parameter.argument("program", ParameterType.TEXT, "Show only the ways for this program.")
          .optional();
  private static final Set<String> LISTED_BY_ENTRY =
      Set.of("rule", "manifest", "adapter", "json-flag", "jc");
  private final Manifests manifests;

  @Activate
  public ListParsers(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  @Override
  public Signature signature() {
    return Signature.describing("List the ways of reading commands, in the order of choice.")
        .with(PROGRAM)
        .example("PARSER LIST", "Show them all.")
        .example("PARSER LIST docker", "Show those for one program.");
  }

  @Override
  public Plan plan(Call call) {
    Optional<String> only = call.find(PROGRAM).map(NativeCommand::programName);
    return Plan.reading(
        Action.yielding(
            "list the parsers",
            execution ->
                Values.from(
                    all(execution).stream()
                        .filter(
                            row ->
                                only.isEmpty()
                                    || Fields.texts(row.get("programs")).stream()
                                        .anyMatch(
                                            name -> name.equals(only.get()) || name.equals("*")))
                        .toList())));
  }

  private List<Row> all(Context context) {
    List<Row> rows = new ArrayList<>();
    Rule.all(context)
        .forEach(
            rule ->
                rows.add(
                    row(
                        ShellWords.join(rule.command()),
                        "rule",
                        rule.command().subList(0, 1),
                        rule.description())));
    manifests
        .all(context)
        .forEach(
            manifest ->
                rows.add(
                    row(
                        manifest.program(),
                        "manifest",
                        List.of(manifest.program()),
                        manifest.file()
                            + (manifest.givesRows() ? "" : " (gives no rows)")
                            + (ManifestBundles.waiting(manifest, context).isEmpty()
                                ? ""
                                : " (its bundle is not trusted)"))));
    AdapterProgram.all(context)
        .forEach(
            adapter ->
                rows.add(
                    row(
                        adapter.name(),
                        "adapter",
                        List.of(adapter.serves()),
                        adapter.path() + (adapter.isTrusted(context) ? "" : " (not trusted)"))));
    CommandTable.JSON_FLAGS
        .summaries()
        .forEach(
            entry ->
                rows.add(
                    row(entry.name(), "json-flag", List.of(entry.program()), entry.addition())));
    context.registry().declarations(OutputParser.class).stream()
        .filter(parser -> !LISTED_BY_ENTRY.contains(parser.text("name")))
        .sorted(Comparator.comparing(parser -> parser.text("name")))
        .forEach(
            parser ->
                rows.add(
                    row(
                        parser.text("name"),
                        "parser",
                        parser.list("programs"),
                        "from the binding " + parser.binding())));
    Commands.onPath("jc", context)
        .ifPresent(
            jc ->
                CommandTable.JC
                    .summaries()
                    .forEach(
                        entry ->
                            rows.add(
                                row(
                                    entry.name(),
                                    "jc",
                                    List.of(entry.program()),
                                    jc + " --" + entry.name()))));
    rows.add(row("lines", "text", List.of("*"), "each line as text"));
    return rows;
  }

  private static Row row(String name, String kind, List<String> programs, String detail) {
    return Row.builder()
        .put("name", name)
        .put("kind", kind)
        .put("programs", programs)
        .put("detail", detail)
        .build();
  }
}
