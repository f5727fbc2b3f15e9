package dev.hitstop.io.files;

import dev.hitstop.engine.content.Fighter;
import dev.hitstop.engine.content.Origin;
import dev.hitstop.engine.script.FighterCompiler;
import dev.hitstop.engine.script.FighterSources;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Limit;
import dev.hitstop.engine.script.text.Problem;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.SourceFile;
import dev.hitstop.expr.mugen.MugenDialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads fighters from their files. Immutable; it may be used from any thread. */
public final class FighterLoader {
  private static final String COMMON_STATES = "common1.cns";
  private static final Pattern STATE_FILE = Pattern.compile("st\\d{0,9}");

  private final @Nullable Path content;
  private final MugenDialect dialect;
  private final boolean builtInCommon;

  /** A loader for the dialect mugen-b1, with no content folder. */
  public FighterLoader() {
    this(null, MugenDialect.MUGEN_B1, false);
  }

  private FighterLoader(@Nullable Path content, MugenDialect dialect, boolean builtInCommon) {
    this.content = content;
    this.dialect = dialect;
    this.builtInCommon = builtInCommon;
  }

  /** Names a folder that a character's paths may reach, and in which common files are sought. */
  public FighterLoader withContent(@Nullable Path folder) {
    return new FighterLoader(folder, dialect, builtInCommon);
  }

  public FighterLoader withDialect(MugenDialect language) {
    return new FighterLoader(content, language, builtInCommon);
  }

  /** Uses Hitstop's own common states and effects even where M.U.G.E.N's can be found. */
  public FighterLoader withBuiltInCommon() {
    return new FighterLoader(content, dialect, true);
  }

  /**
   * Loads a bundled fighter by its name, or else the one at that path.
   *
   * @throws ContentException with every error, if there are any
   */
  public Fighter load(String nameOrPath) {
    return playable(nameOrPath, inspect(nameOrPath, false));
  }

  /**
   * Loads a {@code .def}, a folder or a {@code .zip}.
   *
   * @throws ContentException with every error, if there are any
   */
  public Fighter load(Path path) {
    return playable(path.toString(), inspect(path, false));
  }

  /**
   * Loads as {@link #load(String)} does, with a linter's further checks, and reports on it.
   *
   * @throws ContentException if there is no character there at all
   */
  public LoadReport check(String nameOrPath) {
    return inspect(nameOrPath, true);
  }

  /**
   * Reads again the texts that a fighter was compiled from.
   *
   * @throws ContentException if it is no longer there
   */
  public static FighterSources sources(Origin origin) {
    var loader = new FighterLoader(null, origin.dialect(), origin.builtInCommon());
    try (CharacterFolder folder = CharacterFolder.of(origin)) {
      return loader.new Gathering(folder, new Problems(false)).sources();
    }
  }

  private LoadReport inspect(String nameOrPath, boolean thorough) {
    return CharacterFolder.bundled(nameOrPath)
        .map(folder -> inspect(folder, nameOrPath, true, thorough))
        .orElseGet(() -> inspect(Bundled.pathOtherwise(nameOrPath), thorough));
  }

  private LoadReport inspect(Path path, boolean thorough) {
    return inspect(CharacterFolder.open(path, content), absolute(path), false, thorough);
  }

  private static String absolute(Path path) {
    return path.toAbsolutePath().normalize().toString();
  }

  private static Fighter playable(String name, LoadReport report) {
    Fighter fighter = report.fighter();
    if (fighter == null) {
      throw ContentException.of(name, report.problems());
    }
    return fighter;
  }

  private LoadReport inspect(
      CharacterFolder opened, String place, boolean isBundled, boolean thorough) {
    var problems = new Problems(thorough);
    try (CharacterFolder folder = opened) {
      var gathering = new Gathering(folder, problems);
      FighterSources sources = gathering.sources();
      var origin =
          new Origin(
              place,
              content == null || isBundled ? "" : absolute(content),
              !gathering.borrowsFromMugen,
              dialect,
              Digests.of(sources, name -> isBundled || gathering.builtIn.contains(name)));
      Fighter fighter = FighterCompiler.compile(sources, dialect, problems).withOrigin(origin);
      if (!thorough && !problems.hasErrors()) {
        return new LoadReport(fighter, List.of());
      }
      return new LoadReport(
          problems.hasErrors() ? null : fighter,
          problems.all().stream().filter(gathering::isWorthTelling).toList());
    }
  }

  /** Reads the files that one DEF names. */
  private final class Gathering {
    private final RawFile nothing = new RawFile("", new byte[0]);
    private final CharacterFolder folder;
    private final Problems problems;
    private final Section files;
    private final Map<String, RawFile> read = new LinkedHashMap<>();

    /** The kinds of problem that would only be echoes of a missing file. */
    private final Set<Kind> echoes = EnumSet.noneOf(Kind.class);

    /** The common states, if they are not the character's own. */
    private @Nullable RawFile borrowed;

    private final Set<String> builtIn = new HashSet<>();
    private boolean borrowsFromMugen;

    Gathering(CharacterFolder folder, Problems problems) {
      this.folder = folder;
      this.problems = problems;
      RawFile raw = folder.definition();
      SourceFile definition = raw.decodeAlone();
      var layout = new Problems(false);
      this.files = Section.first(Section.of(definition, layout), "files", definition);
      if (layout.isOverLimit()) {
        throw ContentException.of(raw.displayPath(), layout.all());
      }
      if (files.get("cmd") == null && files.get("cns") == null) {
        throw new ContentException(
            raw.displayPath()
                + ": not a character; it has no [Files] section that names a cmd and a cns file");
      }
      read.put(raw.displayPath(), raw);
    }

