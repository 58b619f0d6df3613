package dev.bcl.tests.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Terminal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What happens only at the console. */
class ConsoleTest extends InSandbox {
  @Test
  void addsDefaultsHintsOnceShowsTablesAndAsksAboutAdapters() {
    addPets(box);
    box.program("show", "echo \"got <$*>\"");
    box.program("greet", "echo hello");
    Path adapter = box.program("greet-json", "echo \"{\\\"word\\\": \\\"$(cat) there\\\"}\"");
    box.ok("DEFAULTS SET show --debug run --rm; PARSER ADD pets --format csv");
    Terminal console = box.console().await("a prompt", screen -> !screen.isBlank());

    console.enter("show run a").awaitText("got <--debug run --rm a>");
    console.enter("^show run b").awaitText("got <run b>");
    console.enter("BCL_ADAPT=off show run c").awaitText("got <run c>");

    console.enter("pets list").awaitText("pets list | FIRST 5");
    console.enter("pets list").enter("show one").awaitText("got <one>");
    assertThat(console.scrollback()).containsOnlyOnce("| FIRST 5");

    console
        .enter("VIEW ENABLE pets")
        .enter("pets list")
        .await("a table", screen -> screen.matches("(?s).*Tweety +.*2.*"));

    console
        .enter("greet | GET word")
        .awaitText("Trust " + adapter)
        .enter("y")
        .awaitText("hello there");
    assertThat(lines("greet | GET word")).containsExactly("hello there");
  }
}
