// All that shows one match. It is told of each frame, and draws the latest when the browser is
// ready.

import { showCards } from "./cards.js";
import { figures, find, part, setText } from "./dom.js";
import { showHud } from "./hud.js";
import { showLog } from "./log.js";
import { retract, tell } from "./notice.js";
import { Scene } from "./scene.js";

/** @import { Frame, Happening, Match } from "./api.js" */

/** @typedef {"idle" | "waiting" | "live" | "lost" | "ended" | "replay"} Mode */

export class Screen {
  #canvas = find("canvas", HTMLCanvasElement);
  #sceneLife = new AbortController();
  #scene = this.#sceneOf([]);
  /** @type {Match | undefined} */
  #match;
  /** @type {Frame | undefined} */
  #frame;
  /** @type {Happening[]} */
  #events = [];
  #isDrawDue = false;

  constructor() {
    new ResizeObserver(() => this.#redraw()).observe(this.#canvas);
    for (const toggle of document.querySelectorAll(".toggle")) {
      toggle.addEventListener("change", () => this.#redraw());
    }
  }

  /** The style sheet shows and hides the page's parts by this. @param {Mode} mode */
  setMode(mode) {
    document.body.dataset.mode = mode;
  }

  /** @type {(match: Match | undefined, title: string) => void} */
  open(match, title) {
    this.#match = match;
    this.#scene = this.#sceneOf(match?.fighters ?? []);
    retract("sprites");
    setText(part("#title"), title);
    part("#title").title = match ? `Seed ${match.seed}` : "";
    part("#log").replaceChildren();
    part("#cards").replaceChildren();
    this.show(undefined, []);
  }

  /** @type {(frame: Frame | undefined, events: Happening[]) => void} */
  show(frame, events) {
    this.#frame = frame;
    this.#events = events;
    this.#redraw();
  }

  /** @type {(fighters: Match["fighters"]) => Scene} */
  #sceneOf(fighters) {
    this.#sceneLife.abort();
    this.#sceneLife = new AbortController();
    const { signal } = this.#sceneLife;
    return new Scene(this.#canvas, fighters, {
      signal,
      loaded: () => this.#redraw(),
      failed: (cause) => {
        if (!signal.aborted) {
          tell("sprites", `Some sprites cannot be shown: ${cause}`, "warning");
        }
      },
    });
  }

  #redraw() {
    if (!this.#isDrawDue) {
      this.#isDrawDue = true;
      requestAnimationFrame(() => this.#draw());
    }
  }

  #draw() {
    this.#isDrawDue = false;
    const [boxes, states, sprites] = ["#boxes", "#states", "#sprites"].map(
      (toggle) => find(toggle, HTMLInputElement).checked,
    );
    this.#scene.paint(this.#frame, this.#events, { boxes, states, sprites });
    part("#hud").hidden = !this.#frame;
    setText(part("#tick"), this.#frame ? `tick ${figures(this.#frame.tick)}` : "");
    if (this.#match && this.#frame) {
      showHud(this.#match, this.#frame, this.#events);
      showCards(this.#match, this.#frame);
    }
    if (this.#match) {
      showLog(this.#match, this.#events);
    }
  }
}
