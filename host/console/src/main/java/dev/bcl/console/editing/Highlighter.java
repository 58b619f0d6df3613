package dev.bcl.console.editing;

import dev.bcl.console.expansion.Expander;
import dev.bcl.console.expansion.Glob;
import dev.bcl.console.expansion.Tilde;
import dev.bcl.console.registry.Vocabulary;
import dev.bcl.console.routing.Route;
import dev.bcl.console.routing.Router;
import dev.bcl.console.session.Session;
import dev.bcl.console.spi.Shell;
import dev.bcl.console.syntax.Expression;
import dev.bcl.console.syntax.Parser;
import dev.bcl.console.syntax.Script;
import dev.bcl.console.syntax.Span;
import dev.bcl.console.syntax.Word;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Says what each stretch of a line is, by the same parser and router that will run it. */
public final class Highlighter {
  private final List<Shell.Mark> marks = new ArrayList<>();

  private Highlighter() {}

  /** The marks of a line. */
  public static List<Shell.Mark> marks(String line, Session session) {
    Highlighter highlighter = new Highlighter();
    Parser.Sketch sketch = Parser.sketch(line);
    List<Script.Command> outerFirst = new ArrayList<>(sketch.commands());
    outerFirst.sort(Comparator.comparingInt(command -> command.span().start()));
    outerFirst.forEach(command -> highlighter.command(command, session));
    sketch.comments().forEach(comment -> highlighter.mark(comment, Shell.Style.COMMENT));
    return highlighter.marks;
  }

  private void command(Script.Command command, Session session) {
    command.assignments().forEach(assignment -> word(assignment.value()));
    command.words().forEach(this::word);
    if (command.condition() != null) {
      expression(command.condition());
    }
    if (command.words().isEmpty()) {
      return;
    }
    Word first = command.words().get(0);
    Route route = Router.guess(command, session).orElse(null);
    if (session.aliases().containsKey(first.bare())
        || route instanceof Route.Builtin
        || (route instanceof Route.Native && first.constant().isPresent())) {
      mark(first.span(), Shell.Style.PROGRAM);
    } else if (route instanceof Route.ToVerb call) {
      int verb = command.words().indexOf(call.name());
      mark(call.name().span(), Shell.Style.VERB);
      if (verb > call.instances().size()) {
        mark(command.words().get(verb - 1).span(), Shell.Style.NOUN);
      }
    } else if (route == null
        && session.host().services().vocabulary().isNoun(Vocabulary.upper(first.bare()))) {
      mark(first.span(), Shell.Style.NOUN);
    } else if (route == null
        && Tilde.constant(first, session)
            .filter(
                text ->
                    !Glob.isPattern(text)
                        && !new File(session.directory().toFile(), text).exists()
                        && !new File(text).exists())
            .isPresent()) {
      mark(first.span(), Shell.Style.UNKNOWN);
    }
  }

  private void expression(Expression expression) {
    if (expression instanceof Expression.Test test) {
      mark(test.field(), Shell.Style.OPERATOR);
      test.operands().forEach(this::word);
    } else {
      (expression instanceof Expression.Not not
              ? List.of(not.negated())
              : ((Expression.Junction) expression).parts())
          .forEach(this::expression);
    }
  }

  private void word(Word word) {
    if (word.selector().isPresent()) {
      mark(word.span(), Shell.Style.SELECTOR);
    } else if (word.bareStart().startsWith("-")) {
      mark(word.span(), Shell.Style.OPTION);
    } else if (word.parts().stream().anyMatch(Expander::isQuoted)) {
      mark(word.span(), Shell.Style.QUOTED);
    } else if (word.parts().stream().anyMatch(part -> part instanceof Word.Variable)) {
      mark(word.span(), Shell.Style.VARIABLE);
    }
  }

  private void mark(Span span, Shell.Style style) {
    marks.add(new Shell.Mark(span.start(), span.end(), style));
  }
}
