package dev.bcl.packages.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.Queries;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Python that the pip on PATH installs into. A short script asks it, since pip itself is slow
 * to start and names no executables.
 *
 * @param kind {@code venv}, {@code managed} or {@code plain}
 * @param scripts where executables go
 */
record Python(String kind, Path scripts, List<Installed> packages) {
  /** The detail that holds the folder of a package's modules. */
  static final String SITE = "site";

  private static final Pattern INTERPRETER =
      Pattern.compile("#! ?(/\\S*/(?:python|pypy)[\\d.]*)\\s");
  private static final int LONGEST_FIRST_LINE = 512;

  static Optional<Path> pip(Context context) {
    return context.findProgram("pip").or(() -> context.findProgram("pip3"));
  }

  static Python of(Context context) {
    List<String[]> records =
        run(List.of(), context).stream().map(line -> line.split("\t", -1)).toList();
    String[] header =
        records.stream()
            .filter(fields -> fields.length == 3 && fields[0].equals("python"))
            .findFirst()
            .orElseThrow(() -> BclException.failure("its Python did not describe itself"));
    return new Python(
        header[1],
        context.path(header[2]),
        records.stream()
            .filter(fields -> fields.length >= 5 && fields[0].equals("package"))
            .map(fields -> installed(fields, context))
            .toList());
  }

  /** The installed packages that need this one. */
  static List<String> dependents(String name, Context context) {
    return run(List.of(name), context).stream().distinct().sorted().toList();
  }

  private static Installed installed(String[] fields, Context context) {
    return Installed.of(
            fields[1],
            fields[2],
            Stream.of(fields).skip(5).map(context::path).filter(Folders::isProgram).toList())
        .with(SITE, fields[4])
        .markedIf(
            !fields[3].contains("REQUESTED")
                || Set.of("pip", "setuptools", "wheel").contains(fields[1]),
            Installed.Mark.INCIDENTAL)
        .markedIf(fields[3].contains("direct_url"), Installed.Mark.LOCAL);
  }

  private static List<String> run(List<String> arguments, Context context) {
    try (InputStream script = requireNonNull(Python.class.getResourceAsStream("inventory.py"))) {
      return Queries.output(
              context,
              NativeCommand.of(interpreter(context), "-")
                  .args(arguments)
                  .input(new String(script.readAllBytes(), UTF_8)))
          .lines()
          .toList();
    } catch (IOException e) {
      throw BclException.failure("cannot read pip", e);
    }
  }

  /** The one on pip's first line, or else the one beside it, as with pyenv's shims. */
  private static String interpreter(Context context) throws IOException {
    Path pip = pip(context).orElseThrow(() -> BclException.failure("pip is not on PATH"));
    try (InputStream in = Files.newInputStream(pip)) {
      Matcher first = INTERPRETER.matcher(new String(in.readNBytes(LONGEST_FIRST_LINE), UTF_8));
      return first.lookingAt()
          ? first.group(1)
          : Stream.of("python3", "python", "python.exe", "../python.exe")
              .map(pip::resolveSibling)
              .filter(Folders::isProgram)
              .map(Path::toString)
              .findFirst()
              .orElse("python3");
    }
  }
}
