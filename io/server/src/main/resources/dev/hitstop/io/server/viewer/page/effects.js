// What is drawn beside the fighters: shadows, balls of energy, and the sparks of a hit.

import { centre, clamp, height, noise, step, union, width } from "./geometry.js";
import { disc } from "./stage.js";

/** @import { Contact, Figure, Frame } from "./api.js" */
/** @import { Box, Point } from "./geometry.js" */

/** The ticks that a spark lasts. */
export const SPARK_TICKS = 14;

/** By side, from the rim to the core. */
const FLAMES = [
  ["#ff5a2e30", "#ff6b3d", "#ffc24d", "#fff7dc"],
  ["#38b0ff30", "#3aa5f5", "#8fe3ff", "#f4fdff"],
];

/** @type {(pen: CanvasRenderingContext2D, figure: Figure) => void} */
export function paintShadow(pen, { x, y }) {
  const size = clamp(1 + y / 220, 0.4, 1);
  pen.fillStyle = "#12091f70";
  pen.beginPath();
  pen.ellipse(x, 0, 27 * size, 3.6 * size, 0, 0, 2 * Math.PI);
  pen.fill();
}

/**
 * A flame that fills a box, and trails to the left.
 * @type {(pen: CanvasRenderingContext2D, box: Box, side: number, tick: number) => void}
 */
export function paintEnergy(pen, box, side, tick) {
  const { x, y } = centre(box);
  const radius = clamp(Math.min(width(box), height(box)) / 2, 3, 30);
  const [glow, ...tones] = FLAMES[side - 1];
  disc(pen, glow, x, y, radius * 2.1);
  disc(pen, glow, x, y, radius * 1.55);
  tones.forEach((tone, layer) => {
    const core = radius * (1.1 - layer * 0.29);
    disc(pen, tone, x + layer * radius * 0.1, y, core);
    for (let puff = 0; puff < 9; puff++) {
      const age = (tick / 16 + puff / 9) % 1;
      const sway = (noise(puff + 0.5) - 0.5) * core * 1.7;
      disc(pen, tone, x - age * core * 3.4, y + sway * Math.sqrt(age), core * 0.85 * (1 - age));
    }
  });
}

/**
 * Where an attack box meets the defender or, once none does, the defender's chest.
 * @type {(contact: Contact, frame: Frame) => Point | undefined}
 */
export function pointOfImpact(contact, frame) {
  const characters = [...frame.players, ...frame.helpers];
  const defender = characters.find(
    (c) => c.player === contact.defender && c.helper === contact.helper,
  );
  if (!defender) {
    return undefined;
  }
  const body = union(
    onStage(defender, defender.hurt_boxes.length > 0 ? defender.hurt_boxes : [[-15, -80, 15, 0]]),
  );
  const overlaps = [...characters, ...frame.projectiles]
    .filter((figure) => figure.player === contact.attacker)
    .flatMap((figure) => onStage(figure, figure.attack_boxes))
    .map((box) => intersection(box, body))
    .filter((box) => width(box) >= 0 && height(box) >= 0);
  return overlaps.length > 0
    ? centre(overlaps[0])
    : { x: centre(body).x, y: body[1] + height(body) / 3 };
}

/** @type {(figure: Figure, boxes: Box[]) => Box[]} */
function onStage({ x, y, facing }, boxes) {
  return boxes.map(([left, top, right, bottom]) =>
    facing > 0
      ? [x + left, y + top, x + right, y + bottom]
      : [x - right, y + top, x - left, y + bottom],
  );
}

/** @type {(a: Box, b: Box) => Box} */
function intersection(a, b) {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

/** @type {(pen: CanvasRenderingContext2D, contact: Contact, at: Point, tick: number) => void} */
export function paintSpark(pen, contact, at, tick) {
  const age = (tick - contact.tick) / SPARK_TICKS;
  const isHit = contact.type === "hit";
  const size = isHit ? clamp(13 + contact.damage / 9, 14, 26) : 12;
  const colour = isHit ? "#ffd166" : "#8fe3ff";
  pen.save();
  pen.globalAlpha = Math.min(1, 2.5 * (1 - age));
  pen.strokeStyle = colour;
  pen.lineCap = "round";
  pen.lineWidth = 1.5 * (1 - age);
  pen.beginPath();
  if (isHit) {
    for (let ray = 0; ray < 9; ray++) {
      const angle = ray * 0.7 + noise(contact.tick + ray) * 0.5;
      const from = step(at, angle, size * (0.75 + age));
      const to = step(from, angle, size * 0.45 * (1 - age));
      pen.moveTo(from.x, from.y);
      pen.lineTo(to.x, to.y);
    }
  } else {
    pen.arc(at.x, at.y, size * (0.6 + age), 0, 2 * Math.PI);
  }
  pen.stroke();
  paintStar(pen, colour, at, size * (1 - age ** 2), contact.tick);
  paintStar(pen, "#fff", at, size * 0.62 * (1 - age), contact.tick);
  pen.restore();
}

/**
 * @type {(pen: CanvasRenderingContext2D, colour: string, at: Point, size: number, seed: number) =>
 *   void}
 */
function paintStar(pen, colour, at, size, seed) {
  const corners = 16;
  pen.fillStyle = colour;
  pen.beginPath();
  for (let i = 0; i < corners; i++) {
    const length = i % 2 === 0 ? 0.55 + 0.45 * noise(seed + i) : 0.27;
    const { x, y } = step(at, seed + (i * 2 * Math.PI) / corners, size * length);
    pen.lineTo(x, y);
  }
  pen.fill();
}
