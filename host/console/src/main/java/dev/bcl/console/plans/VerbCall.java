package dev.bcl.console.plans;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Platform;
import dev.bcl.api.plan.Execution;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.recovery.Problem;
import dev.bcl.api.recovery.Remedy;
import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Input;
import dev.bcl.api.verb.Parameter;
import dev.bcl.console.arguments.Bound;
import dev.bcl.console.flow.Flow;
import dev.bcl.console.flow.NativeFlow;
import dev.bcl.console.flow.Outcome;
import dev.bcl.console.flow.PipeSink;
import dev.bcl.console.flow.Sink;
import dev.bcl.console.flow.Stage;
import dev.bcl.console.recall.Diagnosis;
import dev.bcl.console.recall.StoredValues;
import dev.bcl.console.session.Host;
import dev.bcl.console.session.Messages;
import dev.bcl.console.session.Surroundings;
import dev.bcl.console.spi.Recollection;
import dev.bcl.console.spi.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One use of a verb, from planning to the end of its steps. */
public final class VerbCall extends Surroundings implements Call, Execution, Recollection {
  private final Setting setting;
  private final List<Argument> instances;
  private Nested.@Nullable Replay replay;

  /** What all calls of one stage share. */
  public record Setting(
      Stage stage,
      String noun,
      Bound bound,
      boolean wantsValues,
      boolean confirmed,
      Nested nested,
      VerbInput input) {
    /** The setting of a stage with the flow that feeds it. */
    public static Setting of(
        Stage stage,
        String noun,
        Bound bound,
        boolean wantsValues,
        boolean confirmed,
        Nested nested,
        @Nullable Flow piped) {
      return new Setting(
          stage, noun, bound, wantsValues, confirmed, nested, new VerbInput(stage, piped));
    }
  }

  /** A call for some instances. */
  public VerbCall(Setting setting, List<Argument> instances) {
    super(setting.stage().session(), setting.stage()::print);
    this.setting = setting;
    this.instances = instances;
  }

  /** What all calls of its stage share. */
  public Setting setting() {
    return setting;
  }

  /** Its stage. */
  public Stage stage() {
    return setting.stage();
  }

  Optional<Nested.Replay> requestedReplay() {
    return Optional.ofNullable(replay);
  }

  @Override
  protected Messages messages() {
    return stage().messages();
  }

  @Override
  public Platform platform() {
    return find(Bound.PLAN_FOR).orElseGet(Host::platform);
  }

  @Override
  public String noun() {
    return setting.noun();
  }

  @Override
  public List<Argument> instances() {
    return instances;
  }

  @Override
  public Optional<Argument> instance() {
    return instances.stream().findFirst();
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                BclException.usage(stage().verb() + " needs its " + parameter.name())
                    .help(parameter.help()));
  }

  @Override
  public <T> Optional<T> find(Parameter<T> parameter) {
    return all(parameter).stream().findFirst();
  }

  @Override
  public <T> List<T> all(Parameter<T> parameter) {
    return setting.bound().all(parameter);
  }

  @Override
  public boolean has(Parameter<?> parameter) {
    return setting.bound().given().containsKey(parameter.name());
  }

  @Override
  public boolean wantsValues() {
    return setting.wantsValues() && !isDryRun();
  }

  @Override
  public boolean isDryRun() {
    return setting.bound().is(Bound.DRY_RUN);
  }

  @Override
  public boolean isConfirmed() {
    return setting.confirmed() || setting.bound().is(Bound.YES);
  }

  @Override
  public Input input() {
    return setting.input();
  }

  @Override
  public CommandResult run(NativeCommand command) {
    NativeFlow flow = new NativeFlow(stage(), command, NativeFlow.Role.CHANGING_STEP, null);
    int before = stage().status();
    Sink errors = Objects.requireNonNullElse(stage().errors(), stage().run().errors());
    try {
      flow.writeTo(
          command.streams() == NativeCommand.Streams.QUIET
              ? PipeSink.discarding()
              : setting.wantsValues() ? errors : stage().run().output());
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    Outcome outcome = flow.outcome().orElseThrow();
    if (outcome.failed()) {
      // The action may catch the error and go on, so the failure is not the stage's yet.
      stage().resetStatus(before);
      throw BclException.exiting(
          Math.max(1, outcome.exitCode()),
          command.argv().get(0) + " failed with exit status " + outcome.exitCode());
    }
    return outcome.result();
  }

  @Override
  public Values stream(NativeCommand command) throws IOException {
    return new NativeFlow(stage(), command, NativeFlow.Role.READING_STEP, null).values();
  }

  @Override
  public Value invoke(List<String> words) throws IOException {
    return setting.nested().invoke(stage(), words, isConfirmed());
  }

  @Override
  public void report(BclException error) {
    stage().report(error, null);
  }

  @Override
  public String console() {
    return session().host().name();
  }

  @Override
  public Optional<Problem> diagnose(Response response) {
    Attempt attempt = response.finding().attempt();
    return attempt == null
        ? Optional.empty()
        : Diagnosis.of(attempt, response.exitCode() != 0, response.request().directory(), this);
  }

  @Override
  public Value valuesOf(Response response) throws IOException {
    return StoredValues.of(response, this).toValue();
  }

  @Override
  public List<String> describe(Plan plan) {
    return plan.steps().stream().map(step -> PlanText.line(step, isPrivileged())).toList();
  }

  @Override
  public Plan replay(Response response, @Nullable Remedy remedy, List<String> concerns) {
    replay = new Nested.Replay(response, remedy, concerns);
    return Plan.changing();
  }

  @Override
  public void carry(Response response) {
    stage().run().repeats(response, true);
  }
}
