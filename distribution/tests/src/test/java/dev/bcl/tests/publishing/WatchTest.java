package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Transcripts;
import org.junit.jupiter.api.Test;

/** BINDING WATCH. */
class WatchTest extends InSandbox {
  @Test
  void aBindingFileIsReloadedUnlessItIsBroken() {
    box.write("hello.yaml", bindingFile("hello", "1.0.0", "one"));
    box.write("two", bindingFile("hello", "1.0.0", "second"));
    box.write("three", bindingFile("hello", "1.0.0", "the third"));
    assertThat(refusal("BINDING WATCH hello.yaml")).contains("your rights");
    Transcripts.check(
        box,
        """
        $ BINDING WATCH hello.yaml --yes; BINDING WATCH | GET name; cp two hello.yaml; HELLO SAY
        hello
        second
        Installed hello 1.0.0.
        Watching $WORK/hello.yaml until this console ends.
        Reloaded hello 1.0.0.
        $ echo 'verbs: [' > hello.yaml; HELLO SAY; HELLO SAY
        second
        second
        warning: hello was not reloaded, and its last version stays: hello.yaml, line…
        $ rm hello.yaml; HELLO SAY; cp three hello.yaml; HELLO SAY
        second
        the third
        Reloaded hello 1.0.0.
        $ BINDING WATCH hello.yaml --stop; cp two hello.yaml; HELLO SAY
        the third
        """);
  }

  @Test
  void aJarIsReloadedUntilItsBindingIsRemoved() throws Exception {
    Bundles.saying(work, "hello", "1.0.0");
    Bundles.saying(work, "hello", "1.10.0");
    box.ok("cp hello-1.0.0.jar built.jar; BINDING WATCH built.jar --yes");
    assertThat(box.ok("HELLO SAY; mv hello-1.10.0.jar built.jar; HELLO SAY"))
        .isEqualTo("1.0.0\n1.10.0\n");
    assertThat(box.ok("BINDING REMOVE hello; mv hello-1.0.0.jar built.jar; BINDING WATCH | COUNT"))
        .isEqualTo("0\n");
    assertThat(installed()).isEmpty();
  }
}
