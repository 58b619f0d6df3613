package dev.bcl.tests.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import dev.bcl.testkit.Transcripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A sandbox whose package managers are real, but act on throw-away folders and offline sources. Its
 * PATH hides the managers that were not asked for, so nothing of the machine's own is seen or
 * changed.
 */
final class World implements AutoCloseable {
  private static final Pattern MANAGERS =
      Pattern.compile("apt.*|npm|pip[x\\d.]*|cargo|go|snap|brew|sudo");
  private static final Map<String, List<String>> PROGRAMS =
      Map.of(
          "apt",
          List.of("apt", "apt-get", "apt-cache", "apt-mark", "dpkg-deb"),
          "npm",
          List.of("npm", "node"),
          "pip",
          List.of(),
          "pipx",
          List.of("pipx"),
          "cargo",
          List.of("cargo", "rustc", "cc"),
          "go",
          List.of("go"));

  final Sandbox box;
  private final Path root;

  World(Path folder, String... managers) throws IOException {
    box = Sandbox.in(folder);
    root = box.home().getParent();
    assumeTrue(root.toString().matches("[\\w/.-]+"), "the worlds need a plain path");
    Path tools = Files.createDirectory(root.resolve("tools"));
    for (String manager : managers) {
      for (String program : PROGRAMS.get(manager)) {
        Files.createSymbolicLink(tools.resolve(program), Tools.require(program));
      }
    }
    for (String system : List.of("/usr/bin", "/bin", "/usr/sbin")) {
      link(Path.of(system), tools);
    }
    box.env("PATH", box.bin() + ":" + tools)
        .env(
            "RUSTUP_HOME",
            System.getenv().getOrDefault("RUSTUP_HOME", System.getenv("HOME") + "/.rustup"));
    List<String> languages = Stream.of(managers).filter(manager -> !manager.equals("apt")).toList();
    if (languages.stream().anyMatch(Set.of("pip", "pipx", "go")::contains)) {
      assumeTrue(
          box.exec(List.of("/bin/sh", "-c", "python3 -c 'import pip, venv'")).exitCode() == 0,
          "the system's Python has no pip");
    }
    if (languages.size() < managers.length) {
      enter("apt-world", "");
      box.sh("cp -a " + root + "/apt-world " + root + "/apt-start");
    }
    if (!languages.isEmpty()) {
      enter("package-world", String.join(" ", languages));
    }
    box.env("PATH", box.bin() + ":" + box.environment().get("PATH"))
        .env("WORLD", root.resolve("package-world").toString());
  }

  private static void link(Path folder, Path tools) throws IOException {
    try (Stream<Path> programs = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path program : programs.toList()) {
        Path link = tools.resolve(program.getFileName());
        if (!MANAGERS.matcher(program.getFileName().toString()).matches()
            && !Files.isSymbolicLink(link)) {
          Files.createSymbolicLink(link, program);
        }
      }
    }
  }

  private void enter(String script, String arguments) {
    Tools.require("bash");
    box.env("SCRIPT", Transcripts.resource(World.class, script).toString());
    String variables =
        box.exec(
                List.of(
                    "/bin/sh",
                    "-c",
                    "bash -c 'eval \"$(bash \"$SCRIPT\" "
                        + root.resolve(script)
                        + " "
                        + arguments
                        + ")\" && env -0' 2> "
                        + root
                        + "/log || cat "
                        + root
                        + "/log"))
            .stdout();
    assertThat(variables)
        .as("the variables of " + script)
        .contains(root.resolve(script) + "/")
        .endsWith("\0");
    for (String variable : variables.split("\0")) {
      String[] pair = variable.split("=", 2);
      if (!Set.of("PWD", "OLDPWD", "SHLVL", "_").contains(pair[0])) {
        box.env(pair[0], pair[1]);
      }
    }
  }

  /** Puts apt's packages back as they were at first, and takes the stand-ins away. */
  void resetApt() {
    box.sh("cd " + root + " && rm -rf apt-world bin/* && cp -a apt-start apt-world");
  }

  /** Puts a stand-in for sudo on PATH, which elevates nothing and keeps the world's variables. */
  void pretendSudo() {
    box.program("sudo", "exec \"$@\"");
  }

  /** Makes a program obey file modes, even if the tests run as root. */
  void withoutPrivilege(String program) {
    if (box.sh("id -u").strip().equals("0")) {
      String drop =
          Tools.require("setpriv") + " --bounding-set -dac_override --inh-caps -dac_override ";
      assumeTrue(
          box.exec(List.of("/bin/sh", "-c", drop + "true")).exitCode() == 0,
          "privileges cannot be dropped here");
      box.program(program, "exec " + drop + box.sh("command -v " + program).strip() + " \"$@\"");
    }
  }

  /** Runs a transcript. */
  void check(String transcript) {
    Transcripts.check(box, transcript);
  }

  /** Runs a command, and gives the id of the problem that was recognised in it. */
  String problemOf(String command) {
    box.run(command);
    return box.ok("!!.problem").strip();
  }

  /** What a command prints on both streams. */
  String said(String command) {
    Result result = box.run(command);
    return result.stdout() + result.stderr();
  }

  /** JUnit would log a warning for each link that leads out of its folder. */
  @Override
  public void close() {
    box.close();
    box.sh("find " + root + " -type l -delete");
  }
}
