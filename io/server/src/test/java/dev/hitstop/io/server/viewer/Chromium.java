package dev.hitstop.io.server.viewer;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The system's own Chromium. Nothing is downloaded, and it calls nobody. */
record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
  private static final String SETTING = "HITSTOP_CHROMIUM";
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");
  private static final List<String> FLAGS =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-quic",
          "--disable-gpu",
          "--no-first-run");

  /** Skips the calling tests, with a notice, where there is none. */
  static Chromium launch() {
    Path program = find().orElseGet(Chromium::skip);
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    try {
      var options = new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(FLAGS);
      return new Chromium(playwright, playwright.chromium().launch(options));
    } catch (RuntimeException e) {
      playwright.close();
      throw e;
    }
  }

  @Override
  public void close() {
    playwright.close();
  }

  private static Optional<Path> find() {
    if (System.getenv(SETTING) != null) {
      return Optional.of(Path.of(System.getenv(SETTING)));
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static Path skip() {
    String notice =
        "Skipping the browser tests: there is no Chromium on the PATH, and none in "
            + SETTING
            + ".";
    System.err.println(notice);
    return abort(notice);
  }
}
