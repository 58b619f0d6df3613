package dev.bcl.config.applications;

import dev.bcl.api.Context;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The applications that are known by name. */
enum Application {
  GIT("git", "git"),
  NPM("npm", "npm"),
  PIP("python", "pip", "pip3"),
  CARGO("toml", "cargo"),
  DOCKER("json", "docker"),
  VSCODE("vscode", "code", "vs-code", "vs code"),
  BCL("properties");

  final String format;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> otherNames;

  Application(String format, String... otherNames) {
    this.format = format;
    this.otherNames = List.of(otherNames);
  }

  static Optional<Application> called(String word) {
    return Stream.of(values())
        .filter(
            known ->
                known.label().equalsIgnoreCase(word)
                    || known.otherNames.stream().anyMatch(word::equalsIgnoreCase))
        .findFirst();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the user's file is where a login is kept. */
  boolean holdsTokens() {
    return this == NPM || this == DOCKER;
  }

  boolean isInstalled(Context context) {
    return this == BCL
        || otherNames.stream().anyMatch(program -> context.findProgram(program).isPresent());
  }
}
