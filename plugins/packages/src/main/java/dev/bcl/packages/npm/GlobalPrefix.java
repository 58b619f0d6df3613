package dev.bcl.packages.npm;

import dev.bcl.api.Context;
import dev.bcl.api.plan.NativeCommand;
import dev.bcl.api.text.TextDecoding;
import dev.bcl.packages.manager.Queries;
import dev.bcl.packages.query.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds npm's global prefix. Starting npm to ask takes longer than all else in a listing, so that
 * is left for where it is configured.
 */
final class GlobalPrefix {
  private static final Pattern VARIABLE =
      Pattern.compile("(?i)npm_config_(prefix|\\w*config)|prefix|destdir");
  private static final Pattern SETTING = Pattern.compile("prefix|config");

  private GlobalPrefix() {}

  static Path of(Context context) {
    return context
        .variable("npm_config_prefix")
        .or(() -> context.variable("NPM_CONFIG_PREFIX"))
        .filter(given -> !given.startsWith("~"))
        .map(context::path)
        .or(() -> unconfigured(context))
        .orElseGet(
            () ->
                context.path(
                    Queries.output(context, NativeCommand.of("npm", "prefix", "--global"))
                        .strip()));
  }

  /**
   * The default, node's own prefix, provided that npm lies there and nothing could name another.
   */
  private static Optional<Path> unconfigured(Context context) {
    if (context.environment().keySet().stream()
        .anyMatch(name -> VARIABLE.matcher(name).matches())) {
      return Optional.empty();
    }
    return context
        .findProgram("node")
        .map(node -> Folders.parent(Folders.parent(Folders.real(node))))
        .filter(
            prefix -> {
              Path npm = prefix.resolve("lib/node_modules/npm");
              return context
                      .findProgram("npm")
                      .map(Folders::real)
                      .equals(Optional.of(npm.resolve("bin/npm-cli.js")))
                  && Stream.of(
                          context.home().resolve(".npmrc"),
                          prefix.resolve("etc/npmrc"),
                          npm.resolve("npmrc"))
                      .noneMatch(GlobalPrefix::mayMoveIt);
            });
  }

  private static boolean mayMoveIt(Path settings) {
    try {
      return Files.exists(settings) && SETTING.matcher(TextDecoding.read(settings)).find();
    } catch (IOException unreadable) {
      return true;
    }
  }
}
