package dev.bcl.containers.container;

import dev.bcl.api.BclException;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.containers.engine.Invocation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options of the verbs that run something inside. */
final class Inside {
  static final Parameter<String> ENV =
      Parameter.option(
              "env",
              ParameterType.TEXT,
              "Set a variable inside, as NAME=VALUE; NAME alone passes its value on.")
          .repeated()
          .alias("e");
  static final Parameter<String> USER =
      Parameter.option("user", ParameterType.TEXT, "Run as this user.").alias("u");
  static final Parameter<String> DIRECTORY =
      Parameter.option("directory", ParameterType.TEXT, "Start in this folder inside.")
          .alias("workdir", "w");

  private Inside() {}

  static Invocation invocation(List<String> command, boolean terminal, Call call) {
    return new Invocation(
        command, environment(call), call.find(USER), call.find(DIRECTORY), terminal);
  }

  static Map<String, String> environment(Call call) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (String given : call.all(ENV)) {
      String[] parts = given.split("=", 2);
      String value = parts.length == 2 ? parts[1] : call.environment().get(given);
      if (parts[0].isEmpty() || value == null) {
        throw BclException.usage(
                "--env needs NAME=VALUE or the name of a variable that is exported, not \""
                    + given
                    + "\"")
            .at(given);
      }
      variables.put(parts[0], value);
    }
    return variables;
  }
}
