package dev.bcl.packages.apt;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.manager.Queries;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What dpkg has installed. */
final class Dpkg {
  private static final String FIELDS =
      "${Package}\\t${Architecture}\\t${Version}\\t${db:Status-Abbrev}\\t${Priority}\\t${Essential}\\n";

  private Dpkg() {}

  static Path root(Context context) {
    return context.path(context.variable("DPKG_ROOT").orElse("/"));
  }

  static Path database(Context context) {
    return context
        .variable("DPKG_ADMINDIR")
        .map(context::path)
        .orElseGet(() -> root(context).resolve("var/lib/dpkg"));
  }

  static List<Installed> installed(Context context) throws IOException {
    List<String[]> rows = new ArrayList<>();
    String ownArchitecture = "";
    for (String line :
        Queries.output(context, NativeCommand.of("dpkg-query", "-W", "-f", FIELDS))
            .split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      // The status is what is wanted, then what is: n for not installed, c for configuration files
      // only.
      if (fields.length == 6 && fields[3].length() > 1 && "nc".indexOf(fields[3].charAt(1)) < 0) {
        rows.add(fields);
        ownArchitecture = fields[0].equals("dpkg") ? fields[1] : ownArchitecture;
      }
    }
    Map<String, String> byList = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String[] row : rows) {
      boolean foreign =
          !ownArchitecture.isEmpty() && !row[1].equals(ownArchitecture) && !row[1].equals("all");
      String name = foreign ? row[0] + ":" + row[1] : row[0];
      names.add(name);
      byList.put(row[0], name);
      byList.put(row[0] + ":" + row[1], name);
    }
    Map<String, List<Path>> executables = new FileLists(byList, context).executables();
    List<Installed> packages = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      packages.add(
          Installed.of(names.get(i), row[2], executables.getOrDefault(names.get(i), List.of()))
              .markedIf(row[3].charAt(0) == 'h', Installed.Mark.HELD)
              .markedIf(
                  row[4].equals("required") || row[4].equals("important") || row[5].equals("yes"),
                  Installed.Mark.INCIDENTAL));
    }
    return packages;
  }

  /**
   * The packages on hold, each by its plain name and with its architecture. apt-mark takes a second
   * to tell the same.
   */
  static List<String> held(Context context) {
    return Queries.output(
            context,
            NativeCommand.of(
                "dpkg-query",
                "-W",
                "-f",
                "${db:Status-Want} ${Package} ${Package}:${Architecture}\\n"))
        .lines()
        .filter(line -> line.startsWith("hold "))
        .flatMap(line -> Stream.of(line.split(" ", -1)).skip(1))
        .toList();
  }

  /** The package of the first file that has one. A file under /usr may be recorded without it. */
  static Optional<String> packageOf(List<Path> files, Context context) {
    Path root = Folders.real(root(context));
    List<String> paths =
        files.stream()
            .filter(file -> file.startsWith(root))
            .map(file -> "/" + root.relativize(file))
            .flatMap(path -> Stream.of(path, path.replaceFirst("^/usr(?=/(s?bin|lib))", "")))
            .distinct()
            .toList();
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    List<String> lines =
        Queries.ask(
                context,
                NativeCommand.of("dpkg-query", "-S")
                    .args(
                        paths.stream()
                            .map(path -> path.replaceAll("[*?\\[\\\\]", "\\\\$0"))
                            .toList()))
            .lines();
    return paths.stream()
        .flatMap(
            path ->
                lines.stream()
                    .filter(
                        line ->
                            line.endsWith(": " + path) && !line.matches("(local )?diversion .*")))
        .map(line -> line.split("[:,]", 2)[0])
        .findFirst();
  }
}
