package dev.hitstop.io.cli;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;

/** A certificate for 127.0.0.1, made by the JDK's keytool. */
record SelfSigned(KeyStore store) {
  private static final String NAME = "testing";

  static SelfSigned in(Path folder) throws Exception {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=" + NAME));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-alias", NAME));
    command.addAll(List.of("-keystore", "store.p12", "-storepass", NAME));
    new ProcessBuilder(command).directory(folder.toFile()).start().waitFor();
    return new SelfSigned(
        KeyStore.getInstance(folder.resolve("store.p12").toFile(), NAME.toCharArray()));
  }

  String certificate() throws GeneralSecurityException {
    return pem("CERTIFICATE", store.getCertificate(NAME).getEncoded());
  }

  String key() throws GeneralSecurityException {
    return pem("PRIVATE KEY", store.getKey(NAME, NAME.toCharArray()).getEncoded());
  }

  TrustManager[] trust() throws GeneralSecurityException {
    var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory.getTrustManagers();
  }

  private static String pem(String kind, byte[] bytes) {
    String text = Base64.getMimeEncoder().encodeToString(bytes);
    return "-----BEGIN " + kind + "-----\n" + text + "\n-----END " + kind + "-----\n";
  }
}
