package dev.bcl.git.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A repository as its files show it. Nothing here starts a program, so it is quick however large
 * the repository is, and safe in a stranger's folder.
 *
 * @param top the work tree, or the repository itself if it is bare
 * @param path the folder that holds HEAD
 */
public record GitDirectory(Path top, Path path) {
  private static final int LONGEST_LINE = 4096;

  /** The repository whose top is this very folder. */
  public static Optional<GitDirectory> at(Path folder) {
    Path dotGit = folder.resolve(".git");
    Path inner;
    try {
      inner =
          firstLine(dotGit)
              .filter(line -> line.startsWith("gitdir: "))
              .map(line -> folder.resolve(line.substring("gitdir: ".length())))
              .orElse(dotGit);
    } catch (InvalidPathException garbled) {
      return Optional.empty();
    }
    if (Files.isRegularFile(inner.resolve("HEAD"))) {
      return Optional.of(new GitDirectory(folder, inner));
    }
    boolean bare =
        Files.isRegularFile(folder.resolve("HEAD"))
            && Files.isDirectory(folder.resolve("objects"))
            && Files.isDirectory(folder.resolve("refs"));
    return bare ? Optional.of(new GitDirectory(folder, folder)) : Optional.empty();
  }

  /** The repository that a folder is in. */
  public static Optional<GitDirectory> around(Path folder) {
    try {
      return Stream.iterate(folder.toRealPath(), Objects::nonNull, Path::getParent)
          .flatMap(above -> at(above).stream())
          .findFirst();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /** Whether it has no work tree. */
  public boolean isBare() {
    return top.equals(path);
  }

  /** What HEAD holds: a reference or a hash. */
  public String head() {
    return firstLine(path.resolve("HEAD")).orElse("");
  }

  /** The branch that is checked out; empty when detached, or when refs are kept in a reftable. */
  public Optional<String> branch() {
    return after("ref: refs/heads/", head()).filter(name -> !name.equals(".invalid"));
  }

  /** The branch that a rebase under way will move. */
  public Optional<String> rebasedBranch() {
    return firstLine(path.resolve("rebase-merge/head-name"))
        .or(() -> firstLine(path.resolve("rebase-apply/head-name")))
        .flatMap(line -> after("refs/heads/", line));
  }

  /** The commit at which a run of several picks or reverts began. */
  public Optional<String> sequenceStart() {
    return firstLine(path.resolve("sequencer/head"));
  }

  private static Optional<String> after(String start, String line) {
    return line.startsWith(start) ? Optional.of(line.substring(start.length())) : Optional.empty();
  }

  private static Optional<String> firstLine(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(LONGEST_LINE), UTF_8).lines().findFirst();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
