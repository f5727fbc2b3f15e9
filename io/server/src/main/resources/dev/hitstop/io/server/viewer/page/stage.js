// The scenery: a terrace above the mountains at dusk. Hitstop reads no stage's pictures.

import { noise } from "./geometry.js";

/** What the canvas shows, in world units. It is a little wider than the fighters can go. */
export const VIEW = { width: 352, height: 220, floor: 194 };

const HALF = VIEW.width / 2;
const TERRACE_EDGE = -20;
const SKY = [
  "#191538",
  "#211a47",
  "#2d1f56",
  "#3f2463",
  "#57296d",
  "#742f73",
  "#963976",
  "#ba4a74",
  "#db636f",
  "#f1856c",
  "#fba872",
];
const SKY_BAND = 11;
const SKY_TOP = -196;
const NIGHT = "#1a1230";

/** From far to near. `drift` is how much of the camera's movement a layer shows. */
const RIDGES = [
  { colour: "#a4507f", drift: 0.06, base: -74, rise: 46, span: 44, seed: 11 },
  { colour: "#73396f", drift: 0.13, base: -58, rise: 38, span: 37, seed: 57 },
  { colour: "#4b2a5e", drift: 0.24, base: -42, rise: 26, span: 52, seed: 23 },
];

/** @typedef {{x: number, y: number}} Camera */

/**
 * The pen's origin is on the floor, under the middle of the screen.
 * @type {(pen: CanvasRenderingContext2D, camera: Camera, tick: number) => void}
 */
export function paintStage(pen, camera, tick) {
  /** @type {(drift: number, paint: (middle: number) => void) => void} */
  const layer = (drift, paint) => {
    pen.save();
    pen.translate(-camera.x * drift, -camera.y * drift);
    paint(camera.x * drift);
    pen.restore();
  };
  paintSky(pen, tick);
  layer(0.03, (middle) => paintClouds(pen, middle, tick));
  for (const ridge of RIDGES) {
    layer(ridge.drift, (middle) => paintRidge(pen, middle, ridge));
  }
  layer(0.3, () => paintPagoda(pen, -104, -44));
  layer(0.42, (middle) => paintPines(pen, middle));
  pen.save();
  pen.translate(0, -camera.y);
  paintFloor(pen, camera.x);
  pen.translate(-camera.x * depth(TERRACE_EDGE), TERRACE_EDGE);
  paintRailing(pen, camera.x * depth(TERRACE_EDGE), tick);
  pen.restore();
}

/** How large the floor looks at a height on the screen. @type {(y: number) => number} */
const depth = (y) => 1 + y / 75;

/**
 * Calls back for each thing in an endless row that may be in sight.
 * @type {(middle: number, spacing: number, visit: (x: number, index: number) => void) => void}
 */
function row(middle, spacing, visit) {
  const reach = Math.ceil(HALF / spacing) + 2;
  for (let i = -reach; i <= reach; i++) {
    const index = Math.round(middle / spacing) + i;
    visit(index * spacing, index);
  }
}

/**
 * @type {(pen: CanvasRenderingContext2D, colour: string, x: number, y: number, radius: number) =>
 *   void}
 */
export function disc(pen, colour, x, y, radius) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

/** @type {(pen: CanvasRenderingContext2D, tick: number) => void} */
function paintSky(pen, tick) {
  SKY.forEach((colour, band) => {
    pen.fillStyle = colour;
    pen.fillRect(
      -HALF,
      SKY_TOP + band * SKY_BAND,
      VIEW.width,
      band === SKY.length - 1 ? 120 : SKY_BAND + 1,
    );
  });
  for (let star = 0; star < 46; star++) {
    const radius = 0.3 + 0.25 * noise(star + 0.6) + 0.1 * Math.sin(tick / 20 + star);
    disc(
      pen,
      "#ffe9f0a0",
      (noise(star) - 0.5) * VIEW.width,
      SKY_TOP + noise(star + 0.3) * 58,
      radius,
    );
  }
  disc(pen, "#ffc08a14", 42, -108, 62);
  disc(pen, "#ffc08a22", 42, -108, 47);
  disc(pen, "#ffe2ae", 42, -108, 35);
}

/** @type {(pen: CanvasRenderingContext2D, middle: number, tick: number) => void} */
function paintClouds(pen, middle, tick) {
  const wind = tick / 70;
  pen.fillStyle = "#f58f8660";
  pen.beginPath();
  row(middle + wind, 78, (x, index) => {
    const y = -146 + 38 * noise(index + 4.2);
    const length = 36 + 30 * noise(index + 0.7);
    pen.roundRect(x - wind, y, length, 3.4, 1.7);
    pen.roundRect(x - wind + length * 0.35, y + 3.3, length * 0.9, 2.8, 1.4);
  });
  pen.fill();
}

