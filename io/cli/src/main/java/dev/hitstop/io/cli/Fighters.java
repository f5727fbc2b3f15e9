package dev.hitstop.io.cli;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.io.files.Bundled;
import dev.hitstop.io.files.ContentException;
import dev.hitstop.io.files.FighterLoader;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;

/** Loads the fighters of one command side by side, and each file only once. */
final class Fighters implements AutoCloseable {
  private final Map<Object, CompletableFuture<Fighter>> loads = new HashMap<>();

  // The common pool would give two cores one thread.
  private final ForkJoinPool pool = new ForkJoinPool();

  /** Starts to load them. */
  Fighters(FighterLoader loader, List<String> names) {
    names.forEach(
        name ->
            loads.computeIfAbsent(
                identity(name),
                unused -> CompletableFuture.supplyAsync(() -> loader.load(name), pool)));
  }

  /**
   * Waits for one of those named at the start.
   *
   * @throws ContentException if it cannot be played
   */
  Fighter get(String name) {
    try {
      return Objects.requireNonNull(loads.get(identity(name))).join();
    } catch (CompletionException e) {
      // That is the machine's failure, and says nothing of the fighter.
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw e.getCause() instanceof ContentException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  /** Equal for two names of one file. */
  static Object identity(String name) {
    try {
      return Bundled.FIGHTERS.contains(name) || name.isEmpty() ? name : Path.of(name).toRealPath();
    } catch (IOException | InvalidPathException e) {
      // The loader will say what is wrong with it.
      return name;
    }
  }
}
