package dev.hitstop.engine.script;

import dev.hitstop.engine.content.Animation;
import dev.hitstop.engine.content.Box;
import dev.hitstop.engine.content.Element;
import dev.hitstop.engine.content.NumberTable;
import dev.hitstop.engine.script.text.Kind;
import dev.hitstop.engine.script.text.Limit;
import dev.hitstop.engine.script.text.Line;
import dev.hitstop.engine.script.text.Numbers;
import dev.hitstop.engine.script.text.Problems;
import dev.hitstop.engine.script.text.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;

/** Reads an AIR file. Nothing in one is an error, but too many boxes. */
final class AirReader {
  private static final Box[] NO_BOXES = {};
  private static final int ATTACK = 0;
  private static final int HURT = 1;

  private final float scaleX;
  private final float scaleY;
  private final Problems problems;
  private final List<Line> lines;
  private final List<Element> elements = new ArrayList<>();

  // By kind: the boxes that hold until further notice, and those of the next element.
  private final Box[][] defaults = {NO_BOXES, NO_BOXES};
  private final Box[][] next = {NO_BOXES, NO_BOXES};

  private int position;
  private int time;
  private int loopIndex;
  private boolean loopStartsNext;

  private AirReader(List<Line> lines, float scaleX, float scaleY, Problems problems) {
    this.problems = problems;
    this.lines = lines;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
  }

  /** The scales take the file's boxes to world units. */
  static NumberTable<Animation> read(
      List<Section> sections, float scaleX, float scaleY, Problems problems) {
    var animations = new HashMap<Integer, Animation>();
    for (Section section : sections) {
      if (!section.isAction()) {
        continue;
      }
      int number = section.actionNumber();
      if (animations.containsKey(number)) {
        problems.habit(
            Kind.DUPLICATE_ACTION,
            section.header().at(0, "action " + number + " is defined twice; the first counts"));
      }
      animations.computeIfAbsent(
          number, n -> new AirReader(section.lines(), scaleX, scaleY, problems).action(n));
    }
    return new NumberTable<>(animations);
  }

  private Animation action(int number) {
    while (position < lines.size()) {
      Line line = lines.get(position++);
      char first = line.code().charAt(0);
      if (first == '-' || (first >= '0' && first <= '9')) {
        element(line);
      } else if (line.startsWith("loopstart")) {
        loopStartsNext = true;
      } else if ((line.startsWith("clsn1") || line.startsWith("clsn2"))
          && line.code().contains(":")) {
        boxList(line);
      }
    }
    return new Animation(number, elements, loopIndex);
  }

  private void element(Line line) {
    String[] fields = line.code().split(",", -1);
    if (fields.length < 5) {
      if (fields.length > 1) {
        problems.warn(
            Kind.IGNORED_TEXT,
            line.at(
                0, "an element needs a group, an image, x, y and a time; this line is ignored"));
      }
      return;
    }
    String flip = fields.length > 5 ? fields[5].toLowerCase(Locale.ROOT) : "";
    var sprite =
        new Element.Sprite(
            Numbers.leadingInt(fields[0]),
            Numbers.leadingInt(fields[1]),
            Numbers.leadingInt(fields[2]),
            Numbers.leadingInt(fields[3]),
            flip.contains("h"),
            flip.contains("v"));
    int duration = Math.min(Numbers.leadingInt(fields[4]), Integer.MAX_VALUE - 1 - time);
    if (loopStartsNext) {
      loopIndex = elements.size();
      loopStartsNext = false;
    }
    elements.add(new Element(elements.size(), time, duration, sprite, next[ATTACK], next[HURT]));
    time += Math.max(0, duration);
    System.arraycopy(defaults, 0, next, 0, next.length);
  }

  private void boxList(Line header) {
    String code = header.code();
    int count = Numbers.leadingInt(code.substring(code.indexOf(':') + 1));
    if (count < 0) {
      return;
    }
    var boxes = new ArrayList<Box>();
    while (boxes.size() < count
        && position < lines.size()
        && lines.get(position).startsWith("clsn")
        && lines.get(position).code().contains("=")) {
      boxes.add(box(lines.get(position++).code()));
    }
    if (Limit.BOXES.allows(boxes.size(), header, problems) && boxes.size() < count) {
      problems.warn(Kind.BAD_VALUE, header.at(0, "fewer boxes follow than this line announces"));
      // Missing boxes are points on the axis, and one is as good as many.
      boxes.add(new Box(0, 0, 0, 0));
    }
    int kind = code.charAt("clsn".length()) == '1' ? ATTACK : HURT;
    next[kind] = boxes.toArray(NO_BOXES);
    if (code.regionMatches(true, "clsn1".length(), "default", 0, "default".length())) {
      defaults[kind] = next[kind];
    }
  }

  private Box box(String code) {
    String[] corners = code.substring(code.indexOf('=') + 1).split(",", -1);
    var at = new int[4];
    for (int i = 0; i < at.length && i < corners.length; i++) {
      at[i] = Numbers.leadingInt(corners[i]);
    }
    return Box.between(
        scaled(at[0], scaleX), scaled(at[1], scaleY), scaled(at[2], scaleX), scaled(at[3], scaleY));
  }

  /** The scale has single precision and the product double, which decides where it truncates. */
  private static int scaled(int coordinate, float scale) {
    return (int) (coordinate * (double) scale);
  }
}
