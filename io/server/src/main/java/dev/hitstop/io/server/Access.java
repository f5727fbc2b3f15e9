package dev.hitstop.io.server;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a server listens, and what it asks of those who connect. */
public final class Access {
  private static final Pattern TOKEN = Pattern.compile("[\\x21-\\x7e]{16,512}");
  private static final String BEARER = "Bearer ";

  private final InetAddress host;
  private final @Nullable String token;
  private final @Nullable Tls tls;

  /** PEM files: a chain of certificates, and its key in PKCS #8. */
  public record Tls(Path certificate, Path key) {}

  /**
   * @throws IllegalArgumentException with a message for the user, if the server would be open to
   *     other machines without a token
   */
  public Access(InetAddress host, @Nullable String token, @Nullable Tls tls) {
    if (token == null && !host.isLoopbackAddress()) {
      throw new IllegalArgumentException(
          host.getHostAddress() + " is not a loopback address, so the server needs a token");
    }
    if (token != null && !TOKEN.matcher(token).matches()) {
      throw new IllegalArgumentException(
          "a token is 16 to 512 characters of printable ASCII, without spaces");
    }
    this.host = host;
    this.token = token;
    this.tls = tls;
  }

  /** Open to this machine, and to no other. */
  public static Access loopback() {
    return new Access(InetAddress.getLoopbackAddress(), null, null);
  }

  public InetAddress host() {
    return host;
  }

  public @Nullable Tls tls() {
    return tls;
  }

  public boolean needsToken() {
    return token != null;
  }

  /** Whether a client with that token, or with none, may go on. It takes constant time. */
  public boolean admits(@Nullable String offered) {
    return token == null
        || (offered != null
            && MessageDigest.isEqual(
                offered.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8)));
  }

  /** The same for the value of an Authorization header. */
  public boolean admitsHeader(@Nullable String authorization) {
    boolean isBearer =
        authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
    return admits(
        isBearer ? Objects.requireNonNull(authorization).substring(BEARER.length()) : null);
  }
}
