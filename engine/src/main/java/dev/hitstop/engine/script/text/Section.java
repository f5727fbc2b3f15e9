package dev.hitstop.engine.script.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A header and the lines under it.
 *
 * @param title what stands between the brackets, in lower case
 */
public record Section(Line header, String title, List<Line> lines, List<Setting> settings) {
  private static final String STATEDEF = "statedef ";
  private static final String ACTION = "begin action ";

  /** A HitDef sets a hundred values, however few it names. */
  private static final int OWN_TERMS = 20;

  /** The sections of a file. Lines before the first header, or under a broken one, are lost. */
  public static List<Section> of(SourceFile file, Problems problems) {
    return of(file, new Census(problems), problems);
  }

  /** As one of several files that count together. Reading stops where they pass a limit. */
  public static List<Section> of(SourceFile file, Census census, Problems problems) {
    var reader = new Reader(census, problems);
    file.read(reader::take);
    return reader.sections;
  }

  /** The first section with that title, or else an empty one. */
  public static Section first(List<Section> sections, String title, SourceFile file) {
    return sections.stream()
        .filter(section -> section.title.trim().equals(title))
        .findFirst()
        .orElseGet(() -> new Section(file.start(), title, List.of(), List.of()));
  }

  /** Groups each section with the controllers that follow it: any other header ends a state. */
  public static List<List<Section>> runs(List<Section> sections) {
    var runs = new ArrayList<List<Section>>();
    int start = 0;
    for (int end = 1; end <= sections.size(); end++) {
      if (end == sections.size() || !sections.get(end).isController()) {
        runs.add(sections.subList(start, end));
        start = end;
      }
    }
    return runs;
  }

  private static @Nullable Section open(Line line, Problems problems) {
    int close = line.code().lastIndexOf(']');
    if (close < 0) {
      problems.warn(
          Kind.IGNORED_SECTION,
          line.at(line.code().length(), "this header has no \"]\", so its section is ignored"));
      return null;
    }
    String title = line.code().substring(1, close).toLowerCase(Locale.ROOT);
    return new Section(line, title, new ArrayList<>(), new ArrayList<>());
  }

  public boolean isStatedef() {
    return title.startsWith(STATEDEF);
  }

  /** The number of a Statedef. */
  public int stateNumber() {
    return Numbers.leadingInt(title.substring(STATEDEF.length()));
  }

  public boolean isController() {
    return title.startsWith("state ");
  }

  /** Whether a controller runs during a hit pause. */
  public boolean ignoresHitPause() {
    return integer("ignorehitpause", 0) != 0;
  }

  public boolean isAction() {
    return title.startsWith(ACTION);
  }

  public int actionNumber() {
    return Numbers.leadingInt(title.substring(ACTION.length()));
  }

  public boolean isCommand() {
    return title.startsWith("command");
  }

  /** A measure of the work of running it: the terms of its values, and some for itself. */
  public int terms() {
    int terms = OWN_TERMS;
    for (int i = 0; i < settings.size(); i++) {
      terms += settings.get(i).terms();
    }
    return terms;
  }

  /** The first setting with a lower-case key, or null. */
  public @Nullable Setting get(String key) {
    for (int i = 0; i < settings.size(); i++) {
      if (settings.get(i).key().equals(key)) {
        return settings.get(i);
      }
    }
    return null;
  }

  public String text(String key, String fallback) {
    Setting setting = get(key);
    return setting == null ? fallback : setting.unquoted();
  }

  /** One part of a setting as a plain number. A missing or blank one gives the fallback. */
  public double number(String key, int part, double fallback) {
    Setting setting = get(key);
    return setting == null || setting.part(part).isEmpty()
        ? fallback
        : Numbers.leading(setting.part(part));
  }

  public int integer(String key, int fallback) {
    return (int) number(key, 0, fallback);
  }

  private static final class Reader {
    private final Census census;
    private final Problems problems;
    private final List<Section> sections = new ArrayList<>();
    private @Nullable Section current;

    Reader(Census census, Problems problems) {
      this.census = census;
      this.problems = problems;
    }

    /** Says whether there is room for more. */
    boolean take(Line line) {
      if (!census.admits(line)) {
        return false;
      }
      if (line.code().charAt(0) == '[') {
        current = open(line, problems);
        return current == null || begin(current);
      }
      return current == null || extend(current, line);
    }

    private boolean begin(Section section) {
      sections.add(section);
      return census.admits(section);
    }

    private boolean extend(Section section, Line line) {
      section.lines.add(line);
      Setting setting = Setting.on(line);
      if (setting == null) {
        return true;
      }
      section.settings.add(setting);
      return census.admits(section, setting);
    }
  }
}
