package dev.hitstop.engine.content;

import dev.hitstop.engine.snapshot.Shared;
import java.util.List;

/** An action of an AIR file. */
public final class Animation implements Shared {
  /** Action -2, which is always empty. */
  public static final Animation EMPTY = new Animation(-2, List.of(), 0);

  private final int number;
  private final Element[] elements;
  private final int loopIndex;
  private final int loopTime;
  private final int length;
  private final boolean endless;

  /**
   * @param loopIndex the element that follows the last
   */
  public Animation(int number, List<Element> elements, int loopIndex) {
    this.number = number;
    this.elements = elements.toArray(Element[]::new);
    this.loopIndex = loopIndex;
    Element last = elements.isEmpty() ? Element.NONE : elements.get(elements.size() - 1);
    this.endless = last.duration() == -1;
    this.length = last.start() + Math.max(0, last.duration());
    this.loopTime = elements.isEmpty() ? 0 : elements.get(loopIndex).start();
  }

  public int number() {
    return number;
  }

  public int size() {
    return elements.length;
  }

  public Element element(int index) {
    return elements[index];
  }

  /** The sum of the durations. */
  public int length() {
    return length;
  }

  /** Whether it stays on its last element for good. */
  public boolean isEndless() {
    return endless;
  }

  /** The time at which the looping part begins. */
  public int loopTime() {
    return loopTime;
  }

  /** The element shown at a time, which must not be negative. */
  public Element elementAt(int time) {
    if (elements.length == 0) {
      return Element.NONE;
    }
    if (time < length) {
      return search(0, time);
    }
    if (endless) {
      return elements[elements.length - 1];
    }
    return length == loopTime
        ? elements[loopIndex]
        : search(loopIndex, loopTime + (time - length) % (length - loopTime));
  }

  /** The element shown at a time before the end, which is not before a given element. */
  public Element search(int from, int time) {
    // Strides double and then halve: it is nearly always the next one, but there may be thousands.
    int index = from;
    int stride = 1;
    while (hasBegun(index + stride, time)) {
      index += stride;
      stride *= 2;
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      index += hasBegun(index + stride, time) ? stride : 0;
    }
    return elements[index];
  }

  private boolean hasBegun(int index, int time) {
    return index < elements.length && elements[index].start() <= time;
  }

  @Override
  public int fingerprint() {
    return number;
  }
}
