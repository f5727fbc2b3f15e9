package dev.hitstop.engine.fight;

import dev.hitstop.engine.content.Attr;
import dev.hitstop.engine.snapshot.Part;

/** A character's one attack, a HitDef or a ReversalDef, and what has come of it. */
public final class Attack implements Part {
  /** What the slot holds. */
  enum Slot {
    EMPTY,
    HIT_DEF,
    REVERSAL
  }

  Slot slot = Slot.EMPTY;

  /** Whether it can still connect. */
  boolean live;

  /** Whom it has connected with, each with the tick. */
  final Roster reached = new Roster();

  public Contact contact = Contact.NONE;

  /** 1 on the tick after the contact; 0 if there was none. */
  public int contactTime;

  public int hitCount;
  public int uniqueHitCount;

  /** The hits of this tick, to be counted once however many defenders they reached. */
  int hitsToCount;

  public int juggleCost;
  public float multiplier = 1;

  /** What scales its damage: AttackMulSet counts as it stood when the attack was set. */
  float factor;

  /** Negative if the character's constant decides. */
  public double guardDistance = -1;

  /** The push away from the corner, across the stage. */
  double cornerPush;

  /** The way it must turn in its next active turn, or 0. */
  int turnTo;

  public final HitDef hit = new HitDef();

  /** Empties the slot. */
  public void clear() {
    disarm();
    guardDistance = -1;
  }

  /** Empties the slot for another attack, which inherits the guard distance unless it has one. */
  public void disarm() {
    slot = Slot.EMPTY;
    live = false;
  }

  /** Makes {@link #hit}, which the caller has filled in, live. */
  public void arm(Actor self, boolean asReversal) {
    slot = asReversal ? Slot.REVERSAL : Slot.HIT_DEF;
    live = asReversal || ((hit.attr & Attr.CLASSES) != 0 && (hit.attr & Attr.STANCES) != 0);
    factor = Damage.attackFactor(self);
    guardDistance = hit.guardDistance >= 0 ? hit.guardDistance : guardDistance;
    reached.clear();
  }

  /** Whether it has a HitDef that can still connect. */
  public boolean isLive() {
    return live && slot == Slot.HIT_DEF;
  }

  /** A ReversalDef keeps them, unless it is the blank one that ends another. */
  boolean keepsTargets() {
    return slot == Slot.REVERSAL && hit.reversalAttr != 0;
  }

  /** The attribute of its HitDef, live or spent; 0 if it has none. */
  public int attr() {
    return slot == Slot.HIT_DEF ? hit.attr : 0;
  }

  /** The MoveContact trigger. */
  public int moveContact() {
    return contact == Contact.FOILED ? 0 : contactTime;
  }

  public void forgetContact() {
    contact = Contact.NONE;
    contactTime = 0;
  }

  void noteContact(Contact result) {
    contact = result;
    contactTime = 1;
  }

  boolean isLive(Slot kind) {
    return live && slot == kind;
  }

  /** Whether it connected with that character before the given tick. */
  boolean reachedBefore(Actor defender, int tick) {
    int index = reached.indexOf(defender);
    return index >= 0 && reached.tag(index) < tick;
  }
}
