// Points and boxes in world units. Y grows downwards, and the floor is at 0.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {[left: number, top: number, right: number, bottom: number]} Box */

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(b.x - a.x, b.y - a.y);

/** @type {(from: Point, to: Point) => number} */
export const direction = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/** @type {(from: Point, angle: number, length: number) => Point} */
export const step = (from, angle, length) => ({
  x: from.x + Math.cos(angle) * length,
  y: from.y + Math.sin(angle) * length,
});

/** @type {(from: Point, to: Point, share: number) => Point} */
export const between = (from, to, share) => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** @type {(box: Box) => Point} */
export const centre = ([left, top, right, bottom]) => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

/** @type {(box: Box) => number} */
export const width = (box) => box[2] - box[0];

/** @type {(box: Box) => number} */
export const height = (box) => box[3] - box[1];

/** @type {(boxes: Box[]) => Box} */
export const union = (boxes) => [
  Math.min(...boxes.map((box) => box[0])),
  Math.min(...boxes.map((box) => box[1])),
  Math.max(...boxes.map((box) => box[2])),
  Math.max(...boxes.map((box) => box[3])),
];

/**
 * Shrinks a box on every side, to a line or a point at the least.
 * @type {(box: Box, margin: number) => Box}
 */
export const inset = (box, margin) => {
  const x = Math.min(margin, width(box) / 2);
  const y = Math.min(margin, height(box) / 2);
  return [box[0] + x, box[1] + y, box[2] - x, box[3] - y];
};

/** @type {(box: Box, point: Point) => Point} */
export const nearestIn = (box, point) => ({
  x: clamp(point.x, box[0], box[2]),
  y: clamp(point.y, box[1], box[3]),
});

/**
 * A number from 0 to 1 that looks random, but is the same whenever a tick is drawn again.
 * @type {(seed: number) => number}
 */
export const noise = (seed) => {
  const value = Math.sin(seed * 127.1 + 311.7) * 43758.5453;
  return value - Math.floor(value);
};
