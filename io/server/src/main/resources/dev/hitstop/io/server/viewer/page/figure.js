// Paints a martial artist in a pose.

import { between, direction, distance, step } from "./geometry.js";
import { ARM, HEAD_RADIUS, LEG, TORSO_RADIUS } from "./pose.js";

/** @import { Point } from "./geometry.js" */
/** @import { Limb, Pose } from "./pose.js" */

/**
 * A colour in the light, and in the shade.
 * @typedef {[lit: string, shaded: string]} Tone
 */

/** @typedef {{jacket: Tone, trousers: Tone, trim: Tone, skin: Tone, hair: Tone}} Outfit */

/** By side. @type {Outfit[]} */
export const OUTFITS = [
  {
    jacket: ["#ff6b3d", "#cf3f2e"],
    trousers: ["#fbeedd", "#c9aca8"],
    trim: ["#ffd166", "#e09a35"],
    skin: ["#ffd0a6", "#dc9878"],
    hair: ["#4a2233", "#2c1426"],
  },
  {
    jacket: ["#41b6f7", "#2672c4"],
    trousers: ["#8b9bd0", "#5865a3"],
    trim: ["#eaf7ff", "#9fbfe0"],
    skin: ["#c98d68", "#965c4c"],
    hair: ["#e6ebf7", "#a5aecf"],
  },
];

const INK = "#160f26";
const OUTLINE = 1.3;
const VETERAN_SIZE = 1.04;
const QUARTER = Math.PI / 2;

/** @type {(pen: CanvasRenderingContext2D, pose: Pose, outfit: Outfit, tick: number) => void} */
export function paintFigure(pen, pose, outfit, tick) {
  pen.lineJoin = "round";
  pen.lineWidth = OUTLINE;
  pen.strokeStyle = INK;
  paintRibbons(pen, pose, outfit, tick);
  paintArm(pen, pose, pose.leadArm, outfit);
  paintLeg(pen, pose, pose.leadLeg, outfit);
  paintLeg(pen, pose, pose.rearLeg, outfit);
  paintTorso(pen, pose, outfit, tick);
  paintHead(pen, pose, outfit);
  paintArm(pen, pose, pose.rearArm, outfit);
}

/** @type {(pen: CanvasRenderingContext2D, pose: Pose, leg: Limb, outfit: Outfit) => void} */
function paintLeg(pen, { size, bulk, hip, chest }, leg, outfit) {
  const radius = LEG.radius * size * bulk;
  const { root, end } = leg;
  const joint = { x: leg.joint.x, y: Math.min(leg.joint.y, -radius) };
  const shin = direction(joint, end);
  const isPlanted = end.y > -2.2 * radius && Math.sin(shin) > 0.25;
  const ankle = isPlanted ? { x: end.x, y: -2.6 * size } : end;
  const toe = isPlanted
    ? { x: ankle.x + 6.5 * size, y: -1.7 * size }
    : step(ankle, shin - 0.9, 6.5 * size);
  toe.y = Math.min(toe.y, -1.7 * size);
  const cuff = between(joint, ankle, 0.68);
  const seat = between(step(hip, direction(chest, hip), 4 * size), root, 0.6);
  paintShape(pen, outfit.skin, chain([cuff, 2.5 * size], [ankle, 2.4 * size], [toe, 1.7 * size]));
  paintShape(pen, outfit.trim, chain([cuff, 2.7 * size], [between(cuff, ankle, 0.7), 2.5 * size]));
  paintShape(
    pen,
    outfit.trousers,
    chain([seat, radius * 1.4], [joint, radius * 1.15], [between(joint, cuff, 0.88), radius]),
  );
}

/** @type {(pen: CanvasRenderingContext2D, pose: Pose, arm: Limb, outfit: Outfit) => void} */
function paintArm(pen, { size, bulk }, { root, joint, end }, outfit) {
  const radius = ARM.radius * size * bulk;
  const wrist = between(joint, end, 0.72);
  paintShape(
    pen,
    outfit.skin,
    chain(
      [root, radius * 1.1],
      [between(root, joint, 0.55), radius * 1.12],
      [joint, radius * 0.86],
      [between(joint, end, 0.3), radius * 0.95],
      [wrist, radius * 0.72],
    ),
  );
  paintShape(
    pen,
    outfit.jacket,
    chain([root, radius * 1.4], [between(root, joint, 0.22), radius * 1.32]),
  );
  paintShape(pen, outfit.trim, chain([wrist, radius * 0.86], [end, radius * 1.16]));
}

/** @type {(pen: CanvasRenderingContext2D, pose: Pose, outfit: Outfit, tick: number) => void} */
function paintTorso(pen, { size, bulk, head, chest, hip }, outfit, tick) {
  const radius = TORSO_RADIUS * size * bulk;
  const down = direction(chest, hip);
  const forward = down - QUARTER;
  const waist = step(hip, down, size);
  const girth = radius * 0.8;
  const collar = step(chest, down, -radius * 0.92);
  paintShape(pen, outfit.skin, chain([head, 2.6 * size], [chest, 3.6 * size * bulk]));
  const jacket = chain([chest, radius], [waist, girth]);
  jacket.addPath(
    polygon([
      step(waist, forward, girth),
      step(step(waist, down, 7.5 * size), forward, girth * 1.3),
      step(step(waist, down, 7.5 * size), forward, -girth * 1.3),
      step(waist, forward, -girth),
    ]),
  );
  paintShape(pen, outfit.jacket, jacket);
  paintShape(
    pen,
    outfit.skin,
    polygon([
      step(collar, forward, -radius * 0.08),
      step(step(collar, down, radius * 0.2), forward, radius * 0.62),
      step(step(chest, down, radius * 0.45), forward, radius * 0.55),
    ]),
  );
  const knot = step(waist, forward, girth * 0.55);
  for (const swing of [-0.45, 0.1]) {
    const tip = step(knot, QUARTER + swing + Math.sin(tick / 9 + swing * 4) * 0.14, 10 * size);
    paintShape(pen, outfit.hair, chain([knot, 0.9 * size], [tip, 1.1 * size]));
  }
  paintShape(
    pen,
    outfit.hair,
    chain(
      [step(waist, forward, girth - size), 1.5 * size],
      [step(waist, forward, size - girth), 1.5 * size],
    ),
  );
}

