package dev.bcl.packages.cargo;

import dev.bcl.api.Context;
import dev.bcl.api.text.TextDecoding;
import dev.bcl.api.value.Value;
import dev.bcl.packages.manager.Installed;
import dev.bcl.packages.query.Documents;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** A folder that cargo installs into, with its record of what is there. */
final class InstallRoot {
  /** The detail that holds the options a package was built with, separated by spaces. */
  static final String BUILD_OPTIONS = "options";

  private InstallRoot() {}

  /** In the order of cargo-install(1): the variable, the configuration, cargo's home. */
  static Path usual(Context context) throws IOException {
    Optional<String> named = context.variable("CARGO_INSTALL_ROOT");
    if (named.isPresent()) {
      return context.path(named.get());
    }
    Path home =
        context.variable("CARGO_HOME").map(context::path).orElse(context.home().resolve(".cargo"));
    for (Path file : List.of(home.resolve("config"), home.resolve("config.toml"))) {
      // The TOML reader is slow to start, and few have this key.
      if (Files.isRegularFile(file) && TextDecoding.read(file).contains("install")) {
        String root = Documents.text(Documents.in(context, "toml", file), "install", "root");
        return root.isEmpty() ? home : Folders.parent(home).resolve(root);
      }
    }
    return home;
  }

  static List<Installed> installed(Path root, Context context) throws IOException {
    Value installs =
        Documents.at(Documents.in(context, "json", root.resolve(".crates2.json")), "installs");
    List<Installed> packages = new ArrayList<>();
    for (String key : Documents.texts(installs)) {
      String[] nameVersionSource = key.split(" ", 3);
      if (nameVersionSource.length == 3) {
        Value install = Documents.at(installs, key);
        List<Path> programs =
            Documents.texts(Documents.at(install, "bins")).stream()
                .map(root.resolve("bin")::resolve)
                .filter(Folders::isProgram)
                .toList();
        boolean fromDefaultRegistry =
            nameVersionSource[2].startsWith("(registry+")
                && nameVersionSource[2].contains("/rust-lang/");
        packages.add(
            Installed.of(nameVersionSource[0], nameVersionSource[1], programs)
                .markedIf(!fromDefaultRegistry, Installed.Mark.LOCAL)
                .with(BUILD_OPTIONS, options(install)));
      }
    }
    return packages;
  }

  private static String options(Value install) {
    StringJoiner options = new StringJoiner(" ");
    List<String> features = Documents.texts(Documents.at(install, "features"));
    if (!features.isEmpty()) {
      options.add("--features=" + String.join(",", features));
    }
    for (String flag : List.of("all_features", "no_default_features")) {
      if (Documents.text(install, flag).equals("true")) {
        options.add("--" + flag.replace('_', '-'));
      }
    }
    return options.toString();
  }
}
