package dev.bcl.console.expansion;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.bcl.console.session.Cancellation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Matches file names as bash does with {@code globstar}. A backslash escapes the next character.
 */
public final class Glob {
  private static final Map<String, String> CLASSES =
      Map.of(
          "alpha",
          "\\p{L}",
          "digit",
          "0-9",
          "alnum",
          "\\p{L}0-9",
          "upper",
          "\\p{Lu}",
          "lower",
          "\\p{Ll}",
          "space",
          "\\s",
          "blank",
          " \\t",
          "punct",
          "[:punct:]",
          "xdigit",
          "0-9a-fA-F");

  private final Path base;
  private final Cancellation cancellation;
  private final Set<String> found = new TreeSet<>();
  private final Map<String, com.google.re2j.Pattern> compiled = new HashMap<>();

  Glob(Path base, Cancellation cancellation) {
    this.base = base;
    this.cancellation = cancellation;
  }

  /** Whether a pattern has anything in it that matches more than itself. */
  public static boolean isPattern(String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      char next = pattern.charAt(i);
      if (next == '*' || next == '?' || (next == '[' && pattern.indexOf(']', i + 2) > 0)) {
        return true;
      }
      i += next == '\\' ? 1 : 0;
    }
    return false;
  }

  /** Text as a pattern that matches only itself. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      escaped.append("*?[]\\!^-".indexOf(text.charAt(i)) >= 0 ? "\\" : "").append(text.charAt(i));
    }
    return escaped.toString();
  }

  /** The matching paths in order, spelled as the pattern spells them. */
  Set<String> matches(String pattern) {
    descend("", List.of(pattern.split("/", -1)));
    return found;
  }

  private void descend(String prefix, List<String> segments) {
    cancellation.check();
    String segment = segments.get(0);
    List<String> rest = segments.subList(1, segments.size());
    if (!isPattern(segment)) {
      visit(prefix + segment.replaceAll("\\\\(.)", "$1"), rest);
      return;
    }
    boolean recursive = segment.equals("**");
    if (recursive) {
      descend(prefix, rest.isEmpty() ? List.of("") : rest);
    }
    com.google.re2j.Pattern names = compiled.computeIfAbsent(segment, Glob::compile);
    for (String name :
        Objects.requireNonNullElse(base.resolve(prefix).toFile().list(), new String[0])) {
      if ((name.startsWith(".") && !segment.startsWith(".")) || !names.matches(name)) {
        continue;
      }
      if (!recursive || rest.isEmpty()) {
        visit(prefix + name, rest);
      }
      if (recursive && Files.isDirectory(base.resolve(prefix + name), NOFOLLOW_LINKS)) {
        descend(prefix + name + "/", segments);
        if (rest.isEmpty()) {
          found.remove(prefix + name + "/");
        }
      }
    }
  }

  private void visit(String path, List<String> rest) {
    if (!rest.isEmpty()) {
      if (Files.isDirectory(base.resolve(path + "/"))) {
        descend(path + "/", rest);
      }
    } else if (!path.isEmpty() && Files.exists(base.resolve(path), NOFOLLOW_LINKS)) {
      found.add(path);
    }
  }

  private static com.google.re2j.Pattern compile(String segment) {
    StringBuilder regex = new StringBuilder("(?s)");
    for (int i = 0; i < segment.length(); i += Character.charCount(segment.codePointAt(i))) {
      char next = segment.charAt(i);
      int close = next == '[' ? closingBracket(segment, i) : -1;
      if (next == '*' || next == '?') {
        regex.append(next == '*' ? ".*" : ".");
      } else if (close > 0) {
        regex.append(set(segment.substring(i + 1, close)));
        i = close;
      } else {
        i += next == '\\' && i + 1 < segment.length() ? 1 : 0;
        regex.append(literal(segment.codePointAt(i)));
      }
    }
    try {
      return com.google.re2j.Pattern.compile(regex.toString());
    } catch (com.google.re2j.PatternSyntaxException backwardsRange) {
      return com.google.re2j.Pattern.compile("/");
    }
  }

  private static int closingBracket(String segment, int open) {
    int first =
        open + (segment.startsWith("!", open + 1) || segment.startsWith("^", open + 1) ? 2 : 1);
    for (int i = first; i < segment.length(); i++) {
      if (segment.startsWith("[:", i) && segment.indexOf(":]", i + 2) > 0) {
        i = segment.indexOf(":]", i + 2) + 1;
      } else if (segment.charAt(i) == ']' && i > first) {
        return i;
      } else if (segment.charAt(i) == '\\') {
        i++;
      }
    }
    return -1;
  }

  private static String set(String inside) {
    boolean negated = inside.startsWith("!") || inside.startsWith("^");
    StringBuilder regex = new StringBuilder(negated ? "[^" : "[");
    for (int i = negated ? 1 : 0;
        i < inside.length();
        i += Character.charCount(inside.codePointAt(i))) {
      int classEnd = inside.startsWith("[:", i) ? inside.indexOf(":]", i + 2) : -1;
      if (classEnd > 0) {
        regex.append(CLASSES.getOrDefault(inside.substring(i + 2, classEnd), "/"));
        i = classEnd + 1;
      } else if (inside.charAt(i) == '-') {
        regex.append('-');
      } else {
        i += inside.charAt(i) == '\\' && i + 1 < inside.length() ? 1 : 0;
        regex.append(literal(inside.codePointAt(i)));
      }
    }
    return regex.append(']').toString();
  }

  private static String literal(int character) {
    return "\\x{" + Integer.toHexString(character) + "}";
  }
}
