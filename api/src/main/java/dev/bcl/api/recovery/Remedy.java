package dev.bcl.api.recovery;

import dev.bcl.api.plan.Plan;
import dev.bcl.api.plan.Risk;
import dev.bcl.api.plan.Step;
import java.util.List;

/**
 * A way out of a problem. Immutable. Its steps run in the response's directory. The last one takes
 * the place of the command that failed, with that command's pipes and redirections, unless {@link
 * #thenAgain} is used.
 */
public final class Remedy {
  /** Who may apply a remedy. */
  public enum Kind {
    /** Risks nothing: RETRY applies it. */
    SAFE,
    /** Has side effects: RETRY --FORCE names them and asks. */
    RISKY,
    /** Needs a person's decision: EXPLAIN shows it, and nothing applies it. */
    MANUAL
  }

  private final Kind kind;
  private final String description;
  private final Plan plan;
  private final boolean again;

  private Remedy(Kind kind, String description, Plan plan, boolean again) {
    this.kind = kind;
    this.description = description;
    this.plan = plan;
    this.again = again;
  }

  /**
   * A remedy that risks nothing. The description completes "RETRY will", as in "create the missing
   * folders".
   */
  public static Remedy safe(String description, Step... steps) {
    return new Remedy(Kind.SAFE, description, Plan.changing(steps), false);
  }

  /** A remedy with side effects, one line each. Adding elevation is always one. */
  public static Remedy risky(String description, List<String> sideEffects, Step... steps) {
    return new Remedy(
        Kind.RISKY,
        description,
        Plan.of(Risk.DESTRUCTIVE, List.of(steps)).risking(sideEffects),
        false);
  }

  /** Advice, with the commands that the user could type. */
  public static Remedy manual(String description, Step... steps) {
    return new Remedy(Kind.MANUAL, description, Plan.changing(steps), false);
  }

  /** The steps only prepare: afterwards the whole pipeline is run again as it was. */
  public Remedy thenAgain() {
    return new Remedy(kind, description, plan, true);
  }

  /** Who may apply it. */
  public Kind kind() {
    return kind;
  }

  /** What it does. */
  public String description() {
    return description;
  }

  /** Its steps, with its side effects as the consequences. */
  public Plan plan() {
    return plan;
  }

  /** Whether the pipeline is run again after the steps. */
  public boolean runsAgain() {
    return again;
  }
}
