// Moves the figure of one character from pose to pose.

import { clamp, union } from "./geometry.js";
import { blend } from "./pose.js";
import { fitPose } from "./pose-fit.js";
import { stockPose } from "./pose-stock.js";

/** @import { Character } from "./api.js" */
/** @import { Pose } from "./pose.js" */

const STANDING_HEIGHT = 84;

/** The share of the way to the next pose that is left after a tick. A blow arrives faster. */
const LAG = 0.6;
const LAG_OF_A_BLOW = 0.2;

export class Puppet {
  /** By boxes, since a fit takes milliseconds. @type {Map<string, Pose | undefined>} */
  #fits = new Map();
  /** @type {Pose | undefined} */
  #pose;
  #tick = 0;
  /** For stock poses. @type {number | undefined} */
  #size;
  #bulk = 1;
  #bodiesSeen = 0;

  /** @type {(character: Character, tick: number) => Pose} */
  pose(character, tick) {
    const goal = { ...this.#goal(character, tick), bulk: this.#bulk };
    const elapsed = tick - this.#tick;
    const lag = character.attack_boxes.length > 0 ? LAG_OF_A_BLOW : LAG;
    this.#pose = this.#pose && elapsed >= 0 ? blend(goal, this.#pose, lag ** elapsed) : goal;
    this.#tick = tick;
    return this.#pose;
  }

  /** @type {(character: Character, tick: number) => Pose} */
  #goal(character, tick) {
    const boxes = character.hurt_boxes;
    const key = boxes.join();
    if (!this.#fits.has(key)) {
      this.#learn(key, fitPose(boxes));
    }
    const fitted = this.#fits.get(key);
    if (!fitted && character.state_type === "S" && boxes.length > 0) {
      this.#size ??= clamp(-union(boxes)[1] / STANDING_HEIGHT, 0.5, 1.25);
    }
    return fitted ?? stockPose(character, this.#size ?? 1, tick);
  }

  /** Each fit guesses the build a little differently. @type {(key: string, fit?: Pose) => void} */
  #learn(key, fit) {
    this.#fits.set(key, fit);
    if (fit) {
      this.#bulk += (fit.bulk - this.#bulk) / ++this.#bodiesSeen;
      this.#size = fit.size;
    }
  }
}
