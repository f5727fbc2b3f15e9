// The joints of a figure that faces right, about its axis.

import { between } from "./geometry.js";

/** @import { Point } from "./geometry.js" */

/** @typedef {{root: Point, joint: Point, end: Point}} Limb */

/**
 * @typedef {object} Pose
 * @property {number} size 1 for a figure 84 units tall
 * @property {number} bulk 1 for a slim one
 * @property {Point} head
 * @property {Point} chest
 * @property {Point} hip
 * @property {Limb} leadLeg
 * @property {Limb} rearLeg
 * @property {Limb} leadArm
 * @property {Limb} rearArm
 */

/**
 * The length of each of a limb's two bones, and their radius, at size and bulk 1. `bend` is the way
 * that the joint turns: 1 for clockwise.
 * @typedef {{bone: number, radius: number, bend: number}} LimbKind
 */

/** @type {LimbKind} */
export const LEG = { bone: 19, radius: 4, bend: 1 };

/** @type {LimbKind} */
export const ARM = { bone: 13.5, radius: 3, bend: -1 };

export const HEAD_RADIUS = 6;
export const TORSO_RADIUS = 8;

/** @type {(from: Pose, to: Pose, share: number) => Pose} */
export function blend(from, to, share) {
  /** @type {(a: Limb, b: Limb) => Limb} */
  const limb = (a, b) => ({
    root: between(a.root, b.root, share),
    joint: between(a.joint, b.joint, share),
    end: between(a.end, b.end, share),
  });
  return {
    size: from.size + (to.size - from.size) * share,
    bulk: from.bulk + (to.bulk - from.bulk) * share,
    head: between(from.head, to.head, share),
    chest: between(from.chest, to.chest, share),
    hip: between(from.hip, to.hip, share),
    leadLeg: limb(from.leadLeg, to.leadLeg),
    rearLeg: limb(from.rearLeg, to.rearLeg),
    leadArm: limb(from.leadArm, to.leadArm),
    rearArm: limb(from.rearArm, to.rearArm),
  };
}
