package dev.bcl.console.flow;

import dev.bcl.console.session.Cancellation;
import dev.bcl.console.session.Threads;
import dev.bcl.console.spi.Response;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One pipeline from its start to its end: its stages, what they ran, and what must be waited for or
 * closed.
 */
public final class Run {
  private final Sink output;
  private final Sink errors;
  private final int captureLimit;
  private final List<Stage> stages = new CopyOnWriteArrayList<>();
  private final Queue<List<String>> executed = new ConcurrentLinkedQueue<>();
  private final Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
  private final Queue<Closeable> resources = new ConcurrentLinkedQueue<>();
  private final Queue<Future<?>> background = new ConcurrentLinkedQueue<>();
  private @Nullable Producer producer;
  private @Nullable Response repeated;
  private boolean carriesProblem;
  private boolean fallsBack;

  /**
   * The native command whose output the response keeps.
   *
   * @param reading the reading for which its format was changed, or empty text
   * @param raw its output where that did not reach stdout, because a parser failed on it
   */
  public record Producer(List<String> argv, String reading, @Nullable Capture raw) {}

  /** With a limit of 0, children write to the shell's streams directly. */
  public Run(Sink output, Sink errors, int captureLimit) {
    this.output = output;
    this.errors = errors;
    this.captureLimit = captureLimit;
  }

  /** Where the last stage writes. */
  public Sink output() {
    return output;
  }

  /** Where errors go unless they are redirected. */
  public Sink errors() {
    return errors;
  }

  /** How many bytes of a stream are kept. */
  public int captureLimit() {
    return captureLimit;
  }

  /** The stages, followed by those of any pipeline that was run again inside one. */
  public List<Stage> stages() {
    return stages;
  }

  /** The argument lists that really ran, to be read and added to. */
  public Queue<List<String>> executed() {
    return executed;
  }

  /** How each command ended. */
  public List<Outcome> outcomes() {
    return List.copyOf(outcomes);
  }

  void note(Outcome outcome) {
    outcomes.add(outcome);
  }

  /** The native command whose output the response keeps. */
  public Optional<Producer> producer() {
    return Optional.ofNullable(producer);
  }

  void producer(Producer command) {
    producer = command;
  }

  /** The response that this run repeats or retries. */
  public Optional<Response> repeated() {
    return Optional.ofNullable(repeated);
  }

  /** Says which response this run repeats, and whether that one's problem stands as it was. */
  public void repeats(Response response, boolean unchanged) {
    repeated = response;
    carriesProblem = unchanged;
  }

  /**
   * Says that a remedy's steps failed, so that the repeated response's problem stands unless they
   * have one of their own.
   */
  public void fallsBackOn(Response response) {
    repeats(response, false);
    fallsBack = true;
  }

  /** Whether a remedy's steps failed. */
  public boolean fallsBack() {
    return fallsBack;
  }

  /** Whether the repeated response's problem stands as it was. */
  public boolean carriesProblem() {
    return carriesProblem;
  }

  /** Closes something when the pipeline ends. */
  public void closeAtEnd(Closeable resource) {
    resources.add(resource);
  }

  /** Does work that the pipeline waits for before it ends. */
  public void inBackground(Runnable work) {
    background.add(Threads.start(work));
  }

  /** The status of the last stage that failed, or 0. */
  public int status() {
    int status = 0;
    for (Stage stage : stages) {
      status = stage.status() == 0 ? status : stage.status();
    }
    return status;
  }

  /** Closes the pipes, waits for what still runs, and then closes the files. */
  public void finish(Cancellation cancellation) {
    List<Closeable> files = new ArrayList<>();
    while (!resources.isEmpty() || !background.isEmpty()) {
      Closeable resource = resources.poll();
      if (resource instanceof FileSink) {
        files.add(resource);
      } else if (resource != null) {
        close(resource);
      } else {
        await(background.remove(), cancellation);
      }
    }
    files.forEach(this::close);
  }

  private void close(Closeable resource) {
    try {
      resource.close();
    } catch (IOException | RuntimeException failed) {
      if (!CutOff.caused(failed)) {
        stages.get(stages.size() - 1).blame(failed).report();
      }
    }
  }

  /** Waits for work. After Ctrl-C the work is interrupted, and given a moment. */
  static void await(Future<?> work, Cancellation cancellation) {
    while (!work.isDone()) {
      try {
        work.get(1, TimeUnit.SECONDS);
      } catch (InterruptedException | ExecutionException | TimeoutException unfinished) {
        if (cancellation.isRequested() && unfinished instanceof TimeoutException) {
          work.cancel(true);
        }
      }
    }
  }
}
