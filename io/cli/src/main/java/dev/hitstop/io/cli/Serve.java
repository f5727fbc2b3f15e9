package dev.hitstop.io.cli;

import dev.hitstop.engine.arena.Arena;
import dev.hitstop.engine.arena.ArenaMonitor;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import dev.hitstop.io.server.Access;
import dev.hitstop.io.server.Library;
import dev.hitstop.io.server.telemetry.TelemetryServer;
import dev.hitstop.io.server.training.TrainingServer;
import dev.hitstop.io.server.viewer.ViewerRoutes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.Inet6Address;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code hitstop serve}. */
@Command(
    name = "serve",
    description = "Serves training over gRPC, and telemetry and the viewer over HTTP.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  hitstop serve --demo 4",
      "  hitstop serve --chars chars --port 0 --grpc-port 0 --json",
      "  hitstop serve --host 0.0.0.0 --token-file token.txt"
    })
final class Serve implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;
  @ParentCommand private Hitstop parent;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "For HTTP; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  private int httpPort = 8080;

  @Option(
      names = "--grpc-port",
      paramLabel = "N",
      description = "For training; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
  private int grpcPort = 50051;

  @Option(
      names = "--chars",
      paramLabel = "DIR",
      description = "A folder whose fighters and stages clients may name. It may be repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--content",
      paramLabel = "DIR",
      description = "A folder that a character's paths may reach.")
  private @Nullable Path content;

  @Option(
      names = "--demo",
      paramLabel = "N",
      description =
          "Keep so many matches going at 60 Hz, between the first fighters of --chars or the bundled ones.")
  private int demo;

  @Mixin private AccessOptions options;

  @Option(names = "--no-http", description = "Serve training alone, which starts sooner.")
  private boolean noHttp;

  @Option(
      names = "--exit-with-stdin",
      description = "Stop when standard input closes, as it does when a parent process ends.")
  private boolean exitWithStdin;

  @Option(names = "--json", description = "Print the addresses as JSON, when ready.")
  private boolean json;

  /** Shows the training sessions in the telemetry. */
  private record Window(TelemetryServer telemetry) implements TrainingServer.Host {
    @Override
    public ArenaMonitor[] monitors() {
      return new ArenaMonitor[] {telemetry.meters()};
    }

    @Override
    public Runnable opened(Arena arena) {
      return telemetry.show(arena);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkOptions();
    Access access = options.access();
    var library = new Library(folders, new FighterLoader().withContent(content));
    var stop = new CountDownLatch(1);
    if (exitWithStdin) {
      whenInputEnds(stop::countDown);
    }
    try (var unused = new GracefulStop(stop::countDown);
        TelemetryServer http = noHttp ? null : startHttp(access, library);
        TrainingServer grpc = startGrpc(access, library, http)) {
      if (http != null && demo > 0) {
        http.demo(demo, warning -> err().println("warning: " + Words.plain(warning)));
      }
      announce(access, http, grpc);
      stop.await();
    }
    return 0;
  }

  private void checkOptions() {
    requireWithin("--port", httpPort, HIGHEST_PORT);
    requireWithin("--grpc-port", grpcPort, HIGHEST_PORT);
    requireWithin("--demo", demo, TelemetryServer.MOST_DEMO_MATCHES);
    if (noHttp && demo > 0) {
      throw new ParameterException(spec.commandLine(), "--demo cannot be watched with --no-http");
    }
    if (content != null && !Files.isDirectory(content)) {
      throw new ContentException(content + ": no such folder, for --content");
    }
  }

  private void requireWithin(String flag, int value, int most) {
    if (value < 0 || value > most) {
      throw new ParameterException(
          spec.commandLine(), flag + " must be from 0 to " + most + ", not " + value);
    }
  }

  private TelemetryServer startHttp(Access access, Library library) {
    try {
      return TelemetryServer.start(access, httpPort, library, new ViewerRoutes(library)::addTo);
    } catch (IOException e) {
      throw cannotListen(access, httpPort, "--port", e);
    }
  }

  private TrainingServer startGrpc(Access access, Library library, @Nullable TelemetryServer http)
      throws IOException {
    String version = Version.number();
    try {
      TrainingServer.Host host = http == null ? TrainingServer.Host.NONE : new Window(http);
      return TrainingServer.start(access, grpcPort, library, version, host);
    } catch (IOException e) {
      throw cannotListen(access, grpcPort, "--grpc-port", e);
    }
  }

  private static ContentException cannotListen(
      Access access, int port, String flag, IOException cause) {
    return new ContentException(
        Words.format(
            "Cannot listen on %s: the port is taken or forbidden, or the address is not this machine's. Choose another with %s; 0 picks a free one.",
            address(access, port), flag),
        cause);
  }

  private void announce(Access access, @Nullable TelemetryServer http, TrainingServer grpc) {
    String scheme = access.tls() == null ? "http://" : "https://";
    String url = http == null ? null : scheme + address(access, http.port());
    String target = address(access, grpc.port());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonOutput.printObject(
          out,
          fields -> {
            fields.writeStringField("http", url);
            fields.writeStringField("grpc", target);
          });
    } else {
      String page = access.needsToken() ? url + "/?token=TOKEN" : url;
      out.println((url == null ? "Train" : "Watch at " + page + " and train") + " at " + target);
    }
    if (access.tls() == null && !access.host().isLoopbackAddress()) {
      err().println("warning: without --tls-cert, the token crosses the network in the clear");
    }
  }

  private static String address(Access access, int port) {
    String host = access.host().getHostAddress();
    return (access.host() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port;
  }

  private void whenInputEnds(Runnable action) {
    var reader =
        new Thread(
            () -> {
              try {
                parent.in().transferTo(OutputStream.nullOutputStream());
              } catch (IOException broken) {
                // That is an end too.
              }
              action.run();
            },
            "hitstop-stdin");
    reader.setDaemon(true);
    reader.start();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
