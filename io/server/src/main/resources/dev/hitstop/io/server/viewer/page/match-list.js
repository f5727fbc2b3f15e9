// The list of live matches. It shows a page of them at a time, so that thousands cost no more than
// a few.

import { listMatches, reason, teamName } from "./api.js";
import { clock, figures, find, part, setChildren, setText, stamp } from "./dom.js";
import { retract, tell } from "./notice.js";

/** @import { Match } from "./api.js" */

const PAGE = 50;
const POLL_MILLIS = 1500;

export class MatchList {
  /** @type {Match[]} */
  matches = [];
  /** @type {Map<number, HTMLElement>} */
  #rows = new Map();
  #search = find("#search", HTMLInputElement);
  #limit = PAGE;
  /** @type {number | undefined} */
  #selected;
  #isFailing = false;
  #updated;

  /** @param {() => void} updated told whenever the server has answered */
  constructor(updated) {
    this.#updated = updated;
    this.#search.oninput = () => this.#showUpTo(PAGE);
    part("#more").onclick = () => this.#showUpTo(this.#limit + PAGE);
    this.#poll();
  }

  /** @param {number | undefined} id */
  select(id) {
    this.#selected = id;
    this.#render();
  }

  async refresh() {
    try {
      const matches = await listMatches();
      // What somebody asked for comes before the demo matches, which may be thousands.
      this.matches = matches.toSorted(
        (a, b) => Number(a.kind === "demo") - Number(b.kind === "demo"),
      );
    } catch (error) {
      this.#isFailing = true;
      tell("connection", `Connection lost: ${reason(error)}. Trying again…`);
      return;
    }
    if (this.#isFailing) {
      this.#isFailing = false;
      retract("connection");
    }
    document.body.dataset.matches = this.matches.length > 0 ? "some" : "none";
    this.#render();
    this.#updated();
  }

  /** A long list is asked for less often. */
  async #poll() {
    if (!document.hidden) {
      await this.refresh();
    }
    setTimeout(() => this.#poll(), POLL_MILLIS + this.matches.length);
  }

  /** @param {number} limit */
  #showUpTo(limit) {
    this.#limit = limit;
    this.#render();
  }

  #render() {
    const words = this.#search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = this.matches.filter((match) => words.every((word) => matchesWord(match, word)));
    this.#rows = new Map(found.slice(0, this.#limit).map((match) => [match.id, this.#row(match)]));
    setChildren(part("#matches"), [...this.#rows.values()]);
    setText(part("#count"), figures(this.matches.length));
    setText(part("#more"), `Show more (${figures(found.length - this.#rows.size)} left)`);
    part("#more").hidden = found.length <= this.#limit;
    part("#not-found").hidden = found.length > 0 || this.matches.length === 0;
  }

  /** @type {(match: Match) => HTMLElement} */
  #row(match) {
    const row = this.#rows.get(match.id) ?? stamp("#match");
    const link = find("a", HTMLAnchorElement, row);
    const agents = [1, 2].map(
      (side) => match.fighters.find((fighter) => fighter.side === side)?.agent,
    );
    link.href = `#${match.id}`;
    link.ariaCurrent = String(match.id === this.#selected);
    setText(part(".id", row), match.id);
    setText(part(".side-1", row), teamName(match, 1));
    setText(part(".side-2", row), teamName(match, 2));
    setText(
      part(".about", row),
      match.kind === "training" ? `training session ${match.session}` : agents.join(" · "),
    );
    setText(part("time", row), clock(match.tick));
    return row;
  }
}

/** A number means that match alone. @type {(match: Match, word: string) => boolean} */
function matchesWord({ id, kind, fighters }, word) {
  if (/^#?\d+$/.test(word)) {
    return id === Number(word.replace("#", ""));
  }
  const texts = [kind, ...fighters.flatMap(({ name, agent }) => [name, agent])];
  return texts.some((text) => text?.toLowerCase().includes(word));
}
