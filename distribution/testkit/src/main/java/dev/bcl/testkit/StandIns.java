package dev.bcl.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Programs that answer known arguments from files, and note each call. */
final class StandIns {
  private final Path bin;
  private final Path store;
  private final Map<String, Map<String, String>> branches = new HashMap<>();

  StandIns(Path bin, Path store) {
    this.bin = bin;
    this.store = store;
  }

  void answer(String program, String arguments, byte[] stdout, byte[] stderr, int status)
      throws IOException {
    Map<String, String> known = branches.computeIfAbsent(program, name -> new LinkedHashMap<>());
    known.put(
        arguments,
        "command -p cat "
            + kept(stdout)
            + "; command -p cat "
            + kept(stderr)
            + " >&2; exit "
            + status);
    var script = new StringBuilder("#!/bin/sh\n");
    script
        .append("printf '%s\\0' \"$*\" >> ")
        .append(Processes.quote(log(program).toString()))
        .append("\ncase \"$*\" in\n");
    known.forEach(
        (words, reply) ->
            script.append(Processes.quote(words)).append(") ").append(reply).append(";;\n"));
    script.append(
        "esac\nprintf 'the stand-in for %s has no answer to: %s\\n' \"${0##*/}\" \"$*\" >&2\nexit 99\n");
    program(program, script.toString());
  }

  Path program(String name, String script) throws IOException {
    Path file =
        Files.writeString(
            bin.resolve(name), script.startsWith("#!") ? script : "#!/bin/sh\n" + script);
    if (!file.toFile().setExecutable(true)) {
      throw new IOException("cannot make " + file + " executable");
    }
    return file;
  }

  List<String> calls(String program) throws IOException {
    if (!Files.exists(log(program))) {
      return List.of();
    }
    List<String> calls = List.of(Files.readString(log(program)).split("\0", -1));
    return calls.subList(0, calls.size() - 1);
  }

  private Path log(String program) {
    return store.resolve(program + ".calls");
  }

  private String kept(byte[] content) throws IOException {
    return Processes.quote(
        Files.write(Files.createTempFile(store, "answer", ""), content).toString());
  }
}
