package dev.bcl.packages.query;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.packages.manager.Queries;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;

/** Runs slow look-ups at the same time. */
public final class SideBySide {
  private static final int MOST_THREADS = 12;
  private static final int QUESTIONS_IN_A_ROW = 10;

  /** A look-up about one subject. */
  public interface Question<T, R> {
    R ask(T subject) throws IOException;
  }

  private SideBySide() {}

  /** The answers in the subjects' order. Any failure is thrown. */
  public static <T, R> List<R> all(List<T> subjects, Context context, Question<T, R> question) {
    return new ArrayList<>(
        each(
                subjects,
                context,
                question,
                (subject, failure) -> {
                  throw failure;
                })
            .values());
  }

  /**
   * The answers in the subjects' order. One that fails or hangs is left out, and handed to the
   * listener on the caller's thread.
   */
  public static <T, R> Map<T, R> each(
      List<T> subjects,
      Context context,
      Question<T, R> question,
      BiConsumer<T, BclException> failed) {
    Duration limit = Queries.timeLimit(context).multipliedBy(QUESTIONS_IN_A_ROW);
    ExecutorService threads =
        Executors.newFixedThreadPool(
            MOST_THREADS,
            work -> {
              Thread thread = new Thread(work, "package look-up");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Map<T, Future<R>> pending = new LinkedHashMap<>();
      subjects.forEach(
          subject -> pending.put(subject, threads.submit(() -> question.ask(subject))));
      Map<T, R> answers = new LinkedHashMap<>();
      pending.forEach(
          (subject, answer) -> {
            try {
              answers.put(subject, await(answer, limit, context));
            } catch (ExecutionException e) {
              context.checkCancelled();
              failed.accept(subject, explained(Objects.requireNonNullElse(e.getCause(), e)));
            }
          });
      return answers;
    } finally {
      threads.shutdownNow();
    }
  }

  private static <R> R await(Future<R> answer, Duration limit, Context context)
      throws ExecutionException {
    long start = System.nanoTime();
    while (true) {
      try {
        return answer.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        context.checkCancelled();
        if (System.nanoTime() - start > limit.toNanos()) {
          throw new ExecutionException(
              BclException.failure("no answer after " + limit.toSeconds() + " s"));
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        context.checkCancelled();
        throw BclException.exiting(130, "interrupted");
      }
    }
  }

  private static BclException explained(Throwable cause) {
    if (cause instanceof BclException known) {
      return known;
    }
    return cause instanceof IOException unreadable
        ? BclException.failure("cannot read its files", unreadable)
        : BclException.failure(cause.toString());
  }
}
