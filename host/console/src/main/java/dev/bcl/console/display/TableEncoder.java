package dev.bcl.console.display;

import dev.bcl.api.Context;
import dev.bcl.api.format.Encoder;
import dev.bcl.api.value.Values;
import dev.bcl.console.session.Surroundings;
import java.io.IOException;
import java.io.OutputStream;

/** {@code TO table}: the table that a person would see, with nothing cut off. */
public final class TableEncoder implements Encoder {
  @Override
  public void encode(Values values, OutputStream out, Context context) throws IOException {
    new Presenter(Style.PLAIN, (Surroundings) context, out).show(values);
  }
}
