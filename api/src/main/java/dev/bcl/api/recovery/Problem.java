package dev.bcl.api.recovery;

import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a recipe recognised, with what can be done about it. Immutable. */
public final class Problem {
  private final String id;
  private final String summary;
  private Row fields = Row.builder().build();
  private String explanation = "";
  private List<String> links = List.of();
  private List<Remedy> remedies = List.of();
  private @Nullable UnaryOperator<Problem> study;

  private Problem(String id, String summary) {
    this.id = id;
    this.summary = summary;
  }

  /**
   * A problem with a stable id such as {@code git.no-upstream}, and one line that says what went
   * wrong.
   */
  public static Problem of(String id, String summary) {
    return new Problem(id, summary);
  }

  /** Adds a field to the response, for selectors: see {@link Value#of}. */
  public Problem field(String name, @Nullable Object value) {
    Problem next = copy();
    next.fields = fields.toBuilder().put(name, value).build();
    return next;
  }

  /** Says why it happened. */
  public Problem because(String text) {
    Problem next = copy();
    next.explanation = text;
    return next;
  }

  /** Adds the address of something to read, or a manual page as {@code man:mkdir(1)}. */
  public Problem link(String address) {
    Problem next = copy();
    next.links = Stream.concat(links.stream(), Stream.of(address)).toList();
    return next;
  }

  /**
   * Adds a remedy. RETRY takes the first safe one; with --FORCE, the first risky one, or else the
   * safe one.
   */
  public Problem remedy(Remedy remedy) {
    Problem next = copy();
    next.remedies = Stream.concat(remedies.stream(), Stream.of(remedy)).toList();
    return next;
  }

  /**
   * Puts slow look-ups off until RETRY or EXPLAIN, which use what the function makes of this
   * problem.
   */
  public Problem studiedBy(UnaryOperator<Problem> slowly) {
    Problem next = copy();
    next.study = slowly;
    return next;
  }

  /** This problem after its slow look-ups. */
  public Problem studied() {
    Problem plain = copy();
    plain.study = null;
    return study == null ? this : study.apply(plain);
  }

  /** Whether slow look-ups may add remedies. */
  public boolean needsStudy() {
    return study != null;
  }

  /** The id. */
  public String id() {
    return id;
  }

  /** What went wrong. */
  public String summary() {
    return summary;
  }

  /** The fields that it adds to the response. */
  public Row fields() {
    return fields;
  }

  /** Why it happened, or empty text. */
  public String explanation() {
    return explanation;
  }

  /** What to read. */
  public List<String> links() {
    return links;
  }

  /** What can be done. */
  public List<Remedy> remedies() {
    return remedies;
  }

  private Problem copy() {
    Problem copy = new Problem(id, summary);
    copy.fields = fields;
    copy.explanation = explanation;
    copy.links = links;
    copy.remedies = remedies;
    copy.study = study;
    return copy;
  }
}
