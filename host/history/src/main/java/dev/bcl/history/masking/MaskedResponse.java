package dev.bcl.history.masking;

import dev.bcl.api.CommandResult;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.recovery.Attempt;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.console.spi.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes the secrets out of every part of a response. */
public final class MaskedResponse {
  private MaskedResponse() {}

  /**
   * The response as it may be stored. It is marked as masked if running it again would need what
   * was taken out.
   */
  public static Response of(Response response, Masker masker) {
    Response.Request request = response.request();
    String typed = masker.command(request.typed());
    int before = masker.replacements();
    List<String> stages = lines(request.stages(), masker);
    Response.Finding finding = response.finding();
    Attempt attempt = finding.attempt();
    NativeCommand command = attempt == null ? null : command(attempt.command(), masker);
    boolean masked =
        response.masked()
            || masker.replacements() > before
            || (stages.isEmpty() && !typed.equals(request.typed()));
    List<List<String>> executed = new ArrayList<>();
    for (List<String> argv : response.executed()) {
      executed.add(masker.words(argv));
    }
    Response.Output output = output(response.output(), masker);
    return new Response(
        response.id(),
        response.console(),
        new Response.Request(
            typed,
            request.directory(),
            stages,
            masker.words(request.words()),
            lines(request.names(), masker)),
        response.started(),
        response.duration(),
        response.exitCode(),
        executed,
        output,
        new Response.Finding(
            attempt == null || command == null
                ? null
                : Attempt.of(
                        command,
                        new CommandResult(
                            attempt.exitCode(),
                            masker.output(attempt.stdout()),
                            masker.output(attempt.stderr())))
                    .byVerb(attempt.verb())
                    .withErrorCode(attempt.errorCode()),
            finding.stage(),
            finding.problem(),
            (Row) masker.value(finding.fields())),
        masked);
  }

  private static Response.Output output(Response.Output output, Masker masker) {
    // Row by row, the lines of a private key cannot be told from other text, so such values are not
    // kept.
    Value values =
        output.values() == null || output.stdout().contains("PRIVATE KEY")
            ? null
            : masker.value(output.values());
    return new Response.Output(
        masker.output(output.stdout()),
        masker.output(output.stderr()),
        output.truncated(),
        values,
        masker.words(output.producer()),
        output.reading(),
        output.rerunnable());
  }

  private static NativeCommand command(NativeCommand command, Masker masker) {
    NativeCommand masked = command.argv(masker.words(command.argv()));
    for (Map.Entry<String, String> variable : command.environment().entrySet()) {
      String assignment =
          masker.words(List.of(variable.getKey() + "=" + variable.getValue())).get(0);
      masked = masked.env(variable.getKey(), assignment.substring(assignment.indexOf('=') + 1));
    }
    return masked;
  }

  private static List<String> lines(List<String> lines, Masker masker) {
    List<String> masked = new ArrayList<>();
    for (String line : lines) {
      masked.add(masker.command(line));
    }
    return masked;
  }
}
