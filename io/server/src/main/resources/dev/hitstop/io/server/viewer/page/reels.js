// The frames of a replay. The server plays it, and the page holds a few seconds around the tick
// shown.

import { replayReel } from "./api.js";

/** @import { Frame, ReplayFile } from "./api.js" */

const REELS_KEPT = 12;

export class Reels {
  /** @type {Map<number, Promise<Frame[]>>} */
  #reels = new Map();
  #replay;
  #ticks;
  #ticksPerReel;

  /**
   * @param {ReplayFile} replay
   * @param {number} ticks
   * @param {number} ticksPerReel
   */
  constructor(replay, ticks, ticksPerReel) {
    this.#replay = replay;
    this.#ticks = ticks;
    this.#ticksPerReel = ticksPerReel;
  }

  /** @type {(tick: number) => Promise<Frame>} */
  async frame(tick) {
    const number = Math.floor((tick - 1) / this.#ticksPerReel);
    const frames = await this.#reel(number);
    if ((number + 1) * this.#ticksPerReel < this.#ticks) {
      // If this fails, so will the request that needs it.
      this.#reel(number + 1).catch(() => {});
    }
    return frames[(tick - 1) % this.#ticksPerReel];
  }

  /** @type {(number: number) => Promise<Frame[]>} */
  #reel(number) {
    const reel =
      this.#reels.get(number) ??
      replayReel(this.#replay, number).catch((error) => {
        this.#reels.delete(number);
        throw error;
      });
    this.#reels.delete(number);
    this.#reels.set(number, reel);
    if (this.#reels.size > REELS_KEPT) {
      const [oldest] = this.#reels.keys();
      this.#reels.delete(oldest);
    }
    return reel;
  }
}
