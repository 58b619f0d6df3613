package dev.bcl.console.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.api.text.ShellWords;
import dev.bcl.console.session.Messages;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @Provide
  Arbitrary<String> lines() {
    return Arbitraries.of(
            "a", "WHERE", "LIST", " ", " ", "\n", "|", "&", ";", "<", ">", "2", "(", ")", "$", "{",
            "}", ":-", "'", "\"", "\\", "#", "!", "[", "]", ".", ",", "-1", "=", "~", "not", "in",
            "and", "ago", "*", "`", "é", "\uD83D", "\t", "\0")
        .list()
        .ofMaxSize(25)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<List<String>> arguments() {
    return Arbitraries.oneOf(lines(), Arbitraries.strings().ofMaxLength(12))
        .map(word -> word.replace("\0", ""))
        .list()
        .ofMaxSize(5);
  }

  @Property(seed = "1", tries = 20_000)
  void anyTextGivesATreeOrAnErrorInsideIt(@ForAll("lines") String text) {
    try {
      Parser.parse("", text)
          .statements()
          .forEach(statement -> assertThat(statement.pipeline().span().text()).isNotEmpty());
    } catch (SourceError refused) {
      assertThat(refused.error().status()).isEqualTo(2);
      assertThat(new Messages(false).error(refused.error(), refused.span(), false))
          .startsWith("error: ")
          .contains("^");
    }
    Parser.sketch(text)
        .commands()
        .forEach(command -> assertThat(command.span().end()).isLessThanOrEqualTo(text.length()));
  }

  @Property(seed = "2", tries = 3000)
  void anyArgumentSurvivesQuoting(@ForAll("arguments") List<String> arguments) {
    List<Script.Statement> statements =
        Parser.parse("", "echo " + ShellWords.join(arguments)).statements();
    assertThat(statements).hasSize(1);
    List<Word> words = statements.get(0).pipeline().commands().get(0).words();
    assertThat(words.stream().skip(1).map(word -> word.constant().orElseThrow()))
        .containsExactlyElementsOf(arguments);
    assertThat(words)
        .noneMatch(
            word ->
                word.parts().stream()
                    .anyMatch(
                        part ->
                            part instanceof Word.Literal literal
                                && !literal.quoted()
                                && literal.text().matches("(?s).*[*?\\[{~].*")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a |",
        "a &&",
        "echo 'x",
        "echo \"x",
        "echo $(a",
        "a \\",
        "a | WHERE (b",
        "a | WHERE b in [c,"
      })
  void aLineThatEndsTooSoonAsksForMore(String text) {
    assertThatThrownBy(() -> Parser.parse("", text))
        .isInstanceOfSatisfying(
            SourceError.class, error -> assertThat(error.isIncomplete()).isTrue());
  }
}
