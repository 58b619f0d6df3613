package dev.bcl.api.plan;

import java.util.List;

/** One part of a {@link Plan}. */
public sealed interface Step permits NativeCommand, Action {
  /** What the step does, in a few words. */
  String description();

  /** What it changes, an instance at a time. */
  List<Effect> effects();
}
