package dev.bcl.declarative.draft;

import dev.bcl.api.BclException;
import dev.bcl.api.CommandResult;
import dev.bcl.api.Context;
import dev.bcl.api.Folder;
import dev.bcl.api.plan.NativeCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Asks a program for its help. It passes only {@code --help}, since {@code -h} can mean "halt", and
 * runs it away from the user's files, since a careless tool may ignore even that.
 */
record HelpReader(String program, Context context) {
  private static final int AT_ONCE = 4;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** What the program, or one of its subcommands, prints for {@code --help}. */
  String help(List<String> subcommand) {
    return printed(NativeCommand.of(program).args(subcommand).args("--help"));
  }

  /**
   * The help of several subcommands, in their order. A few are asked at once, as tools can be slow
   * to start.
   */
  List<String> helpOfEach(List<List<String>> subcommands) {
    ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE);
    try {
      List<CompletableFuture<String>> pages =
          subcommands.stream()
              .map(words -> CompletableFuture.supplyAsync(() -> help(words), workers))
              .toList();
      return pages.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    } finally {
      workers.shutdownNow();
    }
  }

  /** The manual page, or empty text. */
  String manual() {
    return context.findProgram("man").isEmpty()
        ? ""
        : printed(NativeCommand.of("man", "--", NativeCommand.programName(program)));
  }

  private Path scratch() {
    try {
      return Files.createDirectories(context.folder(Folder.CACHE).resolve("drafting"));
    } catch (IOException failed) {
      throw BclException.failure("cannot make a folder to run " + program + " in", failed);
    }
  }

  private String printed(NativeCommand command) {
    context.checkCancelled();
    try {
      CommandResult result =
          context.lookUp(
              command
                  .untranslated()
                  .env("MANPAGER", "cat")
                  .env("PAGER", "cat")
                  .env("MANWIDTH", "200")
                  .env("COLUMNS", "200")
                  .env("NO_COLOR", "1")
                  .input("")
                  .timeLimit(PATIENCE)
                  .in(scratch()));
      return result.stdout().isBlank() ? result.stderr() : result.stdout();
    } catch (BclException failed) {
      if (!failed.code().equals("timeout")) {
        throw failed;
      }
      context.warn(command + " did not end, and is left out");
      return "";
    }
  }
}
