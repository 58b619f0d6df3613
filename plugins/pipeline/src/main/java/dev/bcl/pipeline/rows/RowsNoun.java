package dev.bcl.pipeline.rows;

import dev.bcl.api.verb.Noun;
import dev.bcl.api.verb.NounClass;
import org.osgi.service.component.annotations.Component;

/** The class of the pipeline verbs, which is nearly always left out. */
@Component
@NounClass(name = "ROWS", implied = true)
public final class RowsNoun implements Noun {
  @Override
  public String summary() {
    return "Filter, shape, count and convert what comes down a pipe.";
  }
}
