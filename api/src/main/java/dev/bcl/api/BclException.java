package dev.bcl.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error for the user: shown with its help and the words at fault, and with no stack trace. */
public final class BclException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private String help = "";
  private String code = "";
  private @Nullable String culprit;

  private BclException(String message, int status) {
    super(message);
    this.status = status;
  }

  /** The command could not do its work: exit status 1. */
  public static BclException failure(String message) {
    return new BclException(message, 1);
  }

  /** As {@link #failure(String)}, with the cause in plain words after a colon. */
  public static BclException failure(String message, IOException cause) {
    BclException failure = failure(message + ": " + reason(cause));
    failure.initCause(cause);
    return failure;
  }

  /** The command was written wrongly: exit status 2. */
  public static BclException usage(String message) {
    return new BclException(message, 2);
  }

  /** The command ends with a given exit status, which must not be 0. */
  public static BclException exiting(int status, String message) {
    return new BclException(message, status);
  }

  /** Why a file operation failed, as the system words it. */
  public static String reason(IOException cause) {
    if (cause instanceof FileSystemException file && file.getReason() != null) {
      return file.getReason();
    }
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "File exists";
    }
    if (cause instanceof NotDirectoryException) {
      return "Not a directory";
    }
    if (cause instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    if (cause instanceof FileSystemLoopException) {
      return "Too many levels of symbolic links";
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
  }

  /** Says what to do about it. */
  public BclException help(String advice) {
    help = advice;
    return this;
  }

  /** What to do about it, or empty text. */
  public String help() {
    return help;
  }

  /** Names the word at fault, which is underlined if the command has it. */
  public BclException at(String word) {
    culprit = word;
    return this;
  }

  /** The word at fault. */
  public Optional<String> culprit() {
    return Optional.ofNullable(culprit);
  }

  /** Gives the error a stable name that recipes can match. */
  public BclException code(String name) {
    code = name;
    return this;
  }

  /** The stable name, or empty text. */
  public String code() {
    return code;
  }

  /** The exit status. */
  public int status() {
    return status;
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNullElse(super.getMessage(), "");
  }
}