    FighterSources sources() {
      RawFile constants = required("cns", Kind.EMPTY_FILE);
      RawFile commands =
          required("cmd", Kind.UNKNOWN_COMMAND, Kind.MISSING_COMMAND, Kind.MISSING_STATE);
      RawFile animations = required("anim", Kind.EMPTY_FILE);
      var states = new ArrayList<RawFile>();
      stateKeys().forEach(key -> states.add(stateFile(key)));
      states.add(commands);
      states.add(commonStates());
      RawFile effects =
          mugensOr(
              builtInCommon ? Optional.empty() : folder.findCommon("fightfx.air"),
              Bundled::effects);

      if (problems.isOverLimit()) {
        return FighterSources.none();
      }

      TextDecoder decoder =
          TextDecoder.forFiles(read.values().stream().map(RawFile::bytes).toList());
      var decoded = new HashMap<String, SourceFile>();
      Function<RawFile, SourceFile> text =
          raw ->
              decoded.computeIfAbsent(
                  raw.displayPath(), name -> new SourceFile(name, decoder.decode(raw.bytes())));
      return new FighterSources(
          text.apply(folder.definition()),
          text.apply(constants),
          text.apply(commands),
          states.stream().map(text).toList(),
          text.apply(animations),
          text.apply(effects));
    }

    /** In the order in which their files count. */
    private List<String> stateKeys() {
      var firsts =
          new TreeMap<String, Setting>(
              Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
      files.settings().stream()
          .filter(setting -> STATE_FILE.matcher(setting.key()).matches())
          .forEach(setting -> firsts.putIfAbsent(setting.key(), setting));
      firsts.values().removeIf(setting -> setting.unquoted().isEmpty());
      return Limit.STATE_FILES.allows(firsts.size(), files.header(), problems)
          ? List.copyOf(firsts.keySet())
          : List.of();
    }

    /** The character's own, or else those of its M.U.G.E.N, or else Hitstop's. */
    private RawFile commonStates() {
      String name =
          files.text("stcommon", "").isEmpty() ? COMMON_STATES : files.text("stcommon", "");
      if (!FileNames.lastStep(name).equalsIgnoreCase(COMMON_STATES)) {
        return required("stcommon", Kind.MISSING_STATE);
      }
      try {
        return commonStatesNamed(name);
      } catch (ContentException e) {
        Setting setting = files.get("stcommon");
        // A path to the author's own M.U.G.E.N folder means nothing on another machine.
        boolean isElsewhere = name.length() > COMMON_STATES.length() && !e.isOverLimit();
        problems.add(
            isElsewhere ? Problem.Severity.WARNING : Problem.Severity.ERROR,
            kindOf(e),
            setting == null ? files.header().at(0, reason(e)) : setting.at(0, reason(e)));
        return isElsewhere ? commonStatesNamed(COMMON_STATES) : borrow(Bundled.commonStates());
      }
    }

    private RawFile commonStatesNamed(String name) {
      Optional<RawFile> own = folder.findOwn(name);
      if (own.isPresent()) {
        return remember(own.get());
      }
      Optional<RawFile> shared = builtInCommon ? Optional.empty() : folder.find(name);
      return borrow(mugensOr(shared.map(this::remember), Bundled::commonStates));
    }

    private RawFile mugensOr(Optional<RawFile> mugens, Supplier<RawFile> hitstops) {
      if (mugens.isPresent()) {
        borrowsFromMugen = true;
        return mugens.get();
      }
      RawFile file = hitstops.get();
      builtIn.add(file.displayPath());
      return file;
    }

    private RawFile borrow(RawFile common) {
      borrowed = common;
      return common;
    }

    /** M.U.G.E.N stops at st9, so a later file may be missing. */
    private RawFile stateFile(String key) {
      Setting setting = files.get(key);
      if (setting == null || key.length() <= "st9".length()) {
        return required(key, Kind.MISSING_STATE);
      }
      problems.warn(
          Kind.UNREAD_FILE, setting.line().at(0, "M.U.G.E.N reads no state file after st9"));
      try {
        return folder.find(setting.value()).map(this::remember).orElse(nothing);
      } catch (ContentException e) {
        problems.error(kindOf(e), setting.at(0, reason(e)));
        return nothing;
      }
    }

    /** An author cannot mend the common states that every character shares. */
    boolean isWorthTelling(Problem problem) {
      boolean isBorrowed =
          borrowed != null && borrowed.displayPath().equals(problem.diagnostic().file());
      return !echoes.contains(problem.kind())
          && (!isBorrowed || problem.severity() == Problem.Severity.ERROR);
    }

    private RawFile required(String key, Kind... echoesIfMissing) {
      Setting setting = files.get(key);
      if (setting == null || setting.value().isEmpty()) {
        problems.error(
            Kind.MISSING_FILE, files.header().at(0, "[Files] names no " + key + " file"));
        echoes.addAll(List.of(echoesIfMissing));
        return nothing;
      }
      try {
        return remember(
            folder
                .find(setting.value())
                .orElseThrow(
                    () -> new ContentException("the file " + setting.value() + " does not exist")));
      } catch (ContentException e) {
        echoes.addAll(List.of(echoesIfMissing));
        problems.error(kindOf(e), setting.at(0, reason(e)));
        return nothing;
      }
    }

    private static Kind kindOf(ContentException failure) {
      return failure.isOverLimit() ? Kind.OVER_LIMIT : Kind.MISSING_FILE;
    }

    private String reason(ContentException failure) {
      return String.valueOf(failure.getMessage())
          .replace(folder.definition().displayPath() + ": ", "");
    }

    private RawFile remember(RawFile file) {
      return read.computeIfAbsent(file.displayPath(), unused -> file);
    }
  }
}
