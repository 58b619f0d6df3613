package dev.bcl.testkit;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The unpacked distribution that tests run against. */
public final class Product {
  private static @Nullable URLClassLoader launcher;

  private Product() {}

  /** Its folder: the system property {@code bcl.home}, else the variable {@code BCL_HOME}. */
  public static Path home() {
    String named = System.getProperty("bcl.home", "");
    if (named.isBlank()) {
      named = System.getenv().getOrDefault("BCL_HOME", "");
    }
    if (named.isBlank() || !Files.isRegularFile(Path.of(named, "lib", "bcl-launcher.jar"))) {
      throw new IllegalStateException(
          "no BCL distribution at \""
              + named
              + "\": set BCL_HOME or -Dbcl.home to the folder that holds bin/bcl");
    }
    return Path.of(named).toAbsolutePath().normalize();
  }

  /** The words that start it as a new process. */
  public static List<String> command() {
    Path script = home().resolve("bin/bcl");
    return Files.isExecutable(script)
        ? List.of(script.toString())
        : List.of("/bin/sh", script.toString());
  }

  /**
   * One loader serves all sandboxes, with the class path that bin/bcl gives, so BCL is loaded and
   * compiled once. It hides the tests' own classes.
   */
  private static synchronized ClassLoader launcher() throws MalformedURLException {
    if (launcher == null) {
      List<URL> jars = new ArrayList<>();
      for (String folder : List.of("lib", "bundles", "plugins")) {
        for (File jar :
            requireNonNull(
                home()
                    .resolve(folder)
                    .toFile()
                    .listFiles(file -> file.getName().endsWith(".jar")))) {
          jars.add(jar.toURI().toURL());
        }
      }
      launcher =
          new URLClassLoader("bcl", jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    return launcher;
  }

  /** One Felix inside this JVM. */
  static final class Running {
    private final Object embedded;
    private final Method run;

    Running(Map<String, String> environment) {
      try {
        Class<?> type = launcher().loadClass("dev.bcl.launcher.Embedded");
        run =
            type.getMethod(
                "run",
                List.class,
                Path.class,
                Map.class,
                InputStream.class,
                OutputStream.class,
                OutputStream.class);
        embedded = type.getConstructor(Path.class, Map.class).newInstance(home(), environment);
      } catch (ReflectiveOperationException | MalformedURLException e) {
        throw failure("start", e);
      }
    }

    Result run(
        List<String> arguments, Path directory, Map<String, String> environment, byte[] input) {
      var out = new ByteArrayOutputStream();
      var err = new ByteArrayOutputStream();
      try {
        int status =
            (Integer)
                run.invoke(
                    embedded,
                    arguments,
                    directory,
                    environment,
                    new ByteArrayInputStream(input),
                    out,
                    err);
        return new Result(
            status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
      } catch (ReflectiveOperationException e) {
        throw failure("run " + arguments, e);
      }
    }

    void stop() {
      try {
        ((AutoCloseable) embedded).close();
      } catch (Exception e) {
        throw failure("stop", e);
      }
    }

    private static IllegalStateException failure(String action, Exception e) {
      return new IllegalStateException(
          "BCL could not " + action, e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }
}
