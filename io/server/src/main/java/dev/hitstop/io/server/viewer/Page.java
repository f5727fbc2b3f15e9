package dev.hitstop.io.server.viewer;

import dev.hitstop.io.server.telemetry.Http;
import dev.hitstop.io.server.telemetry.Refusal;
import io.netty.handler.codec.http.HttpHeaderNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;

/** The page's files, from the jar. */
final class Page {
  /** Nothing from elsewhere, nothing inline, no string that becomes markup, and no framing. */
  private static final String POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self'",
          "style-src 'self'",
          "img-src 'self'",
          "connect-src 'self'",
          "base-uri 'none'",
          "form-action 'none'",
          "frame-ancestors 'none'",
          "require-trusted-types-for 'script'");

  private static final Pattern NAME = Pattern.compile("[a-z-]+\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private Page() {}

  static Mono<Void> send(@Nullable String name, HttpServerResponse response) {
    Matcher parts = NAME.matcher(name == null ? "" : name);
    String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
    if (type == null) {
      throw missing();
    }
    response
        .header(HttpHeaderNames.CONTENT_SECURITY_POLICY, POLICY)
        .header(HttpHeaderNames.CACHE_CONTROL, "no-cache");
    return Http.sendLater(response, type, () -> read(parts.group()));
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream("page/" + name)) {
      if (in == null) {
        throw missing();
      }
      return in.readAllBytes();
    }
  }

  private static Refusal missing() {
    return new Refusal(404, "the viewer has no such file");
  }
}