/**
 * Drawn upright, with a radius of 6. A small figure has spikes of hair, and a large one a topknot.
 */
const FACE = new Path2D(
  "M-5.6-2C-5.6-8 5.8-8 5.8-2L6.7 1.4 5.8 2C5.8 5 4.6 6.6 2.6 6.6-1 6.6-5.6 3.4-5.6-2Z",
);
const SPIKES = new Path2D(
  "M6-3.4 7.4-7.6 4.2-6.8 3.6-11.4.4-8.2-2.8-12-3.6-7.8-9-9.4-6.8-5-10.6-3.4-6.2-1.2-5 3-2.6 1.4-2-3Z",
);
const TOPKNOT = new Path2D(
  "M5.8-3.4C5-8.6-7-9.4-6.2-1L-4.8 3-2.6 1.4-2-3ZM-1.4-9.4a2.7 2.7 0 1 1 0-.1Z",
);
const BEARD = new Path2D("M-2.4 1.4C0 3.6 3 3 6 2.8 6.8 6 5.4 8.8 3.2 8.8 0 8.6-2.6 5-2.4 1.4Z");
const HEADBAND = new Path2D("M6.2-4.6V-2.2L-6.2-1V-3.4Z");
const EYE = new Path2D("M1.9-1.2 5.2-.3 4.7.9 2.6.6Z");

/** @type {(pen: CanvasRenderingContext2D, pose: Pose, outfit: Outfit) => void} */
function paintHead(pen, pose, outfit) {
  const isVeteran = pose.size > VETERAN_SIZE;
  pen.save();
  pen.translate(pose.head.x, pose.head.y);
  pen.rotate(tilt(pose));
  pen.scale(pose.size, pose.size);
  paintShape(pen, outfit.skin, FACE);
  paintShape(pen, outfit.hair, isVeteran ? TOPKNOT : SPIKES);
  pen.lineWidth = OUTLINE / 2;
  if (isVeteran) {
    paintShape(pen, outfit.hair, BEARD);
  }
  paintShape(pen, outfit.jacket, HEADBAND);
  pen.fillStyle = INK;
  pen.fill(EYE);
  pen.restore();
}

/** The head stays nearly level until the body is well over. @type {(pose: Pose) => number} */
function tilt({ head, chest }) {
  const lean = Math.atan2(head.x - chest.x, chest.y - head.y);
  return lean * Math.min(1, Math.abs(lean) / QUARTER);
}

/** @type {(pen: CanvasRenderingContext2D, pose: Pose, outfit: Outfit, tick: number) => void} */
function paintRibbons(pen, pose, outfit, tick) {
  const { size } = pose;
  const knot = step(pose.head, tilt(pose) + Math.PI + 0.35, HEAD_RADIUS * size);
  for (const droop of [0.15, 0.6]) {
    /** @type {[Point, number][]} */
    const links = [[knot, 0.8 * size]];
    for (let i = 0; i < 5; i++) {
      const next = step(
        links[i][0],
        Math.PI - droop + Math.sin(tick / 6 - i * 0.9 + droop * 3) * 0.45,
        3 * size,
      );
      links.push([{ x: next.x, y: Math.min(next.y, -size) }, (1.15 - i * 0.14) * size]);
    }
    paintShape(pen, outfit.jacket, chain(...links));
  }
}

/**
 * Inks a shape's outline, and fills it with a band of shade along its lower back.
 * @type {(pen: CanvasRenderingContext2D, tone: Tone, shape: Path2D) => void}
 */
function paintShape(pen, [lit, shade], shape) {
  pen.stroke(shape);
  pen.fillStyle = shade;
  pen.fill(shape);
  pen.save();
  pen.clip(shape);
  pen.translate(1.5, -1.3);
  pen.fillStyle = lit;
  pen.fill(shape);
  pen.restore();
}

/**
 * The outline around circles that are joined in a row.
 * @type {(...circles: [centre: Point, radius: number][]) => Path2D}
 */
function chain(...circles) {
  const path = new Path2D();
  for (let i = 1; i < circles.length; i++) {
    const [from, fromRadius] = circles[i - 1];
    const [to, toRadius] = circles[i];
    const along = direction(from, to);
    const taper = (fromRadius - toRadius) / Math.max(distance(from, to), 1e-6);
    const spread = Math.acos(Math.max(-1, Math.min(1, taper)));
    const link = new Path2D();
    link.arc(from.x, from.y, fromRadius, along + spread, along - spread + 2 * Math.PI);
    link.arc(to.x, to.y, toRadius, along - spread, along + spread);
    link.closePath();
    path.addPath(link);
  }
  return path;
}

/** @type {(corners: Point[]) => Path2D} */
function polygon(corners) {
  const path = new Path2D();
  for (const { x, y } of corners) {
    path.lineTo(x, y);
  }
  path.closePath();
  return path;
}
