package dev.bcl.bindings.publishing;

import dev.bcl.api.BclException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Fills in the templates of the distribution's Maven archetype, as Maven would. */
record JavaProject(String name, String group, Path product) {
  private static final String TEMPLATES = "archetype-resources/";
  private static final Pattern SOURCE =
      Pattern.compile("(src/(?:main|test)/(?:java|resources)/)(.*)");

  JavaProject {
    if (!name.matches("[A-Za-z][A-Za-z0-9]*([-_][A-Za-z0-9]+)*")) {
      throw BclException.usage(
              "a Java project's name is letters and digits, with dashes between them, and starts with a letter")
          .at(name);
    }
    if (!group.matches("[a-z][a-z0-9_]*(\\.[a-z][a-z0-9_]*)*")) {
      throw BclException.usage("the group must be a Java package name, such as org.example")
          .at(group);
    }
  }

  String noun() {
    return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
  }

  /** The text of each file, by its path in the project. */
  Map<String, String> files() throws IOException {
    // Java's keywords cannot be parts of a package's name.
    String javaPackage =
        Stream.of((group + "." + noun().toLowerCase(Locale.ROOT)).split("\\."))
            .map(part -> KEYWORDS.contains(part) ? part + "_" : part)
            .collect(Collectors.joining("."));
    Map<String, String> values =
        Map.of(
            "groupId",
            group,
            "artifactId",
            name,
            "version",
            "1.0.0",
            "package",
            javaPackage,
            "noun",
            noun(),
            "bclHome",
            product.toString().replace("&", "&amp;").replace("<", "&lt;"));
    Map<String, String> files = new TreeMap<>();
    try (var archetype = new ZipFile(archetype().toFile())) {
      for (ZipEntry entry :
          archetype.stream()
              .filter(each -> !each.isDirectory() && each.getName().startsWith(TEMPLATES))
              .toList()) {
        String path = entry.getName().substring(TEMPLATES.length());
        Matcher source = SOURCE.matcher(path);
        String template =
            new String(archetype.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        files.put(
            source.matches()
                ? source.group(1) + javaPackage.replace('.', '/') + "/" + source.group(2)
                : path,
            Pattern.compile("\\$\\{(\\w+)}")
                .matcher(template)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            values.getOrDefault(found.group(1), found.group()))));
      }
    }
    return files;
  }

  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract assert boolean break byte case catch char class const continue default do double else enum extends false final finally "
                  + "float for goto if implements import instanceof int interface long native new null package private protected public return short static "
                  + "strictfp super switch synchronized this throw throws transient true try void volatile while")
              .split(" "));

  private Path archetype() throws IOException {
    Path folder = product.resolve("repository/dev/bcl/bcl-archetype");
    if (!Files.isDirectory(folder)) {
      throw BclException.failure("this copy of BCL lacks " + folder);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".jar"))
          .max(Comparator.naturalOrder())
          .orElseThrow(() -> new NoSuchFileException(folder.toString()));
    }
  }
}
