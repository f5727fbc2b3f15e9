// The form that starts a match.

import { getLibrary, reason, startMatch } from "./api.js";
import { find, part, setText } from "./dom.js";

/** @import { Match } from "./api.js" */

const PERSON = "person";
const AI_LEVELS = ["ai:1", "ai:8"];

export class NewMatch {
  #dialog = find("dialog", HTMLDialogElement);
  #form = find("form", HTMLFormElement);
  #started;

  /** @param {(match: Match) => void} started */
  constructor(started) {
    this.#started = started;
    part("#cancel").onclick = () => this.#dialog.close();
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      this.#attempt("The match cannot start", () => this.#submit());
    };
    // There is one keyboard.
    for (const [mine, other] of [
      ["p1_agent", "p2_agent"],
      ["p2_agent", "p1_agent"],
    ]) {
      this.#field(mine).onchange = () => {
        if (this.#field(mine).value === PERSON && this.#field(other).value === PERSON) {
          this.#field(other).value = "bot";
        }
      };
    }
  }

  /** @param {boolean} toPlay whether the person is to take a side */
  open(toPlay) {
    this.#dialog.showModal();
    this.#attempt("The fighters cannot be listed", async () => {
      await this.#fill();
      const [first, second] = [this.#field("p1_agent"), this.#field("p2_agent")];
      const taken = [first, second].find((agent) => agent.value === PERSON);
      if (toPlay && !taken) {
        first.value = PERSON;
      } else if (!toPlay && taken) {
        taken.value = "bot";
      }
    });
  }

  /** @type {(failure: string, action: () => Promise<void>) => Promise<void>} */
  async #attempt(failure, action) {
    const submit = find("[type=submit]", HTMLButtonElement, this.#form);
    submit.disabled = true;
    setText(part("#form-error"), "");
    await action().catch((error) => setText(part("#form-error"), `${failure}: ${reason(error)}`));
    submit.disabled = false;
    submit.focus();
  }

  async #fill() {
    const { fighters, stages, agents } = await getLibrary();
    const choices = [...new Set([PERSON, ...agents, ...AI_LEVELS])];
    this.#offer("p1", fighters, fighters[0]);
    this.#offer("p2", fighters, fighters[1]);
    this.#offer("p1_agent", choices, "bot", { [PERSON]: "you" });
    this.#offer("p2_agent", choices, "bot", { [PERSON]: "you" });
    this.#offer("stage", ["", ...stages], "", { "": "bundled" });
  }

  /**
   * Keeps what was chosen last time, if it is still there.
   * @type {(name: string, values: string[], usual: string, labels?: Record<string, string>) => void}
   */
  #offer(name, values, usual, labels = {}) {
    const field = this.#field(name);
    const chosen = values.includes(field.value) ? field.value : usual;
    field.replaceChildren(
      ...values.map(
        (value) => new Option(Object.hasOwn(labels, value) ? labels[value] : value, value),
      ),
    );
    field.value = chosen;
  }

  async #submit() {
    const fields = [...new FormData(this.#form)].filter(([, value]) => value !== "");
    const match = await startMatch(Object.fromEntries(fields));
    this.#dialog.close();
    this.#started(match);
  }

  /** @type {(name: string) => HTMLSelectElement} */
  #field(name) {
    return find(`[name=${name}]`, HTMLSelectElement, this.#form);
  }
}
