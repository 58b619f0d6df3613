package dev.bcl.packages.query;

import dev.bcl.api.Context;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/** A slow answer that holds for one command, such as where a manager installs. */
public final class Memo<T> {
  private final Map<Context, T> answers = new WeakHashMap<>();
  private final Function<Context, T> question;

  /** The answer must not refer to the context. */
  public Memo(Function<Context, T> question) {
    this.question = question;
  }

  /** The answer, asked for at most once in a command unless that fails. */
  public T get(Context context) {
    synchronized (answers) {
      T known = answers.get(context);
      if (known != null) {
        return known;
      }
    }
    T answer = question.apply(context);
    synchronized (answers) {
      answers.put(context, answer);
    }
    return answer;
  }
}
