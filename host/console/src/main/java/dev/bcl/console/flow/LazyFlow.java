package dev.bcl.console.flow;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.value.Value;
import dev.bcl.api.value.Values;
import dev.bcl.console.session.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A stage whose work is only known when its turn comes. Whatever it throws is blamed on it. */
public final class LazyFlow implements Flow {
  private final Stage stage;
  private final Callable<Flow> maker;
  private @Nullable Flow made;

  /** The maker is called once. */
  public LazyFlow(Stage stage, Callable<Flow> maker) {
    this.stage = stage;
    this.maker = maker;
  }

  private Flow made() throws Exception {

    if (made == null) {
      made = maker.call();
      stage.openFiles();
    }
    return made;
  }

  @Override
  public void writeTo(Sink sink) throws IOException {
    stage.joinErrorsWith(sink);
    stage.guard(
        () -> {
          made().writeTo(sink);
          return sink;
        });
  }

  @Override
  public Values values() throws IOException {
    Values values = stage.guard(() -> requireNonNull(made().values()));
    Cancellation cancellation = stage.session().cancellation();
    Callable<@Nullable Value> next =
        () -> {
          cancellation.check();
          return values.next();
        };
    return new Values() {
      @Override
      public @Nullable Value next() throws IOException {
        return stage.guard(next);
      }

      @Override
      public boolean isSingle() {
        return values.isSingle();
      }

      @Override
      public void close() throws IOException {
        stage.guard(
            () -> {
              values.close();
              return values;
            });
      }
    };
  }

  @Override
  public InputStream bytes() throws IOException {
    return stage.guard(() -> made().bytes());
  }

  @Override
  public boolean hasValues() throws IOException {
    return stage.guard(() -> made().hasValues());
  }
}
