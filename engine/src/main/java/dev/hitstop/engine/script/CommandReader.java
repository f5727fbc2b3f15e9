package dev.hitstop.engine.script;

import dev.hitstop.engine.content.Command;
import dev.hitstop.engine.content.CommandSet;
import dev.hitstop.engine.content.Keys;
import dev.hitstop.engine.content.Symbols;
import dev.hitstop.engine.script.lint.CommandLint;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Limit;
import dev.hitstop.engine.script.text.Numbers;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import dev.hitstop.engine.script.text.Setting;
import dev.hitstop.engine.script.text.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the [Command] sections of a CMD file. */
final class CommandReader {
  private static final String BUTTONS = "abcxyzs";

  private static final Pattern SYMBOL =
      Pattern.compile("(?:^|\\+)[>/~$\\d]*([UD][FB]|[UDFBabcxyzs])");

  private final int defaultTime;
  private final int defaultBufferTime;
  private final int[] remappedButtons;
  private final Problems problems;
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final List<Command> commands = new ArrayList<>();

  private CommandReader(Section defaults, Section remap, Problems problems) {
    this.defaultTime = defaults.integer("command.time", 15);
    this.defaultBufferTime = defaults.integer("command.buffer.time", 1);
    this.remappedButtons = BUTTONS.chars().map(symbol -> remapped((char) symbol, remap)).toArray();
    this.problems = problems;
  }

  static CommandSet read(List<Section> sections, SourceFile file, Problems problems) {
    var reader =
        new CommandReader(
            Section.first(sections, "defaults", file),
            Section.first(sections, "remap", file),
            problems);
    sections.stream().filter(Section::isCommand).forEach(reader::add);
    return new CommandSet(List.copyOf(reader.names.keySet()), reader.commands);
  }

  private void add(Section section) {
    Setting name = section.get("name");
    Setting text = section.get("command");
    if (name == null) {
      problems.warn(
          Kind.IGNORED_SECTION, section.header().at(0, "this command has no name, and is ignored"));
      return;
    }
    if (!name.value().startsWith("\"")) {
      problems.error(Kind.BAD_VALUE, name.at(0, "a command's name must be in quotes"));
    }
    String[] elements =
        text == null || text.value().isEmpty() ? new String[0] : text.value().split(",");
    if (!Limit.COMMAND_ELEMENTS.allows(elements.length, section.header(), problems)) {
      return;
    }
    int index = names.computeIfAbsent(name.unquoted(), unused -> names.size());
    var steps = new ArrayList<Command.Input>();
    var holds = new ArrayList<Command.Input>();
    var written = new ArrayList<Command.Input>();
    for (String element : elements) {
      Command.Input input = input(element.replaceAll("\\s", ""));
      written.add(input);
      if (element.contains("/")) {
        holds.add(input);
      } else {
        addStep(steps, input);
      }
    }
    int time = section.integer("time", defaultTime);
    int bufferTime = section.integer("buffer.time", defaultBufferTime);
    if (problems.isThorough()) {
      CommandLint.check(section, written, steps.size(), time, problems);
    }
    commands.add(
        new Command(
            index,
            steps.toArray(Command.Input[]::new),
            holds.toArray(Command.Input[]::new),
            time,
            Math.max(1, Math.min(bufferTime, Short.MAX_VALUE))));
  }

  /** {@code F, F} means {@code F, >~F, >F}. */
  private static void addStep(List<Command.Input> steps, Command.Input step) {
    Command.Input previous = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    boolean isDirection =
        step.keys() != 0 && (step.keys() & Keys.BUTTONS) == 0 && !step.isRelease();
    if (isDirection
        && previous != null
        && previous.all() == step.all()
        && previous.any() == step.any()) {
      steps.add(
          new Command.Input(
              step.keys(),
              Symbols.released(step.all()),
              Symbols.released(step.any()),
              step.fourWay(),
              0,
              true));
      steps.add(new Command.Input(step.keys(), step.all(), step.any(), step.fourWay(), 0, true));
    } else {
      steps.add(step);
    }
  }

  /** What follows a symbol is ignored, up to the next plus. */
  private Command.Input input(String element) {
    int keys = 0;
    Matcher symbols = SYMBOL.matcher(element);
    while (symbols.find()) {
      for (int i = symbols.start(1); i < symbols.end(1); i++) {
        keys |= key(element.charAt(i));
      }
    }

    int stick = keys & Keys.DIRECTIONS;
    boolean fourWay = stick != 0 && element.contains("$");
    int direction = fourWay ? Symbols.pressesToward(stick) : Symbols.press(stick);
    int buttons = Symbols.press(keys & Keys.BUTTONS);
    boolean strict = element.startsWith(">");
    if (element.contains("/")) {
      return new Command.Input(keys, 0, direction | buttons, fourWay, 0, strict);
    }
    int tilde = element.indexOf('~');
    if (tilde < 0) {
      return new Command.Input(keys, buttons, direction, fourWay, 0, strict);
    }
    int charge = Numbers.leadingInt(element.substring(tilde + 1));
    return new Command.Input(
        keys,
        Symbols.released(buttons),
        Symbols.released(direction),
        fourWay,
        charge > 1 ? charge : 0,
        strict);
  }

  private int key(char symbol) {
    return switch (symbol) {
      case 'U' -> Keys.UP;
      case 'D' -> Keys.DOWN;
      case 'F' -> Symbols.FORWARD;
      case 'B' -> Symbols.BACK;
      default -> button(symbol);
    };
  }

  private int button(char symbol) {
    int index = BUTTONS.indexOf(symbol);
    return index < 0 ? 0 : remappedButtons[index];
  }

  private static int remapped(char symbol, Section remap) {
    String written = String.valueOf(symbol);
    String remapped = remap.text(written, written);
    return Keys.parse(remapped.length() <= 1 && BUTTONS.contains(remapped) ? remapped : written);
  }
}
