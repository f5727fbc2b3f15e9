package dev.hitstop.io.server.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hitstop.io.server.Access;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.cookie.CookieHeaderNames;
import io.netty.handler.codec.http.cookie.DefaultCookie;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** Decides who may ask: no other site's page, and nobody without the token if there is one. */
final class Guard {
  static final String TOKEN_PARAMETER = "token";

  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)])(:\\d{1,5})?");

  private final Access access;

  /** Cookies go to every port of a host, so the one for this server does not hold the token. */
  private final String pass = UUID.randomUUID().toString();

  Guard(Access access) {
    this.access = access;
  }

  /**
   * @throws Refusal if the request may not go on
   */
  void check(HttpServerRequest request, HttpServerResponse response) {
    String host = request.requestHeaders().get(HttpHeaderNames.HOST, "");
    // A page can point its own name at this machine. With a token, that gains it nothing.
    if (!access.needsToken() && !LOOPBACK.matcher(host).matches()) {
      throw new Refusal(403, "without a token, this server answers only to a loopback name");
    }
    if (isFromAnotherSite(request, host)) {
      throw new Refusal(403, "another site's page may not use this server");
    }
    if (!access.admitsHeader(request.requestHeaders().get(HttpHeaderNames.AUTHORIZATION))
        && !hasPass(request)
        && !access.admits(tokenInQuery(request))) {
      response.header(HttpHeaderNames.WWW_AUTHENTICATE, "Bearer");
      throw new Refusal(
          401,
          "this server needs its token: send \"Authorization: Bearer TOKEN\", or open /?token=TOKEN");
    }
  }

  /** Whether a browser, already checked, has opened the page with the token in its address. */
  boolean isSigningIn(HttpServerRequest request) {
    return Http.path(request).equals("/")
        && request.method().equals(HttpMethod.GET)
        && tokenInQuery(request) != null;
  }

  /** A page cannot set a header on a stream, a socket or a picture, but its cookie goes on all. */
  Mono<Void> signIn(HttpServerRequest request, HttpServerResponse response) {
    var cookie = new DefaultCookie(cookieName(request), pass);
    cookie.setPath("/");
    cookie.setHttpOnly(true);
    cookie.setSecure(access.tls() != null);
    cookie.setSameSite(CookieHeaderNames.SameSite.Lax);
    return response.addCookie(cookie).sendRedirect("/");
  }

  private boolean hasPass(HttpServerRequest request) {
    String name = cookieName(request);
    return request.cookies().values().stream()
        .flatMap(Set::stream)
        .filter(cookie -> cookie.name().equals(name))
        .anyMatch(
            cookie -> MessageDigest.isEqual(cookie.value().getBytes(UTF_8), pass.getBytes(UTF_8)));
  }

  private static String cookieName(HttpServerRequest request) {
    var local = (InetSocketAddress) Objects.requireNonNull(request.connectionHostAddress());
    return "hitstop-" + local.getPort();
  }

  private static @Nullable String tokenInQuery(HttpServerRequest request) {
    List<String> offered = Http.query(request).get(TOKEN_PARAMETER);
    // A token has no spaces, so one here was a plus that nobody encoded.
    return offered == null ? null : offered.get(0).replace(' ', '+');
  }

  /** A picture or a script is fetched without an Origin. A link from elsewhere may be followed. */
  private static boolean isFromAnotherSite(HttpServerRequest request, String host) {
    HttpHeaders headers = request.requestHeaders();
    String origin = headers.get(HttpHeaderNames.ORIGIN);
    if (origin != null) {
      return !origin.equalsIgnoreCase("http://" + host)
          && !origin.equalsIgnoreCase("https://" + host);
    }
    return headers.get("Sec-Fetch-Site", "").endsWith("-site")
        && !headers.get("Sec-Fetch-Dest", "").equals("document");
  }
}