/** @type {(pen: CanvasRenderingContext2D, middle: number, ridge: typeof RIDGES[0]) => void} */
function paintRidge(pen, middle, { colour, base, rise, span, seed }) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.moveTo(middle - VIEW.width, 60);
  row(middle, span, (x, index) => {
    const peak = rise * (0.35 + 0.65 * noise(index + seed));
    pen.lineTo(x - span / 2, base - rise * 0.25 * noise(index - seed));
    pen.lineTo(x - span / 5, base - peak * 0.72);
    pen.lineTo(x - span / 9, base - peak * 0.7);
    pen.lineTo(x, base - peak);
    pen.lineTo(x + span / 4, base - peak * 0.58);
  });
  pen.lineTo(middle + VIEW.width, 60);
  pen.fill();
}

const STOREY = new Path2D(
  "M-10 0V-8H10V0ZM-20-10Q-12-10-7-15H7Q12-10 20-10Q17-6.5 10-7H-10Q-17-6.5-20-10Z",
);
const SPIRE = new Path2D("M-7 0Q-1-2-.6-17H.6Q1-2 7 0Z");
const HILL = new Path2D("M-80 60Q-44 2-18-1H18Q44 2 80 60Z");

/** @type {(pen: CanvasRenderingContext2D, x: number, y: number) => void} */
function paintPagoda(pen, x, y) {
  const wall = "#33204c";
  pen.translate(x, y - 14);
  pen.fillStyle = wall;
  pen.fill(HILL);
  for (let storey = 0; storey < 4; storey++) {
    pen.fill(STOREY);
    pen.fillStyle = "#ffc078";
    pen.fillRect(-4.5, -5.5, 3, 4);
    pen.fillRect(1.5, -5.5, 3, 4);
    pen.fillStyle = wall;
    pen.translate(0, -14.6);
    pen.scale(0.88, 0.94);
  }
  pen.fill(SPIRE);
}

const PINE = new Path2D(
  "M0-30 4-21 2-21 7-12 4-12 10-2 7-2 13 9V60H-13V9L-7-2-10-2-4-12-7-12-2-21-4-21Z",
);

/** @type {(pen: CanvasRenderingContext2D, middle: number) => void} */
function paintPines(pen, middle) {
  const forest = new Path2D();
  row(middle, 13, (x, index) => {
    const scale = 0.55 + 0.5 * noise(index + 0.1) ** 2;
    forest.addPath(PINE, { a: scale, d: scale, e: x + 6 * noise(index), f: -30 });
  });
  pen.fillStyle = "#2d1c46";
  pen.fill(forest);
}

/** @type {(pen: CanvasRenderingContext2D, middle: number) => void} */
function paintFloor(pen, middle) {
  const near = VIEW.height - VIEW.floor;
  const courses = [TERRACE_EDGE, -15, -8, 1, 12, near];
  const tile = 40;
  pen.fillStyle = "#2a1a3e";
  pen.fillRect(-HALF, TERRACE_EDGE, VIEW.width, VIEW.height);
  for (let course = 1; course < courses.length; course++) {
    const [back, front] = [courses[course - 1] + 0.25, courses[course] - 0.25];
    row(middle, tile, (x, index) => {
      const left = x - middle + (course % 2) * (tile / 2) + 0.4;
      const right = left + tile - 0.8;
      const light = 35 - 2.9 * course + 2.6 * noise(index * 7 + course);
      pen.fillStyle = `hsl(${306 - 8 * course} 27% ${Math.round(light)}%)`;
      pen.beginPath();
      pen.moveTo(left * depth(back), back);
      pen.lineTo(right * depth(back), back);
      pen.lineTo(right * depth(front), front);
      pen.lineTo(left * depth(front), front);
      pen.fill();
    });
  }
}

const LANTERN = new Path2D(
  "M-2 0V-25H-5V-27H5V-25H2V0ZM-4-27H-3V-35H-4ZM3-27H4V-35H3ZM-8-34.5Q-3-36 0-41 3-36 8-34.5V-33.5H-8Z",
);

/** @type {(pen: CanvasRenderingContext2D, middle: number, tick: number) => void} */
function paintRailing(pen, middle, tick) {
  pen.fillStyle = NIGHT;
  pen.fillRect(middle - HALF, -15, VIEW.width, 2);
  pen.fillRect(middle - HALF, -9, VIEW.width, 1.2);
  pen.fillRect(middle - HALF, -2.5, VIEW.width, 2.7);
  row(middle, 26, (x, index) => {
    if (Math.abs(index) % 6 !== 3) {
      pen.fillStyle = NIGHT;
      pen.fillRect(x - 1.2, -18, 2.4, 18);
      return;
    }
    disc(pen, "#ffb35c1c", x, -30.5, 15 + Math.sin(tick / 11 + index));
    disc(pen, "#ffb35c30", x, -30.5, 8.5);
    pen.fillStyle = "#ffd489";
    pen.fillRect(x - 3.5, -34, 7, 7.5);
    const lantern = new Path2D();
    lantern.addPath(LANTERN, { e: x });
    pen.fillStyle = NIGHT;
    pen.fill(lantern);
  });
}
