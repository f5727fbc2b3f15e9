package dev.hitstop.io.cli;

import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.server.Access;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a server listens, and who may use it. No flag takes the token: ps would show it. */
final class AccessOptions {
  private static final String TOKEN_VARIABLE = "HITSTOP_TOKEN";
  private static final int MOST_BYTES_READ = 4096;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: 127.0.0.1. Any but loopback needs a token.")
  private String host = "127.0.0.1";

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Holds the token that clients must present. Default: the variable "
              + TOKEN_VARIABLE
              + ".")
  private @Nullable Path tokenFile;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serve both ports over TLS, with this chain of certificates in PEM.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its key, as PKCS #8 in PEM.")
  private @Nullable Path key;

  Access access() {
    String token = token();
    try {
      return new Access(InetAddress.getByName(host), token, tls());
    } catch (UnknownHostException e) {
      throw mistake("--host " + Words.plain(host) + " is no known address");
    } catch (IllegalArgumentException e) {
      throw mistake(
          e.getMessage() + (token == null ? ", in --token-file or " + TOKEN_VARIABLE : ""));
    }
  }

  private @Nullable String token() {
    if (tokenFile == null) {
      String token = System.getenv(TOKEN_VARIABLE);
      return token == null || token.isEmpty() ? null : token;
    }
    try (InputStream in = Files.newInputStream(readable(tokenFile, "--token-file"))) {
      String text = new String(in.readNBytes(MOST_BYTES_READ), StandardCharsets.UTF_8);
      // An editor may have added a byte order mark and a line end.
      return text.replace("\uFEFF", "").strip();
    } catch (IOException e) {
      throw new ContentException(tokenFile + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private Access.@Nullable Tls tls() {
    if (certificate == null && key == null) {
      return null;
    } else if (certificate == null || key == null) {
      throw mistake("--tls-cert and --tls-key go together");
    }
    return new Access.Tls(readable(certificate, "--tls-cert"), readable(key, "--tls-key"));
  }

  private static Path readable(Path file, String flag) {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new ContentException(file + ": no such file that can be read, for " + flag);
    }
    return file;
  }

  private ParameterException mistake(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
