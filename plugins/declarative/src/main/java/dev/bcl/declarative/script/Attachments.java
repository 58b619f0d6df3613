package dev.bcl.declarative.script;

import java.io.IOException;

/** The files beside a binding file: in its folder while it is written, and in its bundle after. */
@FunctionalInterface
public interface Attachments {
  /** The content of a file, by its relative path. */
  byte[] read(String name) throws IOException;
}
