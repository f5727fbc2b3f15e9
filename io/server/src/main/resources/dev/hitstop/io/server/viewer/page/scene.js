// Paints the frames of one match on the canvas.

import { sideOf } from "./api.js";
import { paintEnergy, paintShadow, paintSpark, pointOfImpact, SPARK_TICKS } from "./effects.js";
import { OUTFITS, paintFigure } from "./figure.js";
import { height, union, width } from "./geometry.js";
import { paintBoxes, paintState } from "./overlay.js";
import { Puppet } from "./puppet.js";
import { Sprites } from "./sprites.js";
import { paintStage, VIEW } from "./stage.js";

/** @import { Character, Contact, Figure, Frame, Happening, Match, Sprite } from "./api.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Listener } from "./sprites.js" */

/** @typedef {{boxes: boolean, states: boolean, sprites: boolean}} Layers */

const WIDEST_CANVAS = 2200;

/** A helper whose boxes are larger is a field or a sensor, and no thing to draw. */
const LARGEST_THING = 130;
const SMALLEST_BODY = 45;

export class Scene {
  #pen;
  #sprites;
  /** @type {Map<string, Puppet>} */
  #puppets = new Map();
  /** What each player showed last, for while a sheet is on its way. @type {Map<number, Sprite>} */
  #lastSprites = new Map();
  /** @type {WeakMap<Contact, Point | undefined>} */
  #impacts = new WeakMap();

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Match["fighters"]} fighters
   * @param {Listener} listener told of sprites
   */
  constructor(canvas, fighters, listener) {
    this.#pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    this.#sprites = fighters.map(({ fighter }, index) => {
      const twins = fighters.slice(0, index).filter((other) => other.fighter === fighter);
      return new Sprites(fighter, twins.length + 1, listener);
    });
  }

  /** @type {(frame: Frame | undefined, events: Happening[], layers: Layers) => void} */
  paint(frame, events, layers) {
    const pen = this.#pen;
    const camera = { x: frame?.camera_x ?? 0, y: frame?.camera_y ?? 0 };
    this.#resetPen();
    paintStage(pen, camera, frame?.tick ?? 0);
    if (!frame) {
      return;
    }
    pen.translate(-camera.x, -camera.y);
    const players = frame.players.toSorted(
      (a, b) => Number(a.move_type === "A") - Number(b.move_type === "A"),
    );
    const actors = frame.helpers.filter(hasBoxes);
    const scenery = frame.helpers.filter((helper) => !hasBoxes(helper));
    const figures = [...players, ...actors, ...frame.projectiles];
    for (const player of players) {
      paintShadow(pen, player);
    }
    for (const figure of [...scenery, ...figures]) {
      this.#paintFigure(figure, frame.tick, layers);
    }
    for (const figure of layers.boxes ? figures : []) {
      paintBoxes(pen, figure);
    }
    this.#paintSparks(frame, events);
    for (const character of layers.states ? [...actors, ...players] : []) {
      paintState(pen, character, OUTFITS[sideOf(character.player) - 1].jacket[0]);
    }
  }

  /** Fits the canvas to its place on the page, and puts the origin on the middle of the floor. */
  #resetPen() {
    const { canvas } = this.#pen;
    const pixels = Math.min(WIDEST_CANVAS, Math.round(canvas.clientWidth * devicePixelRatio));
    const scale = pixels / VIEW.width;
    if (canvas.width !== pixels) {
      canvas.width = pixels;
      canvas.height = Math.floor(VIEW.height * scale);
    }
    this.#pen.setTransform(scale, 0, 0, scale, pixels / 2, VIEW.floor * scale);
  }

  /** @type {(figure: Figure | Character, tick: number, layers: Layers) => void} */
  #paintFigure(figure, tick, layers) {
    const pen = this.#pen;
    const sprites = this.#sprites[figure.fighter];
    const shivers = "state" in figure && figure.move_type === "H" && figure.hit_pause > 0;
    pen.save();
    pen.translate(figure.x + (shivers ? (tick % 2) * 1.5 - 0.75 : 0), figure.y);
    pen.scale(figure.facing, 1);
    if (layers.sprites && sprites?.isReady) {
      this.#paintSprite(figure, sprites);
    } else {
      this.#paintFromBoxes(figure, tick);
    }
    pen.restore();
  }

  /** @type {(figure: Figure | Character, sprites: Sprites) => void} */
  #paintSprite(figure, sprites) {
    if (!figure.sprite) {
      return;
    }
    const isPainted = sprites.paint(this.#pen, figure.sprite);
    if (isPlayer(figure)) {
      const last = this.#lastSprites.get(figure.player);
      if (isPainted) {
        this.#lastSprites.set(figure.player, figure.sprite);
      } else if (last) {
        sprites.paint(this.#pen, last);
      }
    }
  }

  /** @type {(figure: Figure | Character, tick: number) => void} */
  #paintFromBoxes(figure, tick) {
    const side = sideOf(figure.player);
    const box = union(figure.attack_boxes.length > 0 ? figure.attack_boxes : figure.hurt_boxes);
    if (isPlayer(figure) || isBody(figure)) {
      const character = /** @type {Character} */ (figure);
      paintFigure(
        this.#pen,
        this.#puppet(character).pose(character, tick),
        OUTFITS[side - 1],
        tick,
      );
    } else if (hasBoxes(figure) && Math.min(width(box), height(box)) < LARGEST_THING) {
      paintEnergy(this.#pen, box, side, tick);
    }
  }

  /** @type {(character: Character) => Puppet} */
  #puppet({ player, helper, fighter }) {
    const key = `${player} ${helper} ${fighter}`;
    const puppet = this.#puppets.get(key) ?? new Puppet();
    this.#puppets.set(key, puppet);
    return puppet;
  }

  /** @type {(frame: Frame, events: Happening[]) => void} */
  #paintSparks(frame, events) {
    const first = events.findLastIndex((event) => event.tick <= frame.tick - SPARK_TICKS) + 1;
    for (const event of events.slice(first)) {
      if ((event.type === "hit" || event.type === "guard") && event.tick <= frame.tick) {
        const at = this.#impacts.get(event) ?? pointOfImpact(event, frame);
        this.#impacts.set(event, at);
        if (at) {
          paintSpark(this.#pen, event, at, frame.tick);
        }
      }
    }
  }
}

/** @type {(figure: Figure) => boolean} */
const hasBoxes = (figure) => figure.hurt_boxes.length + figure.attack_boxes.length > 0;

/** @type {(figure: Figure | Character) => boolean} */
const isPlayer = (figure) => "helper" in figure && figure.helper === 0;

/** Whether a helper stands on its axis, as tall as a person. @type {(figure: Figure) => boolean} */
function isBody(figure) {
  const box = union(figure.hurt_boxes);
  const isTall = height(box) > Math.max(SMALLEST_BODY, width(box)) && height(box) < LARGEST_THING;
  return "helper" in figure && isTall && Math.abs(box[3]) < 10;
}
