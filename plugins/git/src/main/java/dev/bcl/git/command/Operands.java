package dev.bcl.git.command;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.verb.Argument;
import dev.bcl.api.verb.Call;
import dev.bcl.api.verb.ParameterType;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps a user's paths and names from being read as options, patterns or refspecs. */
public final class Operands {
  /** A name or a revision. */
  public static final ParameterType<String> REF =
      ParameterType.TEXT.map("name", text -> Optional.of(ref(text)));

  private static final Pattern PATTERN = Pattern.compile("^:|[*?\\[\\\\]");
  private static final Pattern REMOTE =
      Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]*://|^[^/\\\\:]{2,}:");

  private Operands() {}

  /** The name or revision, refused if git could take it for an option. */
  public static String ref(String word) {
    if (word.isEmpty()) {
      throw BclException.usage("an empty word names no branch, tag or commit");
    }
    if (word.startsWith("-")) {
      throw BclException.usage(
              "\"" + word + "\" starts with a dash, so it names no branch, tag or commit")
          .at(word);
    }
    return word;
  }

  /** The instances of a call, each checked by {@link #ref}. */
  public static List<String> refs(Call call) {
    return call.instances().stream().map(instance -> ref(name(instance))).toList();
  }

  /**
   * The text of an instance of COMMIT or BRANCH. A repository's row has a name too, but is none.
   */
  public static String name(Argument instance) {
    if (instance.row().filter(row -> row.types().contains("repo")).isPresent()) {
      throw BclException.usage("a repository names no branch or commit")
          .help(
              "COMMIT and BRANCH work in the repository of the working directory; cd there first.");
    }
    return instance.text();
  }

  /** The instance of a verb that can take at most one. */
  public static Optional<String> one(Call call, String what) {
    if (call.instances().size() > 1) {
      throw BclException.usage(
          "this takes one " + what + ", but " + call.instances().size() + " were given");
    }
    return call.instances().stream().map(Operands::name).findFirst();
  }

  /** A branch as one side of a refspec, where a plus or a colon would force or delete. */
  public static String refspec(String branch) {
    if (branch.contains(":") || branch.contains("*")) {
      throw BclException.usage("\"" + branch + "\" is not the name of a branch").at(branch);
    }
    return branch.startsWith("+") || branch.startsWith("-") ? "refs/heads/" + branch : branch;
  }

  /** The pathspec that matches this path and nothing else. */
  public static String pathspec(String path) {
    return PATTERN.matcher(path).find() ? ":(literal)" + path : path;
  }

  /** A path as it was written, unless it comes from a response in another directory. */
  public static String path(Argument word, Context context) {
    if (word.text().isEmpty()) {
      throw BclException.usage("an empty word names no file");
    }
    return word.path().equals(context.path(word.text())) ? word.text() : word.path().toString();
  }

  /** The pathspecs of some paths. */
  public static List<String> pathspecs(List<Argument> words, Context context) {
    return words.stream().map(word -> pathspec(path(word, context))).toList();
  }

  /**
   * Whether a word is an address, as {@code https://host/x} or {@code me@host:x}, and no folder.
   */
  public static boolean isRemote(String word, Context context) {
    return REMOTE.matcher(word).find()
        && (word.contains("://") || !new File(context.directory().toFile(), word).exists());
  }
}
