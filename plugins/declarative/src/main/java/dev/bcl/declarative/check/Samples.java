package dev.bcl.declarative.check;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.Platform;
import dev.bcl.api.format.Decoder;
import dev.bcl.api.format.Reading;
import dev.bcl.api.format.Source;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.value.Value;
import dev.bcl.declarative.binding.Binding;
import dev.bcl.declarative.binding.ParserSpec;
import dev.bcl.declarative.binding.RecipeSpec;
import dev.bcl.declarative.document.Node;
import dev.bcl.declarative.verb.Request;
import dev.bcl.declarative.verb.VerbSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the samples of a binding file. The tool that it wraps is never started. */
public final class Samples {
  /** How one sample went. */
  public record Outcome(String subject, int line, Optional<BclException> failure) {}

  private interface Trial {
    void run(Node sample) throws IOException;
  }

  private final Context context;
  private final List<Outcome> outcomes = new ArrayList<>();

  private Samples(Context context) {
    this.context = context;
  }

  /** The outcome of every sample, in the file's order. */
  public static List<Outcome> run(Binding binding, Context context) throws IOException {
    Samples samples = new Samples(context);
    for (String key : binding.keys("verbs")) {
      VerbSpec verb = binding.verb(key);
      samples.tryAll(verb.name().toString(), verb.samples(), sample -> samples.verb(verb, sample));
    }
    for (String key : binding.keys("parsers")) {
      ParserSpec parser = binding.parser(key);
      samples.tryAll(
          "parser " + key,
          parser.node().get("samples").items(),
          sample -> samples.parser(parser, sample));
    }
    for (String key : binding.keys("recipes")) {
      RecipeSpec recipe = binding.recipe(key);
      samples.tryAll(
          "recipe " + key,
          recipe.node().get("samples").items(),
          sample -> samples.recipe(recipe, sample));
    }
    return samples.outcomes.stream().sorted(Comparator.comparingInt(Outcome::line)).toList();
  }

  private void tryAll(String subject, List<Node> samples, Trial trial) throws IOException {
    for (Node sample : samples) {
      outcomes.add(new Outcome(subject, sample.line(), failureOf(sample, trial)));
    }
  }

  private static Optional<BclException> failureOf(Node sample, Trial trial) throws IOException {
    try {
      trial.run(sample);
      return sample.has("error")
          ? Optional.of(
              sample.error(
                  "expected an error with \"" + sample.text("error") + "\", but there was none"))
          : Optional.empty();
    } catch (BclException failure) {
      if (failure.getMessage().startsWith(sample.file() + ", line ")) {
        return Optional.of(failure);
      }
      boolean expected = sample.has("error") && failure.getMessage().contains(sample.text("error"));
      return expected
          ? Optional.empty()
          : Optional.of(sample.error(failure.getMessage()).help(failure.help()));
    }
  }

  private void verb(VerbSpec verb, Node sample) throws IOException {
    requireExpectation(sample);
    Request request =
        new Request(
            Platform.valueOf(sample.text("platform", "linux").toUpperCase(Locale.ROOT)),
            sample.is("piped", sample.has("rows")),
            sample.words("instances"),
            SampleArguments.bind(verb.parameters(), sample.get("args")));
    NativeCommand command = verb.prepare(request, context).command();
    Expectations.sameWords(sample.get("argv"), command.argv());
    Optional<String> failure =
        command
            .verdict()
            .flatMap(
                judge ->
                    judge.failure(
                        new CommandResult(0, sample.text("output"), sample.text("stderr"))));
    if (failure.isPresent()) {
      throw BclException.failure(failure.get());
    }
    if (sample.has("rows") || sample.has("output")) {
      rows(
          command
              .decoder()
              .or(
                  () ->
                      context.registry().readings(command.argv()).stream()
                          .findFirst()
                          .map(Reading::decoder))
              .orElse(source -> source.lines().values()),
          command.argv(),
          sample);
    }
  }

  private void parser(ParserSpec parser, Node sample) throws IOException {
    requireExpectation(sample);
    if (sample.has("args") && !parser.understands(sample.words("args"))) {
      throw BclException.failure("the parser declines these arguments");
    }
    rows(parser.output().decoder(none -> List.of(), context), List.of(), sample);
  }

  private static void requireExpectation(Node sample) {
    if (Stream.of("argv", "rows", "error").noneMatch(sample::has)) {
      throw sample.error("the sample expects nothing").help("give it argv, rows or error");
    }
  }

  private static void rows(Decoder decoder, List<String> argv, Node sample) throws IOException {
    List<Value> rows =
        decoder
            .decode(
                Source.of("the sample's output", sample.text("output"))
                    .producedBy(argv, () -> sample.text("stderr")))
            .toList();
    if (sample.has("rows")) {
      Expectations.sameValue("the rows", sample.get("rows"), new Value.Items(rows));
    }
  }

  private void recipe(RecipeSpec recipe, Node sample) {
    if (sample.words("argv").isEmpty()) {
      throw sample.error("argv needs a program");
    }
    Attempt attempt =
        Attempt.of(
            NativeCommand.of(sample.words("argv")),
            new CommandResult(
                sample.get("exit").integer(1), sample.text("stdout"), sample.text("stderr")));
    boolean asked =
        recipe.node().words("programs").stream()
            .anyMatch(program -> program.equals("*") || program.equals(attempt.program()));
    Optional<Problem> problem = asked ? recipe.diagnose(attempt, context) : Optional.empty();
    if (problem.isPresent() != sample.is("matches", true)) {
      throw sample.error(
          problem.isPresent() ? "the recipe matches, but should not" : "the recipe does not match");
    }
    if (problem.isPresent()) {
      if (sample.has("fields")) {
        Expectations.sameValue("the fields", sample.get("fields"), problem.get().fields());
      }
      Expectations.sameWords(
          sample.get("remedy"),
          problem.get().remedies().stream()
              .limit(1)
              .flatMap(remedy -> remedy.plan().steps().stream())
              .limit(1)
              .flatMap(step -> ((NativeCommand) step).argv().stream())
              .toList());
    }
  }
}
