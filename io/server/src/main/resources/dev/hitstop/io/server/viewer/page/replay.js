// Shows a replay, with pause, step and seek.

import { reason } from "./api.js";
import { clock, find, isTaken, part, setText, TICKS_PER_SECOND } from "./dom.js";
import { clamp } from "./geometry.js";
import { retract, tell } from "./notice.js";
import { Reels } from "./reels.js";

/** @import { ReplayFile, ReplayOutline } from "./api.js" */
/** @import { Screen } from "./screen.js" */

/** After a longer wait, such as for a reel or in a hidden tab, it goes on where it was. */
const LONGEST_STEP_MILLIS = 100;

export class Replay {
  #slider = find("#seek", HTMLInputElement);
  #outline;
  #reels;
  #screen;
  #signal;
  /** The tick to show. It has a fraction while playing. */
  #position = 1;
  #shown = 0;
  #isPlaying = false;

  /**
   * @param {ReplayFile} file
   * @param {ReplayOutline} outline
   * @param {Screen} screen
   * @param {AbortSignal} signal stops it
   */
  constructor(file, outline, screen, signal) {
    this.#outline = outline;
    this.#reels = new Reels(file, outline.ticks, outline.ticks_per_reel);
    this.#screen = screen;
    this.#signal = signal;
    this.#slider.max = String(outline.ticks);
    screen.open({ ...outline.match, kind: "replay" }, file.name);
    screen.setMode("replay");
    part("#verified").hidden = !outline.verified;
    retract("replay");
    if (outline.notes.length > 0) {
      tell("replay", `${outline.notes.join(". ")}.`, "warning");
    }
    signal.addEventListener("abort", () => retract("replay", "reel"));
    this.#listen({ signal });
    this.#setPlaying(true);
    part("canvas").focus({ preventScroll: true });
    this.#run();
  }

  /** @param {{signal: AbortSignal}} options */
  #listen(options) {
    part("#play").addEventListener("click", () => this.#setPlaying(!this.#isPlaying), options);
    part("#back").addEventListener("click", () => this.#step(-1), options);
    part("#forward").addEventListener("click", () => this.#step(1), options);
    part("#log").addEventListener("click", (event) => this.#goToLine(event), options);
    this.#slider.addEventListener("input", () => this.#seek(this.#slider.valueAsNumber), options);
    addEventListener("keydown", (event) => this.#onKey(event), options);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const isOnControl =
      event.target instanceof Element && event.target.matches("button, .toggle input");
    if (isTaken(event)) {
      return;
    }
    if (event.code === "Space" && !isOnControl) {
      event.preventDefault();
      this.#setPlaying(!this.#isPlaying);
    } else if (event.code === "ArrowLeft" || event.code === "ArrowRight") {
      event.preventDefault();
      this.#step((event.code === "ArrowLeft" ? -1 : 1) * (event.shiftKey ? TICKS_PER_SECOND : 1));
    }
  }

  /** @param {MouseEvent} event */
  #goToLine({ target }) {
    const line = target instanceof Element ? target.closest("li") : null;
    if (line) {
      this.#setPlaying(false);
      this.#seek(Number(line.dataset.tick));
    }
  }

  /** @param {boolean} isPlaying */
  #setPlaying(isPlaying) {
    if (isPlaying && this.#position >= this.#outline.ticks) {
      this.#seek(1);
    }
    this.#isPlaying = isPlaying;
    part("#play").ariaLabel = isPlaying ? "Pause" : "Play";
  }

  /** @param {number} ticks */
  #step(ticks) {
    this.#setPlaying(false);
    this.#seek(Math.floor(this.#position) + ticks);
  }

  /** @param {number} tick */
  #seek(tick) {
    this.#position = clamp(tick, 1, this.#outline.ticks);
    this.#slider.valueAsNumber = Math.floor(this.#position);
    setText(part("#position"), `${clock(this.#position)} / ${clock(this.#outline.ticks)}`);
  }

  /** One request at a time, so a drag along the slider asks only for where it has got to. */
  async #run() {
    let before = performance.now();
    while (!this.#signal.aborted) {
      await this.#show(Math.floor(this.#position));
      const now = await new Promise(requestAnimationFrame);
      if (this.#isPlaying && !this.#signal.aborted) {
        this.#advance(clamp(now - before, 0, LONGEST_STEP_MILLIS));
      }
      before = now;
    }
  }

  /** @param {number} millis */
  #advance(millis) {
    const speed = Number(find("#speed", HTMLSelectElement).value);
    this.#seek(this.#position + (millis / 1000) * TICKS_PER_SECOND * speed);
    if (this.#position >= this.#outline.ticks) {
      this.#setPlaying(false);
    }
  }

  /** @param {number} tick */
  async #show(tick) {
    if (tick === this.#shown) {
      return;
    }
    this.#shown = tick;
    try {
      const frame = await this.#reels.frame(tick);
      if (!this.#signal.aborted) {
        retract("reel");
        const { events } = this.#outline;
        this.#screen.show(
          frame,
          events.slice(0, events.findLastIndex((event) => event.tick <= tick) + 1),
        );
      }
    } catch (error) {
      if (!this.#signal.aborted) {
        this.#setPlaying(false);
        tell("reel", `The replay cannot go on: ${reason(error)}.`);
      }
    }
  }
}
