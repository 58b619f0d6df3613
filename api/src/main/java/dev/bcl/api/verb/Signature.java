package dev.bcl.api.verb;

import java.util.ArrayList;
import java.util.List;

/** What a verb takes, as data. Immutable: each method that sets something gives a new signature. */
public final class Signature {
  /** How a verb takes instances. */
  public enum Instances {
    /** It takes none. */
    NONE,
    /** With none given, {@link Call#instances} is empty and the verb uses its default. */
    OPTIONAL,
    /** At least one must be given. */
    REQUIRED
  }

  /** Further facts about a verb. */
  public enum Trait {
    /** Leading arguments may be the instances: {@code COPY a b} is {@code a COPY b}. */
    LEADING_INSTANCES,
    /** It is planned once for each instance, and a failure of one does not stop the others. */
    EACH_INSTANCE,
    /** It only reads, so piped instances may be planned batch by batch as they arrive. */
    STREAMS_INSTANCES,
    /** The pipe brings data for its steps, not instances. */
    READS_INPUT,
    /** It only looks at history or help, and leaves no response. */
    UNRECORDED
  }

  /** A command line with what it does. The test kit checks that it routes and binds. */
  public record Example(String command, String description) {}

  private final String summary;
  private String details = "";
  private Instances instances = Instances.NONE;
  private List<Trait> traits = List.of();
  private List<Parameter<?>> parameters = List.of();
  private List<Example> examples = List.of();
  private List<String> links = List.of();

  private Signature(String summary) {
    this.summary = summary;
  }

  /** Starts with one sentence that says what the verb does. */
  public static Signature describing(String summary) {
    return new Signature(summary);
  }

  /** The sentence. */
  public String summary() {
    return summary;
  }

  /** Sets further help text. */
  public Signature details(String text) {
    Signature next = copy();
    next.details = text;
    return next;
  }

  /** Further help text, or empty text. */
  public String details() {
    return details;
  }

  /** Sets how instances are taken. */
  public Signature instances(Instances how, Trait... more) {
    Signature next = traits(more);
    next.instances = how;
    return next;
  }

  /** How instances are taken. */
  public Instances instances() {
    return instances;
  }

  /** Adds traits. */
  public Signature traits(Trait... more) {
    Signature next = copy();
    next.traits = joined(traits, List.of(more));
    return next;
  }

  /** Whether the verb has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Adds parameters. Arguments are taken in this order. */
  public Signature with(Parameter<?>... more) {
    Signature next = copy();
    next.parameters = joined(parameters, List.of(more));
    return next;
  }

  /** The parameters, without the options that every verb has. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Adds an example. */
  public Signature example(String command, String description) {
    Signature next = copy();
    next.examples = joined(examples, List.of(new Example(command, description)));
    return next;
  }

  /** The examples. */
  public List<Example> examples() {
    return examples;
  }

  /** Adds the address of something to read. */
  public Signature link(String address) {
    Signature next = copy();
    next.links = joined(links, List.of(address));
    return next;
  }

  /** The addresses. */
  public List<String> links() {
    return links;
  }

  private Signature copy() {
    Signature copy = new Signature(summary);
    copy.details = details;
    copy.instances = instances;
    copy.traits = traits;
    copy.parameters = parameters;
    copy.examples = examples;
    copy.links = links;
    return copy;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
