package dev.bcl.console.spi;

import dev.bcl.api.Context;
import java.util.List;
import java.util.Optional;

/**
 * Where responses are kept. The history bundle's service; without it the shell runs and remembers
 * nothing.
 */
public interface ResponseStore {
  /** Starts opening the store in the background. */
  void prepare(Context context);

  /** Stores a response for good, with its secrets masked. A failure costs one warning. */
  void add(Response response, Context context);

  /** The response that a selector means. A relative one looks at this console's responses first. */
  Optional<Response> find(Selector selector, String console, Context context);

  /** The newest responses, newest first, without their output. */
  List<Response> recent(int count, Context context);

  /** Keeps a line for the line editor, with its secrets masked. */
  void addLine(String line, Context context);

  /** The newest lines for the line editor, oldest first. */
  List<String> lines(int count, Context context);

  /** A number that changes whenever this process deletes or imports lines. */
  int revision();
}
