package dev.bcl.terminal.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Work that typing must never wait for. Of each kind, only the newest request is kept, so a binding
 * that hangs costs one thread.
 */
final class Background implements AutoCloseable {
  private final Map<String, ExecutorService> kinds = new HashMap<>();

  /** A failure only means that there is nothing to show. */
  void request(String kind, Runnable work) {
    kinds
        .computeIfAbsent(kind, Background::worker)
        .execute(
            () -> {
              try {
                work.run();
              } catch (RuntimeException
                  | LinkageError
                  | StackOverflowError
                  | AssertionError failed) {
                // The binding's next real command reports its faults.
              }
            });
  }

  private static ExecutorService worker(String kind) {
    return new ThreadPoolExecutor(
        1,
        1,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(1),
        work -> {
          Thread thread = new Thread(work, "bcl-" + kind);
          thread.setDaemon(true);
          return thread;
        },
        new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  @Override
  public void close() {
    kinds.values().forEach(ExecutorService::shutdown);
  }
}
