// A fighter's real sprites, which the server packs into sheets.

import { spriteIndex, spriteSheet } from "./api.js";

/** @import { Sprite, SpritePlace } from "./api.js" */

/** A file starts with the common poses, so these are fetched before they are needed. */
const SHEETS_AHEAD = 6;
const SHEETS_KEPT = 32;

export class Sprites {
  /** @type {Map<string, SpritePlace>} */
  #places = new Map();
  /** The one used last comes last. Null is one that has not come. @type {Map<number, ImageBitmap | null>} */
  #sheets = new Map();
  #fighter;
  #palette;
  #listener;

  /**
   * @param {string} fighter
   * @param {number} palette
   * @param {{loaded: () => void, failed: (cause: string) => void}} listener
   */
  constructor(fighter, palette, listener) {
    this.#fighter = fighter;
    this.#palette = palette;
    this.#listener = listener;
    this.#loadIndex().catch((error) => listener.failed(error.message));
  }

  /** False until the first sheet has come, and for good if the fighter has none. */
  isReady = false;

  /**
   * Draws about the pen's origin, facing right.
   * @returns {boolean} false if the sprite's sheet has yet to come
   * @param {CanvasRenderingContext2D} pen
   * @param {Sprite} sprite
   */
  paint(pen, sprite) {
    const place = this.#places.get(`${sprite.group},${sprite.image}`);
    const sheet = place && this.#sheet(place.sheet);
    if (place && sheet) {
      const { left, top, width, height } = place;
      pen.save();
      pen.scale(sprite.scale_x, sprite.scale_y);
      pen.translate(sprite.x, sprite.y);
      pen.scale(sprite.flip_x ? -1 : 1, sprite.flip_y ? -1 : 1);
      pen.imageSmoothingEnabled = Math.abs(pen.getTransform().a) < 1.5;
      pen.drawImage(sheet, left, top, width, height, -place.axis_x, -place.axis_y, width, height);
      pen.restore();
    }
    return sheet !== null;
  }

  async #loadIndex() {
    const { sheets, sprites } = await spriteIndex(this.#fighter);
    for (const place of sprites) {
      this.#places.set(`${place.group},${place.image}`, place);
    }
    for (let number = 0; number < Math.min(sheets, SHEETS_AHEAD); number++) {
      this.#sheet(number);
    }
  }

  /** @type {(number: number) => ImageBitmap | null} */
  #sheet(number) {
    const sheet = this.#sheets.get(number) ?? null;
    if (!this.#sheets.delete(number)) {
      this.#loadSheet(number).catch((error) => this.#listener.failed(error.message));
    }
    this.#sheets.set(number, sheet);
    if (this.#sheets.size > SHEETS_KEPT) {
      const [oldest] = this.#sheets.keys();
      this.#sheets.delete(oldest);
    }
    return sheet;
  }

  /** @param {number} number */
  async #loadSheet(number) {
    const { picture, damage } = await spriteSheet(this.#fighter, this.#palette, number);
    this.#sheets.set(number, picture);
    this.isReady = true;
    this.#listener.loaded();
    if (damage) {
      this.#listener.failed(damage);
    }
  }
}
