package dev.bcl.declarative.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts in which tools write their help. */
class HelpPageTest {
  private static List<String> options(String page) {
    return HelpPage.read(page).options().stream()
        .map(option -> (String.join(",", option.spellings()) + " " + option.type()).strip())
        .toList();
  }

  @Test
  void optionsWithAndWithoutValues() {
    assertThat(
            options(
                """
        Usage: t [--depth <n>]
          -a, --all              Everything.
          -o, --output=FILE      Where to
                                 write.
              --colour[=WHEN]    Paint.
          -p, --package [<SPEC>] Which one.
          -n int   How many.
          --depth
            How deep.
        """))
        .containsExactly(
            "-a,--all flag",
            "-o,--output path",
            "--colour flag",
            "-p,--package",
            "-n integer",
            "--depth integer");
  }

  @Test
  void aManualStacksSpellingsAndWrapsProse() {
    assertThat(
            options(
                """
        SYNOPSIS
               A paragraph that is long enough to have been wrapped just before the option
               -m is mentioned.

               -q
               --quiet
                      Say nothing.
        """))
        .containsExactly("-q,--quiet flag");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Commands:\n  add    Add one\n  drop   Drop one\n  help   Help\n  list   List\n\nOptions:\n  more   No command\n",
        "All commands:\n    add, drop,\n    list, help\n",
        "Standard commands\nadd     drop     help\nlist\n",
        "Unit Commands:\n  add UNIT... Add one\n  drop [UNIT]    Drop one\nOther Commands:\n  list   List\n",
        "usage: t {add,drop,list} ...\n\npositional arguments:\n  {add,drop,list}\n"
      })
  void subcommands(String page) {
    assertThat(HelpPage.read(page).subcommands().keySet()).containsExactly("add", "drop", "list");
  }
}
