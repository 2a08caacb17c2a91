package endemic.runtime.cluster;

import endemic.support.AtomicFile;
import endemic.support.InputException;
import endemic.support.RunException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/**
 * A certificate authority that signs one certificate and is then destroyed, so that nobody can have
 * another signed. The JDK's keytool does the signing, for which Java 17 has no API.
 */
public final class CertificateAuthority {
  private static final String COMMON =
      "-genkeypair -keyalg EC -groupname secp256r1 -startdate -1d -validity 3653"
          + " -storetype PKCS12 -storepass:env STORE_PASSWORD ";

  private final Path store;
  private final String password = UUID.randomUUID().toString();

  private CertificateAuthority(Path store) {
    this.store = store;
  }

  /** Writes new {@link Credentials}, good for ten years, to a file that must not exist. */
  public static void issue(Path file) throws InterruptedException {
    try (PrivateTempFolder temporary = new PrivateTempFolder()) {
      String pem = new CertificateAuthority(temporary.file("authority.p12")).sign();
      Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
      Files.writeString(Files.createFile(file, ownerOnly(file)), pem);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          e.getFile() + " exists already; remove it, or choose another name", e);
    } catch (IOException e) {
      throw new RunException(
          "cannot write credentials to " + file + ": " + AtomicFile.reason(e), e);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("the JDK cannot read what its keytool wrote", e);
    }
  }

  private static FileAttribute<?>[] ownerOnly(Path file) {
    return Credentials.hasPermissions(file)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  private String sign() throws IOException, InterruptedException, GeneralSecurityException {
    keytool("-alias authority -ext bc:c -dname CN=endemic-" + UUID.randomUUID());
    keytool("-alias machine -signer authority -ext eku=serverAuth,clientAuth -dname CN=machine");
    KeyStore keys = KeyStore.getInstance(store.toFile(), password.toCharArray());
    return block(Credentials.KEY, keys.getKey("machine", password.toCharArray()).getEncoded())
        + block(Credentials.CERTIFICATE, keys.getCertificate("machine").getEncoded())
        + block(Credentials.CERTIFICATE, keys.getCertificate("authority").getEncoded());
  }

  private void keytool(String arguments) throws IOException, InterruptedException {
    Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
    List<String> command = new ArrayList<>(List.of(keytool.toString()));
    command.addAll(List.of((COMMON + arguments).split(" ", -1)));
    command.addAll(List.of("-keystore", store.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("STORE_PASSWORD", password);
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(keytool + " failed: " + output.strip());
    }
  }

  private static String block(String label, byte[] bytes) {
    String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes);
    return "-----BEGIN " + label + "-----\n" + text + "\n-----END " + label + "-----\n";
  }
}
