// The server's routes, and as much of their JSON as the page reads. /openapi.yaml has the rest.

/** @import { Box } from "./geometry.js" */

/**
 * @typedef {object} Match
 * @property {number} id
 * @property {"demo" | "requested" | "training" | "replay"} kind
 * @property {number} [session]
 * @property {number} tick
 * @property {string} seed
 * @property {number} rounds_to_win
 * @property {{side: number, fighter: string, name: string, agent: string | null}[]} fighters
 */

/**
 * @typedef {{group: number, image: number, x: number, y: number, flip_x: boolean, flip_y: boolean,
 *   scale_x: number, scale_y: number}} Sprite
 * @typedef {{player: number, fighter: number, x: number, y: number, vx: number, facing: number,
 *   anim: number, sprite: Sprite | null, hurt_boxes: Box[], attack_boxes: Box[]}} Figure
 * @typedef {Figure & {helper: number, state: number, state_time: number, state_type: string,
 *   move_type: string, ctrl: boolean, hit_pause: number, life: number, life_max: number,
 *   power: number, power_max: number, keys: string}} Character
 * @typedef {{type: "frame", tick: number, round_no: number, round_state: number, timer: number,
 *   camera_x: number, camera_y: number, p1_wins: number, p2_wins: number, players: Character[],
 *   helpers: Character[], projectiles: Figure[]}} Frame
 */

/**
 * @typedef {{type: "hit" | "guard", tick: number, attacker: number, defender: number,
 *   helper: number, damage: number, combo?: number}} Contact
 * @typedef {Contact | {tick: number} & (
 *   | {type: "round_started", round_no: number}
 *   | {type: "state_changed", player: number, helper: number, state: number, previous_state:
 *     number}
 *   | {type: "combo", attacker: number, hits: number, damage: number}
 *   | {type: "spawn", kind: string, player: number, id: number}
 *   | {type: "warning", player: number, state: number, message: string}
 *   | {type: "ko", player: number}
 *   | {type: "round_ended", round_no: number, winner: number, ending: string}
 *   | {type: "match_ended", outcome: string, winner: number, result: {failure: string | null}}
 *   | {type: "gap", lost: number}
 * )} Happening Any event but a frame.
 */

/**
 * @typedef {{group: number, image: number, sheet: number, left: number, top: number, width: number,
 *   height: number, axis_x: number, axis_y: number}} SpritePlace
 * @typedef {{match: Match, ticks: number, ticks_per_reel: number, notes: string[],
 *   verified: boolean, events: Happening[]}} ReplayOutline
 */

const PATIENCE_MILLIS = 10_000;

/** The server said no, or with status 0 said nothing. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @type {(error: unknown) => string} */
export const reason = (error) => (error instanceof Error ? error.message : String(error));

/** @type {(player: number) => number} */
export const sideOf = (player) => 2 - (player % 2);

/** @type {(match: Match, side: number) => string} */
export const teamName = (match, side) =>
  match.fighters
    .filter((fighter) => fighter.side === side)
    .map((fighter) => fighter.name)
    .join(" & ");

/** @type {(path: string, options?: RequestInit) => Promise<Response>} */
async function ask(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Refusal(0, "the server does not answer");
  });
  if (!response.ok) {
    const body = await response.json().catch(() => ({}));
    throw new Refusal(response.status, body.error ?? `the server answered ${response.status}`);
  }
  return response;
}

/** For what is asked again and again: a connection may die in silence. @param {string} path */
const askBriefly = (path) => ask(path, { signal: AbortSignal.timeout(PATIENCE_MILLIS) });

/** @type {(path: string, type: string, body: BodyInit) => Promise<Response>} */
const post = (path, type, body) =>
  ask(path, { method: "POST", headers: { "Content-Type": type }, body });

/** @type {() => Promise<Match[]>} */
export const listMatches = async () => (await askBriefly("api/matches")).json();

/** @type {(id: number) => Promise<Match>} */
export const getMatch = async (id) => (await askBriefly(`api/matches/${id}`)).json();

/** @type {(fields: object) => Promise<Match>} */
export const startMatch = async (fields) =>
  (await post("api/matches", "application/json", JSON.stringify(fields))).json();

/** @type {(id: number) => Promise<unknown>} */
export const endMatch = (id) => ask(`api/matches/${id}`, { method: "DELETE" });

/** @type {() => Promise<{fighters: string[], stages: string[], agents: string[]}>} */
export const getLibrary = async () => (await ask("api/library")).json();

/** @type {(id: number) => WebSocket} */
export const openEvents = (id) =>
  new WebSocket(new URL(`api/matches/${id}/events`, location.href).href.replace(/^http/, "ws"));

/** @type {(fighter: string) => Promise<{sheets: number, sprites: SpritePlace[]}>} */
export const spriteIndex = async (fighter) =>
  (await ask(`viewer/sprites?${new URLSearchParams({ fighter })}`)).json();

/**
 * `damage` tells of the first sprite that had to be left blank, if any.
 * @type {(fighter: string, palette: number, sheet: number)
 *   => Promise<{picture: ImageBitmap, damage: string}>}
 */
export async function spriteSheet(fighter, palette, sheet) {
  const query = new URLSearchParams({ fighter, palette: String(palette), sheet: String(sheet) });
  const response = await ask(`viewer/sheet?${query}`);
  return {
    picture: await createImageBitmap(await response.blob()),
    damage: decodeURIComponent(response.headers.get("Hitstop-Damage") ?? ""),
  };
}

/** @typedef {{name: string, bytes: ArrayBuffer}} ReplayFile */

/** @type {(route: string, file: ReplayFile, query?: object) => Promise<Response>} */
const sendReplay = (route, { name, bytes }, query) =>
  post(
    `viewer/${route}?${new URLSearchParams({ name, ...query })}`,
    "application/octet-stream",
    bytes,
  );

/** @type {(file: ReplayFile) => Promise<ReplayOutline>} */
export const replayOutline = async (file) => (await sendReplay("replay", file)).json();

/** @type {(file: ReplayFile, number: number) => Promise<Frame[]>} */
export const replayReel = async (file, number) =>
  (await sendReplay("reel", file, { number })).json();
