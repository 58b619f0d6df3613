package dev.bcl.tests.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CompletionTest extends InSandbox {
  private void bashScript(String program, String script) {
    Tools.require("bash");
    assumeTrue(
        Files.exists(Path.of("/usr/share/bash-completion/bash_completion")),
        "bash-completion is not installed");
    box.write(
        box.environment().get("XDG_DATA_HOME") + "/bash-completion/completions/" + program, script);
  }

  @Test
  void asksEachSourceInOrder() {
    Tools.require("man");
    box.program("tool", "");
    box.write("--file", "");
    assertThat(box.complete("tool --")).containsExactly("--file");
    box.write(
        "man/man1/tool.1",
        ".TH TOOL 1\n.SH OPTIONS\n.TP\n\\fB\\-m\\fR, \\fB\\-\\-man\\fR\nFrom the page.\n");
    box.env("MANPATH", box.directory().resolve("man").toString());
    assertThat(box.complete("tool --")).containsExactly("--man");
    bashScript("tool", "complete -W '--bash other' tool\n");
    assertThat(box.complete("tool --")).containsExactly("--bash");
    box.answer(
        "carapace",
        "tool export tool --",
        new Result(0, "{\"nospace\": \"\", \"values\": [{\"value\": \"--carapace\"}]}", ""));
    assertThat(box.complete("tool --")).containsExactly("--carapace");
    onPath("tool.sh", "_tool() { COMPREPLY=(--script); }; complete -F _tool tool\n");
    onPath(
        "tool.command.json",
        "{\"executable\": \"tool\", \"tabCompletion\": {\"script\": {\"bash\": \"tool.sh\"}}}");
    assertThat(box.complete("tool --")).containsExactly("--script");
    box.ok("PARSER DISABLE tool");
    assertThat(box.complete("tool --")).containsExactly("--file");
  }

  @Test
  void aManifestsCommandGetsTheLineAndTheCursor() {
    box.answer(
        "tool",
        "complete tool '{cursorPosition}' gr 26",
        new Result(0, "group\tManage groups\ngraph\nvm\n", ""));
    onPath(
        "tool.command.json",
        """
        {"executable": "tool", "tabCompletion": {"command": {"executable": "tool", "arguments": ["complete", "{commandLine}", "{cursorPosition}"]}}}
        """);
    assertThat(box.complete("tool '{cursorPosition}' gr"))
        .containsExactlyInAnyOrder("group", "graph");
  }

  @Test
  void halfTypedTextIsNeverRun() {
    box.program("tool", "");
    bashScript(
        "tool",
        "_tool() { eval \"eval : $COMP_LINE\"; COMPREPLY=(answered); }; complete -F _tool tool\n");
    assertThat(box.complete("tool '$(touch ran)' '; touch ran' a")).containsExactly("answered");
    box.complete("tool 'a`touch ran`");
    assertThat(box.directory().resolve("ran")).doesNotExist();
  }

  @Test
  void aSourceThatHangsIsLeftBehind() {
    box.program("tool", "exec sleep 600");
    onPath(
        "tool.command.json",
        "{\"executable\": \"tool\", \"tabCompletion\": {\"command\": {\"executable\": \"tool\"}}}");
    box.write("notes", "");
    assertThat(box.complete("tool no")).containsExactly("notes");
  }

  @Test
  void usesTheMachinesScripts() {
    Tools.require("git");
    bashScript("unused", "");
    box.sh(
        "git init -q -b main . && git -c user.name=a -c user.email=a@example.test commit -q --allow-empty -m one && git branch topic");
    assertThat(box.complete("git checko")).containsExactly("checkout");
    assertThat(box.complete("git switch to")).containsExactly("topic");
    assertThat(box.complete("git log --date=rel")).containsExactly("--date=relative");
  }

  @Test
  void offersWhatCanBeRemovedOrTrusted() {
    box.program("greet-json", "");
    box.ok(
        "DEFAULTS SET docker run --rm; PARSER ADD pets list --format csv; VIEW SET pets name; VIEW ENABLE df");
    assertThat(box.complete("DEFAULTS REMOVE docker r")).containsExactly("run");
    assertThat(box.complete("PARSER REMOVE p")).containsExactly("pets");
    assertThat(box.complete("VIEW REMOVE p")).containsExactly("pets");
    assertThat(box.complete("VIEW DISABLE d")).containsExactly("df");
    assertThat(box.complete("VIEW SET docker-p")).containsExactly("docker-ps");
    assertThat(box.complete("PARSER TRUST gre")).containsExactly("greet-json");
  }

  @Test
  void offersKnownSshHosts() {
    box.program("ssh", "");
    box.write(box.home() + "/.ssh/config", "Host zeta zone-* !zoo\nInclude more/*.conf config\n");
    box.write(box.home() + "/.ssh/more/a.conf", "host=zebra # striped\n");
    box.write(
        box.home() + "/.ssh/known_hosts",
        "[zinc]:2222,zulu ssh-ed25519 AAAA\n|1|z=|z= ssh-ed25519 AAAA\n@revoked zap ssh-rsa AAAA\n");
    assertThat(box.complete("ssh -p 22 z"))
        .containsExactlyInAnyOrder("zeta", "zebra", "zinc", "zulu");
    assertThat(box.complete("ssh me@zi")).containsExactly("me@zinc");
  }
}
