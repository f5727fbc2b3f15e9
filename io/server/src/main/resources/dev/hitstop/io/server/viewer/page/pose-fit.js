// Reads a pose from hurt boxes that trace a body: the head, then the torso, the two legs and the
// two arms, each in one box or two. It tries every such reading, and keeps the one that fits best.

import {
  centre,
  clamp,
  direction,
  distance,
  height,
  inset,
  nearestIn,
  step,
  union,
  width,
} from "./geometry.js";
import { ARM, HEAD_RADIUS, LEG, TORSO_RADIUS } from "./pose.js";

/** @import { Box, Point } from "./geometry.js" */
/** @import { Limb, LimbKind, Pose } from "./pose.js" */

const PARTS = 5;
const ANGLES = 48;
const TURNS = Array.from({ length: ANGLES }, (_, i) =>
  step({ x: 0, y: 0 }, (i * 2 * Math.PI) / ANGLES, 1),
);

/** Errors are squared distances at size 1. Past this, the boxes trace no body. */
const WORST_FIT = 2200;
const WRONG_BEND = 40;
const TIGHT_FOLD = 400;

/** @type {(boxes: Box[]) => Pose | undefined} */
export function fitPose(boxes) {
  const [head, ...rest] = boxes;
  if (rest.length < PARTS || rest.length > 2 * PARTS || !isHead(head, union(boxes))) {
    return undefined;
  }
  const fits = groupings(rest, PARTS).map((parts) => fitParts(head, parts));
  const best = fits.reduce((a, b) => (b.error < a.error ? b : a));
  return best.error < WORST_FIT ? best.pose : undefined;
}

/** @type {(box: Box, whole: Box) => boolean} */
function isHead(box, whole) {
  const isRound = Math.abs(width(box) - height(box)) < width(box) / 4;
  return isRound && 3 * width(box) < Math.max(width(whole), height(whole));
}

/**
 * Every way to cut a list into so many runs of one or two.
 * @type {(boxes: Box[], count: number) => Box[][][]}
 */
function groupings(boxes, count) {
  if (boxes.length < count || boxes.length > 2 * count) {
    return [];
  }
  if (count === 1) {
    return [[boxes]];
  }
  return [1, 2].flatMap((taken) =>
    groupings(boxes.slice(taken), count - 1).map((others) => [boxes.slice(0, taken), ...others]),
  );
}

/** @type {(headBox: Box, parts: Box[][]) => {pose: Pose, error: number}} */
function fitParts(headBox, [torsoBoxes, ...limbBoxes]) {
  const head = centre(headBox);
  const size = (width(headBox) + height(headBox)) / (4 * HEAD_RADIUS);
  const { chest, hip, bulk } = fitTorso(union(torsoBoxes), head, size);
  const down = direction(chest, hip);
  const forward = down - Math.PI / 2;
  const pelvis = step(hip, down, 6 * size);
  const limbs = [
    fitLimb(limbBoxes[0], step(pelvis, forward, 4 * size), LEG, size, bulk),
    fitLimb(limbBoxes[1], step(pelvis, forward, -4 * size), LEG, size, bulk),
    fitLimb(limbBoxes[2], step(chest, forward, 4 * size), ARM, size, bulk),
    fitLimb(limbBoxes[3], step(chest, forward, -4 * size), ARM, size, bulk),
  ];
  const [leadLeg, rearLeg, leadArm, rearArm] = limbs.map((fit) => fit.limb);
  const neckError = (distance(head, chest) - 14 * size) ** 2;
  return {
    pose: { size, bulk, head, chest, hip, leadLeg, rearLeg, leadArm, rearArm },
    error: limbs.reduce((sum, fit) => sum + fit.error, neckError) / size ** 2,
  };
}

/**
 * The spine has a known length, so what else the box holds is bulk.
 * @type {(box: Box, head: Point, size: number) => {chest: Point, hip: Point, bulk: number}}
 */
function fitTorso(box, head, size) {
  const spine = 16 * size;
  const slack = Math.max(0, 2 * spine ** 2 - (width(box) - height(box)) ** 2);
  const radius = (width(box) + height(box) - Math.sqrt(slack)) / 4;
  const bulk = clamp(radius / (TORSO_RADIUS * size) - 0.12, 0.9, 1.4);
  const core = inset(box, TORSO_RADIUS * size * bulk);
  const middle = centre(core);
  const chest = {
    x: head.x < middle.x ? core[0] : core[2],
    y: head.y < middle.y ? core[1] : core[3],
  };
  return { chest, hip: { x: 2 * middle.x - chest.x, y: 2 * middle.y - chest.y }, bulk };
}

/**
 * Turns both bones through every angle, to find where they fill their boxes.
 * @type {(boxes: Box[], anchor: Point, kind: LimbKind, size: number, bulk: number)
 *   => {limb: Limb, error: number}}
 */
function fitLimb(boxes, anchor, kind, size, bulk) {
  const [upper, lower] = boxes.map((box) => inset(box, kind.radius * size * Math.sqrt(bulk)));
  const root = nearestIn(upper, anchor);
  const bone = kind.bone * size;
  let best = { limb: { root, joint: root, end: root }, error: Infinity };
  for (const first of TURNS) {
    const joint = { x: root.x + first.x * bone, y: root.y + first.y * bone };
    if (distance(joint, nearestIn(upper, joint)) > bone / 2 && best.error < Infinity) {
      continue;
    }
    for (const second of TURNS) {
      const end = { x: joint.x + second.x * bone, y: joint.y + second.y * bone };
      const bend = (first.x * second.y - first.y * second.x) * kind.bend;
      const fold = -(first.x * second.x + first.y * second.y) - 0.6;
      const error =
        (Math.max(0, -bend) * WRONG_BEND + Math.max(0, fold) * TIGHT_FOLD) * size ** 2 +
        (lower
          ? misfit(upper, root, joint, joint) + misfit(lower, joint, end, end)
          : misfit(upper, root, joint, end));
      if (error < best.error) {
        best = { limb: { root, joint, end }, error };
      }
    }
  }
  return { limb: best.limb, error: best.error + 2 * distance(anchor, root) ** 2 };
}

/**
 * How far the box around three points is from a given one.
 * @type {(box: Box, a: Point, b: Point, c: Point) => number}
 */
function misfit(box, a, b, c) {
  return (
    (Math.min(a.x, b.x, c.x) - box[0]) ** 2 +
    (Math.min(a.y, b.y, c.y) - box[1]) ** 2 +
    (Math.max(a.x, b.x, c.x) - box[2]) ** 2 +
    (Math.max(a.y, b.y, c.y) - box[3]) ** 2
  );
}
