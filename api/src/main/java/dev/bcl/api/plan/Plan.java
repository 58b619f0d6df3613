package dev.bcl.api.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * The steps that a verb or a remedy wants run, with their risk. Immutable. Steps run in order until
 * one fails.
 */
public final class Plan {
  private final Risk risk;
  private final List<Step> steps;
  private final List<String> consequences;
  private final boolean keepsGoing;
  private final String preview;
  private final boolean passesOn;

  private Plan(
      Risk risk,
      List<? extends Step> steps,
      List<String> consequences,
      boolean keepsGoing,
      String preview,
      boolean passesOn) {
    this.risk = risk;
    this.steps = List.copyOf(steps);
    this.consequences = List.copyOf(consequences);
    this.keepsGoing = keepsGoing;
    this.preview = preview;
    this.passesOn = passesOn;
  }

  /** A plan with any risk and any number of steps. */
  public static Plan of(Risk risk, List<? extends Step> steps) {
    return new Plan(risk, steps, List.of(), false, "", false);
  }

  /** A plan that changes nothing. */
  public static Plan reading(Step... steps) {
    return of(Risk.READ, List.of(steps));
  }

  /** A plan that changes something and loses nothing. */
  public static Plan changing(Step... steps) {
    return of(Risk.CHANGE, List.of(steps));
  }

  /**
   * A plan that runs a command somewhere else, as in a container. Use it only for a command that
   * the user typed. Its risk is {@code change}, but it runs as a typed command does: input and
   * output stream, and a later stage that has read enough closes its pipe.
   */
  public static Plan passingOn(NativeCommand command) {
    return new Plan(Risk.CHANGE, List.of(command), List.of(), false, "", true);
  }

  /**
   * This plan, made destructive if there is any consequence: one line for each thing that would be
   * lost or risked.
   */
  public Plan risking(List<String> lines) {
    List<String> all = new ArrayList<>(consequences);
    all.addAll(lines);
    return new Plan(
        all.isEmpty() ? risk : Risk.DESTRUCTIVE,
        steps,
        all,
        keepsGoing,
        preview,
        passesOn && all.isEmpty());
  }

  /** This plan with steps that are independent, so that all run though one fails. */
  public Plan keepingGoing() {
    return new Plan(risk, steps, consequences, true, preview, passesOn);
  }

  /** This plan with text, such as a diff, that {@code --dry-run} shows below the steps. */
  public Plan previewing(String text) {
    return new Plan(risk, steps, consequences, keepsGoing, text, passesOn);
  }

  /** The risk. */
  public Risk risk() {
    return risk;
  }

  /** The steps. */
  public List<Step> steps() {
    return steps;
  }

  /** What the user is told before being asked. */
  public List<String> consequences() {
    return consequences;
  }

  /** Whether later steps run after one fails. */
  public boolean keepsGoing() {
    return keepsGoing;
  }

  /** Whether its one step runs as a typed command does. A destructive plan's never does. */
  public boolean passesOn() {
    return passesOn;
  }

  /** The text for {@code --dry-run}, or empty text. */
  public String preview() {
    return preview;
  }
}
