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

  private Plan(
      Risk risk,
      List<? extends Step> steps,
      List<String> consequences,
      boolean keepsGoing,
      String preview) {
    this.risk = risk;
    this.steps = List.copyOf(steps);
    this.consequences = List.copyOf(consequences);
    this.keepsGoing = keepsGoing;
    this.preview = preview;
  }

  /** A plan with any risk and any number of steps. */
  public static Plan of(Risk risk, List<? extends Step> steps) {
    return new Plan(risk, steps, List.of(), false, "");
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
   * This plan, made destructive if there is any consequence: one line for each thing that would be
   * lost or risked.
   */
  public Plan risking(List<String> lines) {
    List<String> all = new ArrayList<>(consequences);
    all.addAll(lines);
    return new Plan(all.isEmpty() ? risk : Risk.DESTRUCTIVE, steps, all, keepsGoing, preview);
  }

  /** This plan with steps that are independent, so that all run though one fails. */
  public Plan keepingGoing() {
    return new Plan(risk, steps, consequences, true, preview);
  }

  /** This plan with text, such as a diff, that {@code --dry-run} shows below the steps. */
  public Plan previewing(String text) {
    return new Plan(risk, steps, consequences, keepsGoing, text);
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

  /** The text for {@code --dry-run}, or empty text. */
  public String preview() {
    return preview;
  }
}
