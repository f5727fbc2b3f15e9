// The bars, the timer and the announcements over the fight.

import { sideOf, teamName } from "./api.js";
import { part, setText, TICKS_PER_SECOND } from "./dom.js";

/** @import { Frame, Happening, Match } from "./api.js" */

const FIGHTING = 2;
const DECIDED = 3;
const COMBO_TICKS = 70;

/** @type {(match: Match, frame: Frame, events: Happening[]) => void} */
export function showHud(match, frame, events) {
  setText(part("#timer"), frame.timer < 0 ? "∞" : Math.floor(frame.timer / TICKS_PER_SECOND));
  setText(part("#round"), `Round ${frame.round_no}`);
  setText(part("#banner"), banner(match, frame, events.at(-1)));
  for (const side of [1, 2]) {
    showSide(part(`#hud .side-${side}`), side, match, frame, events);
  }
}

/**
 * @type {(hud: HTMLElement, side: number, match: Match, frame: Frame, events: Happening[]) => void}
 */
function showSide(hud, side, match, frame, events) {
  const players = frame.players.filter(({ player }) => sideOf(player) === side);
  const life = players.reduce((sum, player) => sum + player.life, 0);
  const lifeMax = players.reduce((sum, player) => sum + player.life_max, 0);
  const { power, power_max } = players[0];
  const wins = side === 1 ? frame.p1_wins : frame.p2_wins;
  hud.style.setProperty("--life", String(life / Math.max(1, lifeMax)));
  hud.style.setProperty("--power", String(power / Math.max(1, power_max)));
  setText(
    part(".name", hud),
    players.map(({ fighter }) => match.fighters[fighter].name).join(" & "),
  );
  setText(part(".amount", hud), power);
  setText(part(".wins", hud), pips(wins, match.rounds_to_win));
  setText(part(".combo", hud), combo(side, frame, events));
}

/** @type {(wins: number, needed: number) => string} */
const pips = (wins, needed) =>
  needed > 5 ? `${wins}/${needed}` : "◆".repeat(wins).padEnd(needed, "◇");

/** @type {(side: number, frame: Frame, events: Happening[]) => string} */
function combo(side, frame, events) {
  const hit = events.findLast((event) => event.type === "hit" && sideOf(event.attacker) === side);
  const hits = hit?.type === "hit" && frame.tick - hit.tick < COMBO_TICKS ? (hit.combo ?? 0) : 0;
  return hits > 1 ? `${hits} hits` : "";
}

/** @type {(match: Match, frame: Frame, last?: Happening) => string} */
function banner(match, frame, last) {
  if (last?.type === "match_ended") {
    if (last.outcome !== "finished") {
      return last.outcome === "failed" ? "Match failed" : "Match stopped";
    }
    return last.winner === 0 ? "Draw" : `${teamName(match, last.winner)}\nwins`;
  }
  if (frame.round_state === DECIDED) {
    return frame.timer === 0 ? "Time" : "K.O.";
  }
  return frame.round_state < FIGHTING ? `Round ${frame.round_no}` : "";
}
