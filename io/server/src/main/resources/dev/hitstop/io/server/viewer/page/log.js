// The latest events in words, the newest first.

import { sideOf, teamName } from "./api.js";
import { figures, find, part, setChildren, setText, stamp } from "./dom.js";

/** @import { Happening, Match } from "./api.js" */

const LINES = 100;
const NOBODY = 0;
const DETAILS = ["state_changed", "spawn"];

/** @type {WeakMap<Happening, HTMLElement>} */
const lines = new WeakMap();

/** @type {(match: Match, events: Happening[]) => void} */
export function showLog(match, events) {
  const withDetails = find("#details", HTMLInputElement).checked;
  const latest = [];
  for (let i = events.length - 1; i >= 0 && latest.length < LINES; i--) {
    if (withDetails || !isDetail(events[i])) {
      latest.push(line(match, events[i]));
    }
  }
  setChildren(part("#log"), latest);
}

/** @type {(event: Happening) => boolean} */
export const isDetail = (event) => DETAILS.includes(event.type);

/** @type {(match: Match, event: Happening) => HTMLElement} */
function line(match, event) {
  let element = lines.get(event);
  if (!element) {
    const [player, what, amount = ""] = words(event);
    element = stamp("#line");
    element.dataset.type = event.type;
    element.dataset.tick = String(event.tick);
    setText(part("time", element), event.tick);
    if (player !== NOBODY) {
      element.classList.add(`side-${sideOf(player)}`);
      setText(part("b", element), teamName(match, sideOf(player)));
    }
    setText(part(".what", element), what);
    setText(part(".amount", element), amount);
    lines.set(event, element);
  }
  return element;
}

/** @type {(event: Happening) => [player: number, what: string, amount?: string]} */
function words(event) {
  /** @type {(damage: number) => string} */
  const loss = (damage) => (damage > 0 ? `−${damage}` : "");
  switch (event.type) {
    case "hit":
      return [event.attacker, event.helper > 0 ? "hits a helper" : "hits", loss(event.damage)];
    case "guard":
      return [event.defender, "blocks", loss(event.damage)];
    case "combo":
      return [event.attacker, `lands a ${event.hits}-hit combo`, loss(event.damage)];
    case "ko":
      return [event.player, "is knocked out"];
    case "state_changed":
      return [
        event.player,
        `${event.helper > 0 ? `helper ${event.helper}: ` : ""}${event.previous_state} → ${event.state}`,
      ];
    case "spawn":
      return [event.player, `makes ${event.kind} ${event.id}`];
    case "warning":
      return [event.player, `in state ${event.state}: ${event.message}`];
    case "round_started":
      return [NOBODY, `Round ${event.round_no} begins`];
    case "round_ended":
      return event.winner === 0
        ? [NOBODY, `Round ${event.round_no} is drawn`]
        : [
            event.winner,
            `takes round ${event.round_no}${event.ending === "time" ? " on time" : ""}`,
          ];
    case "match_ended":
      if (event.outcome !== "finished") {
        return [
          NOBODY,
          event.result.failure
            ? `The match failed: ${event.result.failure}`
            : "The match was stopped",
        ];
      }
      return event.winner === 0 ? [NOBODY, "The match is drawn"] : [event.winner, "wins the match"];
    case "gap":
      return [NOBODY, `${figures(event.lost)} events were lost here`];
  }
}
