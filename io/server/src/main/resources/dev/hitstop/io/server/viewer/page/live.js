// Follows one live match over its WebSocket, and sends a person's keys back.

import { endMatch, getMatch, openEvents, Refusal, reason } from "./api.js";
import { figures, part } from "./dom.js";
import { listenForKeys } from "./keyboard.js";
import { isDetail } from "./log.js";
import { retract, tell } from "./notice.js";

/** @import { Frame, Happening, Match } from "./api.js" */
/** @import { Screen } from "./screen.js" */

const RETRY_MILLIS = 1500;
const GAP_NOTICE_MILLIS = 5000;
const EVENTS_KEPT = 400;
const KNOWN_EVENTS = new Set(
  "round_started state_changed hit guard combo spawn warning ko round_ended match_ended gap".split(
    " ",
  ),
);

export class Live {
  #id;
  #screen;
  #signal;
  #ended;
  /** @type {Match | undefined} */
  #match;
  /** @type {WebSocket | undefined} */
  #socket;
  /** @type {Frame | undefined} */
  #frame;
  /** @type {Happening[]} */
  #events = [];
  #lost = 0;
  #gapTimer = 0;

  /**
   * @param {number} id
   * @param {Screen} screen
   * @param {AbortSignal} signal stops it
   * @param {(match: Match | undefined) => void} ended told of no match if it was over already
   */
  constructor(id, screen, signal, ended) {
    this.#id = id;
    this.#screen = screen;
    this.#signal = signal;
    this.#ended = ended;
    signal.addEventListener("abort", () => {
      this.#socket?.close();
      retract("match", "gap");
    });
    screen.setMode("waiting");
    this.#connect();
  }

  #connect() {
    this.#whileLive((match) => this.#subscribe(match));
  }

  /**
   * A WebSocket does not say why it failed, so this asks for the match itself.
   * @param {(match: Match) => void} action
   */
  async #whileLive(action) {
    const answer = await getMatch(this.#id).catch((/** @type {Error} */ error) => error);
    if (this.#signal.aborted) {
      return;
    }
    if (answer instanceof Error) {
      const isGone = answer instanceof Refusal && answer.status === 404;
      isGone ? this.#end() : this.#retry(answer.message);
    } else if (this.#match && this.#match.seed !== answer.seed) {
      // A server that was restarted gives the same ids to other matches.
      this.#end();
    } else {
      action(answer);
    }
  }

  /** @param {Match} match */
  #subscribe(match) {
    if (!this.#match) {
      this.#begin(match);
    }
    const socket = openEvents(match.id);
    const options = { signal: this.#signal };
    socket.addEventListener("open", () => this.#opened(), options);
    socket.addEventListener("message", ({ data }) => this.#receive(JSON.parse(data)), options);
    socket.addEventListener("close", () => this.#closed(), options);
    this.#socket = socket;
  }

  /** @param {Match} match */
  #begin(match) {
    const isPlayed = match.fighters.some(({ agent }) => agent === "person");
    this.#match = match;
    this.#screen.open(match, `Match ${match.id}`);
    part("#key-help").hidden = !isPlayed;
    part("#end").hidden = match.kind === "training";
    part("#end").onclick = () =>
      endMatch(match.id).catch((error) =>
        tell("match", `The match cannot be ended: ${reason(error)}.`),
      );
    if (isPlayed) {
      listenForKeys((keys) => this.#hold(keys), this.#signal);
      part("canvas").focus({ preventScroll: true });
    }
  }

  /** @param {string} keys */
  #hold(keys) {
    if (this.#socket?.readyState === WebSocket.OPEN) {
      this.#socket.send(JSON.stringify({ keys }));
    }
  }

  #opened() {
    retract("connection");
    this.#screen.setMode("live");
  }

  /** @param {Frame | Happening} event */
  #receive(event) {
    if (event.type === "frame") {
      this.#frame = event;
    } else if (KNOWN_EVENTS.has(event.type)) {
      this.#remember(event);
    }
    if (event.type === "gap") {
      this.#tellOfGap(event.lost);
    }
    this.#screen.show(this.#frame, this.#events);
  }

  /** Details come by the hundred, and must not push out the hits. @param {Happening} event */
  #remember(event) {
    this.#events.push(event);
    if (this.#events.length > 2 * EVENTS_KEPT) {
      const recent = this.#events.splice(-EVENTS_KEPT / 2);
      this.#events = [...this.#events.filter((old) => !isDetail(old)), ...recent].slice(
        -EVENTS_KEPT,
      );
    }
  }

  /** @param {number} lost */
  #tellOfGap(lost) {
    this.#lost += lost;
    tell(
      "gap",
      `This page fell behind the match and missed ${figures(this.#lost)} events. The match is not affected.`,
      "warning",
    );
    clearTimeout(this.#gapTimer);
    this.#gapTimer = setTimeout(() => retract("gap"), GAP_NOTICE_MILLIS);
  }

  #closed() {
    if (this.#events.at(-1)?.type === "match_ended") {
      this.#end();
    } else {
      this.#whileLive(() => this.#retry("the stream of events broke off"));
    }
  }

  /** @param {string} cause */
  #retry(cause) {
    this.#screen.setMode("lost");
    tell("connection", `Connection lost: ${cause}. Trying again…`);
    setTimeout(() => this.#signal.aborted || this.#connect(), RETRY_MILLIS);
  }

  #end() {
    retract("connection");
    this.#screen.setMode("ended");
    this.#ended(this.#match);
  }
}
