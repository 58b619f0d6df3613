package dev.bcl.console.spi;

import dev.bcl.api.Context;

/** Asked before each prompt and command, when no binding's code is running. */
public interface Reloader {
  /** Brings changed bindings in. It reports its own failures, and is quick if nothing changed. */
  void reloadChanged(Context context);
}
