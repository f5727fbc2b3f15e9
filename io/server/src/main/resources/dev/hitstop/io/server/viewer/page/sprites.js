// A fighter's real sprites, which the server packs into sheets.

import { spriteIndex, spriteSheet } from "./api.js";

/** @import { Sprite, SpritePlace } from "./api.js" */

/**
 * @typedef {object} Listener
 * @property {() => void} loaded
 * @property {(cause: string) => void} failed
 * @property {AbortSignal} signal says that the sprites are no longer wanted
 */

/** A sheet takes about 4 MB. */
const SHEETS_KEPT = 40;

export class Sprites {
  /** @type {Map<string, SpritePlace>} */
  #places = new Map();
  /**
   * The one used last comes last. Null is one that has not come.
   * @type {Map<number, ImageBitmap | null>}
   */
  #sheets = new Map();
  /** False until the first sheet has come, and for good if the fighter has none. */
  isReady = false;
  #fighter;
  #palette;
  #listener;

  /**
   * @param {string} fighter
   * @param {number} palette
   * @param {Listener} listener
   */
  constructor(fighter, palette, listener) {
    this.#fighter = fighter;
    this.#palette = palette;
    this.#listener = listener;
    this.#loadIndex().catch((error) => listener.failed(error.message));
  }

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
    // One at a time, so that a sheet which is needed at once need not wait for the rest.
    for (let number = 0; number < sheets && this.#sheets.size < SHEETS_KEPT; number++) {
      if (!this.#sheets.has(number) && !this.#listener.signal.aborted) {
        await this.#loadSheet(number);
      }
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
    this.#sheets.set(number, null);
    const { picture, damage } = await spriteSheet(this.#fighter, this.#palette, number);
    this.#sheets.set(number, picture);
    this.isReady = true;
    this.#listener.loaded();
    if (damage) {
      this.#listener.failed(damage);
    }
  }
}
