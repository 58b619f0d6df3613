package dev.bcl.config.files;

import dev.bcl.api.BclException;
import dev.bcl.config.syntax.Format;
import dev.bcl.config.syntax.SharedDecoder;
import dev.bcl.config.syntax.json.JsonFormat;
import dev.bcl.config.syntax.lines.EnvFormat;
import dev.bcl.config.syntax.lines.GitFormat;
import dev.bcl.config.syntax.lines.IniDialect;
import dev.bcl.config.syntax.lines.IniFormat;
import dev.bcl.config.syntax.lines.PropertiesFormat;
import dev.bcl.config.syntax.lines.RegFormat;
import dev.bcl.config.syntax.toml.TomlFormat;
import dev.bcl.config.syntax.yaml.YamlFormat;
import dev.bcl.config.tree.Trees;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Knows each file format by its name, by a file's name and by a file's content. */
public final class Formats {
  /** The words for {@code --format}. */
  public static final List<String> NAMES =
      List.of(
          "toml",
          "yaml",
          "json",
          "vscode",
          "properties",
          "env",
          "reg",
          "git",
          "ini",
          "php",
          "mysql",
          "npm",
          "python",
          "samba",
          "systemd",
          "desktop",
          "editorconfig");

  /**
   * Patterns for a lower-case folder and file name, joined by a slash. The first that fits counts.
   */
  private static final List<Map.Entry<String, String>> BY_FILE_NAME =
      List.of(
          Map.entry("(\\.vscode|user)/settings\\.json", "vscode"),
          Map.entry(".*\\.toml|.*/(cargo\\.lock|pipfile)|\\.cargo/config", "toml"),
          Map.entry(".*\\.ya?ml|.*/\\.(clang-format|clang-tidy|condarc)|\\.kube/config", "yaml"),
          Map.entry(".*\\.(jsonc?|code-workspace|sublime-settings|babelrc)", "json"),
          Map.entry(".*\\.properties", "properties"),
          Map.entry(".*\\.env(rc)?|.*/\\.env[.-].*|.*/os-release|default/[^.]*", "env"),
          Map.entry(".*\\.reg", "reg"),
          Map.entry(".*(gitconfig(\\.\\w+)?|\\.gitmodules)|.*git/config(\\.worktree)?", "git"),
          Map.entry(
              ".*/(php[^/]*\\.ini(-\\w+)?|\\.user\\.ini)|(php[^/]*|mods-available)/.*\\.ini",
              "php"),
          Map.entry(".*\\.cnf|.*/my\\.ini", "mysql"),
          Map.entry(".*npmrc", "npm"),
          Map.entry(
              ".*/((tox|pytest|mypy|alembic|pip)\\.ini|pip\\.conf|(setup|ansible)\\.cfg|\\.?(flake8|coveragerc|pylintrc|pypirc))|\\.aws/(config|credentials)",
              "python"),
          Map.entry(".*/smb\\.conf", "samba"),
          Map.entry(
              ".*\\.(service|socket|timer|mount|automount|target|path|slice|swap|network|netdev|link|container)|(systemd|.*\\.(service|socket|timer)\\.d)/.*\\.conf",
              "systemd"),
          Map.entry(".*\\.(desktop|directory)|.*/mimeapps\\.list", "desktop"),
          Map.entry(".*\\.editorconfig", "editorconfig"),
          Map.entry(".*\\.ini", "ini"));

  private Formats() {}

  /** The format that a file's name shows, past an ending such as .example or .bak. */
  public static Optional<String> byName(Path file) {
    Path folder = file.getParent();
    String name =
        ((folder == null ? "" : Objects.toString(folder.getFileName(), ""))
                + "/"
                + file.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceFirst("(?<!/)(\\.(example|sample|dist|template|bak|orig|old)|~)$", "");
    return BY_FILE_NAME.stream()
        .filter(rule -> name.matches(rule.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The first format that the text looks like and reads as. */
  static Optional<Format> byContent(
      String fileName, SavedText saved, Function<String, SharedDecoder> decoders) {
    List<String> lines =
        saved
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.matches("([#;]|//).*"))
            .toList();
    if (lines.isEmpty() || saved.text().contains("\0")) {
      return Optional.empty();
    }
    String first = lines.get(0);
    boolean headed = lines.stream().anyMatch(line -> line.matches("\\[[^\\[\\]]+\\]\\s*([#;].*)?"));
    boolean assigns =
        lines.stream().filter(line -> line.matches("\\[.*|[^=<]+=.*")).count() * 2 > lines.size();
    Map<String, Boolean> looks = new LinkedHashMap<>();
    looks.put("reg", first.startsWith("Windows Registry Editor") || first.equals("REGEDIT4"));
    looks.put("json", first.matches("([{\\[]|/\\*).*"));
    looks.put("env", first.matches("(export )?[A-Z_][A-Z0-9_]*=.*") && !headed);
    looks.put("toml", true);
    looks.put(
        "git",
        headed
            && lines.stream()
                .anyMatch(line -> line.matches("\\[(core|user|alias|\\w+ \".*\")\\]")));
    looks.put("systemd", first.equals("[Unit]") || first.equals("[Service]"));
    looks.put("desktop", first.equals("[Desktop Entry]"));
    looks.put("php", first.equals("[PHP]"));
    looks.put("yaml", first.matches("(---|%YAML|- |\\{|[^=\\[]+:( |$)).*"));
    looks.put("ini", headed && (assigns || first.startsWith("[")));
    looks.put(
        "env-like", assigns && lines.stream().allMatch(line -> line.matches("(export )?\\w+=.*")));
    looks.put("ini-like", assigns);
    return looks.keySet().stream()
        .filter(name -> looks.getOrDefault(name, false))
        .map(name -> named(name.replace("-like", ""), fileName, saved, decoders))
        .filter(format -> reads(format, saved.text()))
        .findFirst();
  }

  private static boolean reads(Format format, String text) {
    try {
      return Trees.isContainer(format.read(text));
    } catch (BclException otherFormat) {
      return false;
    }
  }

  static Format named(
      String name, String fileName, SavedText saved, Function<String, SharedDecoder> decoders) {
    return switch (name) {
      case "toml" -> new TomlFormat(decoders.apply(name));
      case "yaml" -> new YamlFormat(decoders.apply(name));
      case "json", "vscode" -> new JsonFormat(fileName, name.equals("vscode"));
      case "properties" ->
          new PropertiesFormat(
              fileName,
              saved.isLegacy()
                  || saved.text().contains("\\u")
                  || saved.text().chars().allMatch(c -> c <= '~'));
      case "env" -> new EnvFormat(fileName);
      case "reg" -> new RegFormat(fileName, saved.text().startsWith("REGEDIT4"));
      case "git" -> new GitFormat(fileName);
      default -> new IniFormat(IniDialect.valueOf(name.toUpperCase(Locale.ROOT)), fileName);
    };
  }
}
