package dev.bcl.declarative.parameter;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.verb.Call;
import dev.bcl.declarative.document.Template;
import java.util.Optional;

/** Fills placeholders such as {@code <env.HOME>}. */
public final class Variables {
  private Variables() {}

  /** The variable's value. One that is not set is an error, except in a plan that is only shown. */
  public static String value(String placeholder, Context context) {
    String name = placeholder.substring(Template.VARIABLE.length());
    if (name.equals("PWD")) {
      return context.directory().toString();
    }
    return context
        .variable(name)
        .or(
            () ->
                context.environment().keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .flatMap(context::variable))
        .or(
            () ->
                Optional.of("$env:" + name)
                    .filter(shown -> context instanceof Call call && call.isDryRun()))
        .orElseThrow(
            () ->
                BclException.failure(
                    "this command needs the variable " + name + ", which is not set"));
  }
}
