// A card for each player, with the keys that it holds and the numbers of its state.

import { sideOf } from "./api.js";
import { part, setChildren, setText, stamp } from "./dom.js";

/** @import { Character, Frame, Match } from "./api.js" */

/** @type {Record<string, string>} */
const STANCES = { S: "standing", C: "crouching", A: "airborne", L: "lying" };

/** @type {Record<string, string>} */
const MOVES = { A: "attacking", H: "being hit" };

/** @type {HTMLElement[]} */
const cards = [];

/** @type {(match: Match, frame: Frame) => void} */
export function showCards(match, frame) {
  const players = frame.players.toSorted((a, b) => a.player - b.player);
  setChildren(
    part("#cards"),
    players.map((player) => card(match, player)),
  );
}

/** @type {(match: Match, player: Character) => HTMLElement} */
function card(match, player) {
  cards[player.player] ??= stamp("#card");
  const element = cards[player.player];
  const { name, agent } = match.fighters[player.fighter];
  element.classList.add(`side-${sideOf(player.player)}`);
  element.classList.toggle("person", agent === "person" && match.kind !== "replay");
  const values = {
    name,
    agent: agent ?? "",
    doing: MOVES[player.move_type] ?? STANCES[player.state_type],
    state: player.state,
    time: player.state_time,
    anim: player.anim,
    life: player.life,
  };
  for (const [field, value] of Object.entries(values)) {
    setText(part(`.${field}`, element), value);
  }
  for (const key of element.querySelectorAll("kbd")) {
    key.classList.toggle("held", player.keys.includes(key.dataset.key ?? "?"));
  }
  return element;
}
