package dev.bcl.history.store;

import dev.bcl.launcher.container.NativeCache;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Points SQLite's driver at a copy of its native library in the cache. Left to itself, it would
 * unpack one at every start.
 */
final class NativeLibrary {
  private NativeLibrary() {}

  static void prepare(Path cache) {
    NativeCache.provide(
        "org.sqlite.lib",
        cache.resolve("sqlite-" + SQLiteJDBCLoader.getVersion()),
        () ->
            SQLiteJDBCLoader.class.getResource(
                LibraryLoaderUtil.getNativeLibResourcePath()
                    + "/"
                    + LibraryLoaderUtil.getNativeLibName()));
  }
}
