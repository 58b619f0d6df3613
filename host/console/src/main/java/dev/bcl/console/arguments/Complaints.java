package dev.bcl.console.arguments;

import dev.bcl.api.BclException;
import dev.bcl.api.text.Suggestions;
import dev.bcl.api.verb.Parameter;
import dev.bcl.api.verb.ParameterType;
import dev.bcl.api.verb.Signature;
import dev.bcl.console.expansion.Expanded;
import dev.bcl.console.syntax.SourceError;
import dev.bcl.console.syntax.Span;
import java.util.List;
import java.util.stream.Stream;

/** The errors of words that do not fit a signature, each with what was probably meant. */
final class Complaints {
  private Complaints() {}

  static BclException mismatch(Parameter<?> parameter, Expanded value) {
    List<String> choices = parameter.type().choices();
    String type =
        parameter.type() == ParameterType.COUNT
            ? "whole number, 0 or more"
            : parameter.type().name();
    String wanted =
        choices.isEmpty()
            ? ("aeiou".indexOf(type.charAt(0)) < 0 ? "a " : "an ") + type
            : "one of " + String.join(", ", choices);
    return BclException.usage(
            (parameter.form() == Parameter.Form.ARGUMENT ? "the " : "--")
                + parameter.name()
                + " must be "
                + wanted
                + ", but is \""
                + value.text()
                + "\"")
        .help(Suggestions.didYouMean(value.text(), choices).orElse(parameter.help()));
  }

  static SourceError unknownOption(String title, Signature signature, Expanded word) {
    List<String> names =
        Stream.concat(
                signature.parameters().stream()
                    .filter(
                        parameter ->
                            parameter.form() == Parameter.Form.FLAG
                                || parameter.form() == Parameter.Form.OPTION),
                Bound.COMMON.stream())
            .map(parameter -> "--" + parameter.name())
            .toList();
    String name = word.text().split("=", 2)[0];
    return error(
        title + " has no option " + name,
        Suggestions.didYouMean(name, names)
            .orElse(
                "its options are " + String.join(", ", names) + "; quote a word that is no option"),
        word.span());
  }

  static SourceError error(String message, String help, Span span) {
    return new SourceError(BclException.usage(message).help(help), span);
  }
}
