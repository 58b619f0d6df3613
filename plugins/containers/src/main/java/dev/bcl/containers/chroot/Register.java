package dev.bcl.containers.chroot;

import static java.util.Objects.requireNonNull;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.Folder;
import dev.bcl.api.text.AtomicFile;
import dev.bcl.api.text.TextDecoding;
import dev.bcl.api.value.Literals;
import dev.bcl.api.value.Value;
import dev.bcl.containers.engine.Container;
import dev.bcl.containers.engine.State;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;

/** The registered root folders: a file each, so that two consoles never undo each other's work. */
final class Register {
  private static final String ENDING = ".properties";
  private static final String FORMAT = "1";

  private final Path folder;

  Register(Context context) {
    folder = context.folder(Folder.DATA).resolve("chroots");
  }

  static Path root(Container chroot, Context context) {
    return context.path(requireNonNull(chroot.image()));
  }

  List<Container> list(Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Container> chroots = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path file : files) {
        try {
          chroots.add(read(file));
        } catch (IOException | IllegalArgumentException e) {
          warnings.accept(
              "skipped "
                  + file
                  + ": "
                  + (e instanceof IOException io ? BclException.reason(io) : e.getMessage()));
        }
      }
    } catch (IOException e) {
      throw BclException.failure("cannot read " + folder, e);
    }
    return chroots;
  }

  void requireFree(String name) {
    if (Files.exists(file(name))) {
      throw BclException.failure("the chroot name \"" + name + "\" is already in use")
          .at(name)
          .code("name-in-use");
    }
  }

  void add(String name, Path root) throws IOException {
    Properties entry = new Properties();
    entry.setProperty("format", FORMAT);
    entry.setProperty("root", root.toString());
    entry.setProperty("created", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    Files.createDirectories(folder);
    requireFree(name);
    AtomicFile.write(file(name), out -> entry.store(out, null));
  }

  void remove(String name) throws IOException {
    Files.delete(file(name));
  }

  private Path file(String name) {
    return folder.resolve(name + ENDING);
  }

  private static Container read(Path file) throws IOException {
    Properties entry = new Properties();
    entry.load(new StringReader(TextDecoding.read(file)));
    String format = entry.getProperty("format", FORMAT).strip();
    if (!format.equals(FORMAT)) {
      throw new IllegalArgumentException(
          "it has format " + format + ", and this BCL reads format " + FORMAT);
    }
    String root = entry.getProperty("root", "");
    if (!root.startsWith("/") || root.indexOf(0) >= 0) {
      throw new IllegalArgumentException("it names no absolute root");
    }
    String fileName = String.valueOf(file.getFileName());
    String name = fileName.substring(0, fileName.length() - ENDING.length());
    return new Container(
        name,
        name,
        State.CREATED,
        root,
        Literals.time(entry.getProperty("created", "")).map(Value.Time::instant).orElse(null));
  }
}
