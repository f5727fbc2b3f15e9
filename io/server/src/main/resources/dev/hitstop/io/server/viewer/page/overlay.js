// What the engine sees, drawn over the fight: boxes, axes and state numbers.

import { height, width } from "./geometry.js";

/** @import { Character, Figure } from "./api.js" */
/** @import { Box } from "./geometry.js" */

/** @type {(pen: CanvasRenderingContext2D, figure: Figure) => void} */
export function paintBoxes(pen, figure) {
  pen.save();
  pen.translate(figure.x, figure.y);
  pen.scale(figure.facing, 1);
  pen.lineWidth = 0.4;
  outline(pen, figure.hurt_boxes, "#7dffd490", "#7dffd40d");
  pen.lineWidth = 0.7;
  outline(pen, figure.attack_boxes, "#ff3860", "#ff386038");
  pen.fillStyle = "#fff";
  pen.fillRect(-2.5, -0.25, 5, 0.5);
  pen.fillRect(-0.25, -2.5, 0.5, 5);
  pen.restore();
}

/** @type {(pen: CanvasRenderingContext2D, boxes: Box[], line: string, tint: string) => void} */
function outline(pen, boxes, line, tint) {
  pen.beginPath();
  for (const box of boxes) {
    pen.rect(box[0], box[1], width(box), height(box));
  }
  pen.fillStyle = tint;
  pen.fill();
  pen.strokeStyle = line;
  pen.stroke();
}

/** @type {(pen: CanvasRenderingContext2D, character: Character, colour: string) => void} */
export function paintState(pen, { x, y, state }, colour) {
  const text = String(state);
  const half = 3 + 1.9 * text.length;
  pen.fillStyle = "#120c22d8";
  pen.beginPath();
  pen.roundRect(x - half, y + 6, 2 * half, 9, 4.5);
  pen.fill();
  pen.font = "bold 6px ui-monospace, Menlo, Consolas, monospace";
  pen.textAlign = "center";
  pen.fillStyle = colour;
  pen.fillText(text, x, y + 12.7);
}
