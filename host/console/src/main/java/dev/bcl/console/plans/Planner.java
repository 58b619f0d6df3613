package dev.bcl.console.plans;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.plan.Action;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.value.Values;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Signature;
import dev.bcl.api.verb.Verb;
import dev.bcl.console.arguments.Bound;
import dev.bcl.console.expansion.Expanded;
import dev.bcl.console.flow.BytesFlow;
import dev.bcl.console.flow.Flow;
import dev.bcl.console.flow.NativeFlow;
import dev.bcl.console.flow.Stage;
import dev.bcl.console.flow.ValuesFlow;
import dev.bcl.console.spi.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Takes a bound verb from its instances to a flow: plan, show or confirm, and run. */
public final class Planner {
  private static final int BATCH = 64;

  private final VerbCall.Setting setting;
  private final Stage stage;
  private final Verb verb;
  private final Signature signature;

  /** Plans when {@link #flow} is called. */
  public Planner(VerbCall.Setting setting, Verb verb, Signature signature) {
    this.setting = setting;
    this.verb = verb;
    this.signature = signature;
    stage = setting.stage();
  }

  /** The output of the verb. Piped instances are read here, so the stages before have run. */
  public Flow flow() throws IOException {
    List<Expanded> written = setting.bound().instances();
    boolean readsInput = signature.has(Signature.Trait.READS_INPUT);
    if (readsInput && !setting.bound().is(Bound.DRY_RUN)) {
      stage.run().closeAtEnd(setting.input()::startIfUnread);
    }
    if (written != null) {
      return forInstances(
          new Instances(stage, setting.noun()).written(written),
          written.size() == 1
              && (written.get(0).kind() != Expanded.Kind.DATA
                  || written
                      .get(0)
                      .row()
                      .filter(row -> row.types().contains(Response.TYPE))
                      .isPresent()));
    }
    if (readsInput || !setting.input().isPiped()) {
      return planned(List.of(), true);
    }
    Instances instances = new Instances(stage, setting.noun());
    Values piped = setting.input().values();
    boolean streams =
        signature.has(Signature.Trait.STREAMS_INSTANCES) && !setting.bound().is(Bound.DRY_RUN);
    Flow first =
        forInstances(instances.read(piped, streams ? BATCH : Integer.MAX_VALUE), piped.isSingle());
    return streams && !piped.isSingle() ? batches(first, instances, piped) : first;
  }

  private Flow batches(Flow first, Instances instances, Values piped) throws IOException {
    Iterator<Flow> start = List.of(first).iterator();
    Callable<@Nullable Flow> next =
        () -> {
          if (start.hasNext()) {
            return start.next();
          }
          List<Argument> batch = instances.read(piped, BATCH);
          return batch.isEmpty() ? null : planned(batch, false);
        };
    if (first.hasValues() || setting.wantsValues()) {
      return new ValuesFlow(
          stage,
          Values.closing(
              piped::close,
              new Concatenation(
                  () -> {
                    Flow flow = stage.guard(next);
                    return flow == null ? null : flow.values();
                  },
                  false)));
    }
    return new BytesFlow(
        stage,
        sink -> {
          for (Flow flow = stage.guard(next); flow != null; flow = stage.guard(next)) {
            flow.writeTo(sink);
          }
        });
  }

  private Flow forInstances(List<Argument> instances, boolean lone) throws IOException {
    if (!instances.isEmpty()) {
      return planned(instances, lone);
    }
    return setting.bound().is(Bound.DRY_RUN)
        ? PlanText.dryRun(stage, List.of())
        : new ValuesFlow(stage, Values.from(List.of()));
  }

  private Flow planned(List<Argument> instances, boolean lone) throws IOException {
    VerbCall whole = new VerbCall(setting, instances);
    List<PlanFlow.Part> parts = new ArrayList<>();
    if (signature.has(Signature.Trait.EACH_INSTANCE) && instances.size() > 1) {
      for (Argument instance : instances) {
        parts.add(partFor(new VerbCall(setting, List.of(instance))));
      }
    } else {
      parts.add(new PlanFlow.Part(whole, requireNonNull(verb.plan(whole))));
      if (whole.requestedReplay().isPresent()) {
        return setting.nested().replay(whole, whole.requestedReplay().get());
      }
    }
    List<Plan> plans = parts.stream().map(PlanFlow.Part::plan).toList();
    if (whole.isDryRun()) {
      return PlanText.dryRun(stage, plans);
    }
    if (plans.size() == 1 && plans.get(0).passesOn()) {
      VerbInput.requireEarlierSuccess(stage);
      // The input is taken before the stage counts as a change, which would wait for all of it.
      Flow input =
          signature.has(Signature.Trait.READS_INPUT) ? setting.input().forNativeStep() : null;
      stage.nature(Stage.Nature.CHANGES);
      return new NativeFlow(
          stage, (NativeCommand) plans.get(0).steps().get(0), NativeFlow.Role.TYPED, input);
    }
    boolean changes = plans.stream().anyMatch(plan -> plan.risk() != Risk.READ);
    if (stage.nature() != Stage.Nature.LOOKS_BACK) {
      stage.nature(changes ? Stage.Nature.CHANGES : Stage.Nature.READS);
    }
    if (changes) {
      VerbInput.requireEarlierSuccess(stage);
    }
    List<String> stakes = new ArrayList<>();
    for (Plan plan : plans) {
      if (plan.risk() == Risk.DESTRUCTIVE) {
        stakes.addAll(plan.consequences().isEmpty() ? whole.describe(plan) : plan.consequences());
      }
    }
    if (!stakes.isEmpty()) {
      PlanText.confirm(whole, stakes);
    }
    return new PlanFlow(stage, parts, lone);
  }

  /** One instance that cannot be planned for fails in its turn, and the others go on. */
  private PlanFlow.Part partFor(VerbCall call) throws IOException {
    call.checkCancelled();
    try {
      return new PlanFlow.Part(call, requireNonNull(verb.plan(call)));
    } catch (BclException refused) {
      if (refused.status() == 2 || call.isDryRun()) {
        throw refused;
      }
      return new PlanFlow.Part(
          call,
          Plan.reading(
              Action.yielding(
                  "fail",
                  execution -> {
                    throw refused;
                  })));
    }
  }
}
