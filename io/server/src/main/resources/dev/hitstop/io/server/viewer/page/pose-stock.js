// Makes up a pose from a character's state, for boxes that are too coarse to trace a body.

import {
  between,
  centre,
  clamp,
  direction,
  distance,
  height,
  step,
  union,
  width,
} from "./geometry.js";
import { ARM, LEG } from "./pose.js";

/** @import { Character } from "./api.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Limb, LimbKind, Pose } from "./pose.js" */

/**
 * At size 1, x and y of: head, chest, hip, lead foot, rear foot, lead hand, rear hand.
 * @type {Record<string, number[]>}
 */
const STANCES = {
  stand: [5, -78, 4, -64, 1, -46, 17, -3, -14, -3, 25, -66, 14, -61],
  guard: [0, -76, -1, -62, 0, -45, 17, -3, -16, -3, 15, -77, 12, -69],
  reel: [-13, -75, -8, -62, -1, -45, 16, -3, -14, -3, 14, -56, 4, -48],
  crouch: [10, -51, 6, -38, -2, -22, 18, -3, -13, -3, 25, -38, 15, -35],
  jump: [7, -80, 5, -66, 0, -48, 8, -18, -11, -13, 24, -72, 12, -64],
  fall: [-33, -42, -21, -35, -4, -27, 32, -22, 28, -9, -9, -58, -16, -56],
  lie: [-36, -7, -23, -8, -5, -8, 36, -5, 38, -4, -2, -8, -46, -8],
};

const FIRST_GUARD_STATE = 120;
const LAST_GUARD_STATE = 155;
const STRETCH = 1.3;

/** @type {(character: Character, size: number, tick: number) => Pose} */
export function stockPose(character, size, tick) {
  const stance = stanceOf(character);
  const [head, chest, hip, leadFoot, rearFoot, leadHand, rearHand] = points(stance, size);
  if (stance === STANCES.stand && character.ctrl) {
    const stride = Math.abs(character.vx) > 0.5 ? (1 + Math.sin(character.x / 9)) * 11 * size : 0;
    leadFoot.x -= stride;
    rearFoot.x += stride;
    for (const point of [head, chest, hip, leadHand, rearHand]) {
      point.y += (1 + Math.sin(tick / 9)) * size;
    }
  }
  const target = targetOf(character, size);
  const kicks = target !== undefined && target.y > hip.y - 4 * size;
  if (target) {
    const lean = clamp(target.x / 5, -10 * size, 10 * size) * (kicks ? -0.6 : 1);
    head.x += lean;
    chest.x += lean * 0.7;
  }
  const down = direction(chest, hip);
  const pelvis = step(hip, down, 6 * size);
  /** @type {(from: Point, side: number) => Point} */
  const beside = (from, side) => step(from, down - Math.PI / 2, side * 4 * size);
  return {
    size,
    bulk: 1,
    head,
    chest,
    hip,
    leadLeg: reach(beside(pelvis, 1), target && kicks ? target : leadFoot, LEG, size),
    rearLeg: reach(beside(pelvis, -1), rearFoot, LEG, size),
    leadArm: reach(beside(chest, 1), target && !kicks ? target : leadHand, ARM, size),
    rearArm: reach(beside(chest, -1), rearHand, ARM, size),
  };
}

/** @type {(character: Character) => number[]} */
function stanceOf({ state, state_type, move_type, hurt_boxes }) {
  const guards = state >= FIRST_GUARD_STATE && state <= LAST_GUARD_STATE;
  const isHit = move_type === "H" && !guards;
  const isUpright = height(union(hurt_boxes)) > 1.2 * width(union(hurt_boxes));
  switch (state_type) {
    case "L":
      return STANCES.lie;
    case "C":
      return STANCES.crouch;
    case "A":
      return !isHit ? STANCES.jump : isUpright ? STANCES.reel : STANCES.fall;
    default:
      return isHit ? STANCES.reel : guards ? STANCES.guard : STANCES.stand;
  }
}

/** @type {(stance: number[], size: number) => Point[]} */
function points(stance, size) {
  return Array.from({ length: stance.length / 2 }, (_, i) => ({
    x: stance[2 * i] * size,
    y: stance[2 * i + 1] * size,
  }));
}

/** Where its attack reaches. @type {(character: Character, size: number) => Point | undefined} */
function targetOf({ attack_boxes }, size) {
  if (attack_boxes.length === 0) {
    return undefined;
  }
  const box = union(attack_boxes);
  const { x, y } = centre(box);
  return { x: x + Math.sign(x) * Math.max(0, width(box) / 2 - 4 * size), y };
}

/** @type {(root: Point, goal: Point, kind: LimbKind, size: number) => Limb} */
function reach(root, goal, kind, size) {
  const bone = kind.bone * size;
  const along = direction(root, goal);
  const span = Math.min(distance(root, goal), 2 * bone * STRETCH);
  const end = step(root, along, span);
  const rise = Math.sqrt(Math.max(0, bone ** 2 - (span / 2) ** 2));
  return {
    root,
    joint: step(between(root, end, 0.5), along - (kind.bend * Math.PI) / 2, rise),
    end,
  };
}
