package dev.bcl.tests.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import dev.bcl.testkit.Transcripts;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real gsettings, with a schema of this test's own and its values in a key file. */
class GnomeTest {
  private static final String SCHEMA =
      """
      <schemalist>
        <enum id="Clock"><value nick="24h" value="0"/><value nick="12h" value="1"/></enum>
        <schema id="org.example.app" path="/org/example/app/">
          <key name="clock" enum="Clock"><default>'24h'</default></key>
          <key name="delay" type="u"><range min="1" max="600"/><default>300</default></key>
          <key name="scale" type="d"><default>1.1</default></key>
          <key name="shown" type="b"><default>true</default></key>
          <key name="sources" type="a(ss)"><default>[]</default></key>
          <key name="tags" type="as"><default>['a']</default></key>
          <key name="title" type="s"><default>''</default></key>
        </schema>
        <schema id="org.example.profile">
          <key name="size" type="i"><default>1</default></key>
        </schema>
      </schemalist>
      """;

  private Sandbox box;

  @BeforeEach
  void compileTheSchema(@TempDir Path folder) {
    Tools.require("gsettings");
    Tools.require("glib-compile-schemas");
    box = ConfigTest.isolated(Sandbox.in(folder));
    box.env(
        "GSETTINGS_SCHEMA_DIR",
        box.write("schemas/org.example.gschema.xml", SCHEMA).getParent().toString());
    box.env("XDG_DATA_DIRS", box.home().toString());
    box.sh("glib-compile-schemas --strict schemas");
  }

  @AfterEach
  void stop() {
    if (box != null) {
      box.close();
    }
  }

  @Test
  void keysAreReadSetAndUndone() {
    Transcripts.check(
        box,
        """
        $ org.example.app CONFIG GET | TO jsonl
        {"clock":"24h","delay":300,"scale":1.1,"shown":true,"sources":[],"tags":["a"],"title":""}
        $ org.example.app CONFIG SET title = "it's [1] \\"é\\"" && org.example.app CONFIG GET title
        it's [1] "é"
        $ org.example.app CONFIG SET tags[1] = 2 && gsettings get org.example.app tags
        ['a', '2']
        $ org.example.app CONFIG SET sources = [[xkb, no]] && gsettings get org.example.app sources
        [('xkb', 'no')]
        $ org.example.app CONFIG SET delay = 5 && CONFIG UNDO && org.example.app CONFIG GET delay
        300
        undid: set delay in org.example.app
        $ org.example.app CONFIG UNSET tags && gsettings get org.example.app tags
        ['a']
        $ org.example.profile:/org/example/one/ CONFIG SET size = -2
        $ gsettings get org.example.profile:/org/example/one/ size
        -2
        $ org.example.app CONFIG SET clock = 13h
        error: clock cannot be "13h"
        …
          help: it is one of 24h, 12h
        [exit 1]
        $ org.example.app CONFIG SET delay = 601
        …
          help: it is from 1 to 600
        [exit 1]
        $ org.example.app CONFIG SET clok = 12h
        …
          help: did you mean clock?
        [exit 1]
        $ org.example.ap CONFIG LIST
        …
          help: did you mean "org.example.app"?
        [exit 1]
        $ org.example.app CONFIG SET clock = 12h && gsettings set org.example.app clock 24h
        $ org.example.app CONFIG UNDO
        error: org.example.app has changed since the last edit (set clock in org.example.app)
        …
        [exit 1]
        $ CONFIG SOURCES | WHERE format == gsettings | GET name
        org.example.app
        """);
    assertThat(box.complete("org.example.app CONFIG SET cl")).containsExactly("clock");
    assertThat(box.complete("org.example.app CONFIG SET clock = "))
        .containsExactlyInAnyOrder("12h", "24h");
  }

  @Test
  void aWriteThatIsNotKeptFails() {
    Result result =
        box.env("GSETTINGS_BACKEND", "memory").run("org.example.app CONFIG SET clock = 12h");

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.stderr()).contains("did not keep the change to clock");
  }
}
