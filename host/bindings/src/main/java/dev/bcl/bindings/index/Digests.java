package dev.bcl.bindings.index;

import dev.bcl.api.BclException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Checksums, in lower-case hexadecimal. */
public final class Digests {
  private Digests() {}

  /** The SHA-256 of some bytes. */
  public static String sha256(byte[] bytes) {
    return of("SHA-256", bytes);
  }

  /** A digest by one of the algorithms that every Java has. */
  public static String of(String algorithm, byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytes));
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** Refuses bytes that are not the promised ones. */
  public static void verify(String what, byte[] bytes, String algorithm, String expected) {
    compare(what, algorithm, expected, of(algorithm, bytes));
  }

  /** Refuses a checksum that is not the promised one. */
  public static void compare(String what, String algorithm, String expected, String actual) {
    if (!actual.equalsIgnoreCase(expected)) {
      throw BclException.failure(
              what
                  + " has the wrong checksum: its "
                  + algorithm
                  + " should be "
                  + expected
                  + " but is "
                  + actual)
          .help("the file was damaged or replaced after it was published. Nothing was changed.");
    }
  }
}
