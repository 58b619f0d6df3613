package dev.bcl.launcher.container;

/** The service by which the console bundle takes over from the launcher. */
public interface EntryPoint {
  /** Runs to the end, and gives the exit status. */
  int run(Invocation invocation);
}
