package dev.bcl.bindings.index;

import dev.bcl.api.BclException;
import dev.bcl.api.text.TextDecoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A publisher's Ed25519 key pair, kept as two PEM blocks in a file that only its owner can read.
 */
public final class PublisherKey {
  private static final String ALGORITHM = "Ed25519";
  private final PrivateKey secret;
  private final String publicKey;

  private PublisherKey(PrivateKey secret, String publicKey) {
    this.secret = secret;
    this.publicKey = publicKey;
  }

  /** Makes the key file unless it exists, and tells whether it did. */
  public static boolean create(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.getParent());
    return !Files.exists(file)
        && Exclusively.in(
            folder,
            () -> {
              if (Files.exists(file)) {
                return false;
              }
              KeyPair pair;
              try {
                pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
              } catch (GeneralSecurityException missing) {
                throw new IllegalStateException(missing);
              }
              // A temporary file is born readable by its owner alone.
              Path draft = Files.createTempFile(folder, ".key", ".tmp");
              Files.writeString(
                  draft,
                  pem("PRIVATE", pair.getPrivate().getEncoded())
                      + pem("PUBLIC", pair.getPublic().getEncoded()),
                  StandardOpenOption.WRITE,
                  StandardOpenOption.SYNC);
              Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
              return true;
            });
  }

  /** Reads a key file. */
  public static PublisherKey read(Path file) throws IOException {
    String text = TextDecoding.read(file);
    try {
      var key =
          new PublisherKey(
              KeyFactory.getInstance(ALGORITHM)
                  .generatePrivate(new PKCS8EncodedKeySpec(block("PRIVATE", text))),
              Base64.getEncoder().encodeToString(block("PUBLIC", text)));
      if (!verifies(key.publicKey, new byte[1], key.sign(new byte[1]))) {
        throw new IllegalArgumentException("its two halves do not belong together");
      }
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException damaged) {
      throw BclException.failure(file + " is no Ed25519 publisher key: " + damaged.getMessage())
          .help("restore it from your backup.");
    }
  }

  /** The public half, as the index holds it. */
  public String publicKey() {
    return publicKey;
  }

  /** A short form of a public key, for people to compare. */
  public static String fingerprint(String publicKey) {
    return Digests.sha256(publicKey.getBytes(StandardCharsets.UTF_8)).substring(0, 32);
  }

  String sign(byte[] statement) {
    try {
      Signature signer = Signature.getInstance(ALGORITHM);
      signer.initSign(secret);
      signer.update(statement);
      return Base64.getEncoder().encodeToString(signer.sign());
    } catch (GeneralSecurityException unusable) {
      throw new IllegalStateException(unusable);
    }
  }

  static boolean verifies(String publicKey, byte[] statement, String signature) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(
          KeyFactory.getInstance(ALGORITHM)
              .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(publicKey))));
      verifier.update(statement);
      return verifier.verify(Base64.getDecoder().decode(signature));
    } catch (GeneralSecurityException | IllegalArgumentException malformed) {
      return false;
    }
  }

  private static String pem(String kind, byte[] encoded) {
    return "-----BEGIN "
        + kind
        + " KEY-----\n"
        + Base64.getEncoder().encodeToString(encoded)
        + "\n-----END "
        + kind
        + " KEY-----\n";
  }

  private static byte[] block(String kind, String text) {
    Matcher block =
        Pattern.compile("-----BEGIN " + kind + " KEY-----([^-]*)-----END").matcher(text);
    if (!block.find()) {
      throw new IllegalArgumentException("it has no " + kind + " KEY block");
    }
    return Base64.getMimeDecoder().decode(block.group(1));
  }
}
