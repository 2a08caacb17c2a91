package endemic.runtime.cluster;

import endemic.support.AtomicFile;
import endemic.support.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * What lets a machine into a cluster: a PEM file with a key, its certificate, and the certificate
 * of the authority that signed it. That authority is the only one trusted.
 */
public final class Credentials {
  static final String PROTOCOL = "TLSv1.3";
  static final String KEY = "PRIVATE KEY";
  static final String CERTIFICATE = "CERTIFICATE";

  private static final int MOST_BYTES = 1 << 16;

  private final Path file;
  private final SSLContext context;

  private Credentials(Path file, SSLContext context) {
    this.file = file;
    this.context = context;
  }

  /**
   * Reads a file that {@link CertificateAuthority#issue} wrote, and that only its owner can read.
   */
  public static Credentials read(Path file) {
    String remedy =
        "; make credentials with `endemic credentials FILE`, and copy them to each machine";
    try (InputStream in = Files.newInputStream(file)) {
      SSLContext context =
          context(new String(in.readNBytes(MOST_BYTES), StandardCharsets.US_ASCII));
      requirePrivate(file);
      return new Credentials(file, context);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + AtomicFile.reason(e) + remedy, e);
    } catch (CertificateExpiredException | CertificateNotYetValidException e) {
      throw new InputException(
          file + " is not valid today; check the clock, or" + remedy.substring(1), e);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new InputException(file + " is damaged or holds no credentials" + remedy, e);
    }
  }

  static boolean hasPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static void requirePrivate(Path file) throws IOException {
    if (hasPermissions(file)
        && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).endsWith("------")) {
      throw new InputException(file + " is open to other users; close it with: chmod 600 " + file);
    }
  }

  private static SSLContext context(String pem) throws GeneralSecurityException, IOException {
    PrivateKey key =
        KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(block(pem, KEY, 0)));
    X509Certificate own = certificate(pem, 0);
    X509Certificate authority = certificate(pem, 1);
    own.verify(authority.getPublicKey());

    char[] noPassword = {};
    KeyStore identity = emptyStore();
    identity.setKeyEntry("machine", key, noPassword, new Certificate[] {own, authority});
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(identity, noPassword);

    KeyStore trusted = emptyStore();
    trusted.setCertificateEntry("authority", authority);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);

    SSLContext context = SSLContext.getInstance(PROTOCOL);
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    return store;
  }

  static X509Certificate certificate(String pem, int index) throws GeneralSecurityException {
    InputStream bytes = new ByteArrayInputStream(block(pem, CERTIFICATE, index));
    X509Certificate certificate =
        (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(bytes);
    certificate.checkValidity();
    return certificate;
  }

  private static byte[] block(String pem, String label, int index) throws GeneralSecurityException {
    return Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END")
        .matcher(pem)
        .results()
        .skip(index)
        .findFirst()
        .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
        .orElseThrow(() -> new GeneralSecurityException("no " + label));
  }

  public Path file() {
    return file;
  }

  SSLContext context() {
    return context;
  }
}
