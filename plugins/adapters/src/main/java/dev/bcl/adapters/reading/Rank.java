package dev.bcl.adapters.reading;

/** The order of choice among the ways to read a command. Built-in parsers have 0. */
public final class Rank {
  public static final int RULE = 400;
  public static final int MANIFEST = 300;
  public static final int ADAPTER_PROGRAM = 200;
  public static final int JSON_FLAG = 100;
  public static final int JC = -100;

  private Rank() {}
}
