// Start reading here. This chooses what is on the screen: the match that the address names, or a
// replay.

import { reason, replayOutline } from "./api.js";
import { find, part } from "./dom.js";
import { Live } from "./live.js";
import { MatchList } from "./match-list.js";
import { NewMatch } from "./new-match.js";
import { retract, tell } from "./notice.js";
import { Replay } from "./replay.js";
import { Screen } from "./screen.js";

/** @import { Match } from "./api.js" */

/** How long the result of a demo match stays, before the next one is shown. */
const RESULT_MILLIS = 3000;

const screen = new Screen();
const list = new MatchList(watchSomethingIfIdle);
const form = new NewMatch((match) => {
  location.hash = String(match.id);
  list.refresh();
});
const fileField = find("#file", HTMLInputElement);

/** Stops what is showing. */
let showing = new AbortController();

/** @returns {AbortSignal} */
function takeScreen() {
  showing.abort();
  showing = new AbortController();
  return showing.signal;
}

function followAddress() {
  const id = /^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : undefined;
  const signal = takeScreen();
  list.select(id);
  if (id === undefined) {
    screen.open(undefined, "");
    screen.setMode("idle");
  } else {
    // A training match may be over before it can be asked for.
    const listed = list.matches.find((match) => match.id === id && match.kind === "training");
    new Live(id, screen, signal, (match) => moveOn(id, match ?? listed, signal));
  }
}

/** Changes the address without a step in the browser's history. @param {number | undefined} id */
function goTo(id) {
  history.replaceState(null, "", id === undefined ? location.pathname : `#${id}`);
  followAddress();
}

function watchSomethingIfIdle() {
  // Not unasked where that would cost a trainer time, or send keys for a person.
  const match = list.matches.find(
    ({ kind, fighters }) =>
      kind !== "training" && fighters.every(({ agent }) => agent !== "person"),
  );
  if (match && document.body.dataset.mode === "idle") {
    goTo(match.id);
  }
}

/**
 * A demo match is followed by the newest one, and a training match by another of its session.
 * @type {(id: number, ended: Match | undefined, signal: AbortSignal) => void}
 */
function moveOn(id, ended, signal) {
  if (!ended) {
    goTo(undefined);
    tell("match", `Match ${id} is over, or never was.`, "warning");
    setTimeout(() => retract("match"), 2 * RESULT_MILLIS);
  } else if (ended.kind !== "requested") {
    const showNext = async () => {
      await list.refresh();
      const next = list.matches.findLast(
        ({ kind, session }) => kind === ended.kind && session === ended.session,
      );
      if (next && !signal.aborted) {
        goTo(next.id);
      }
    };
    setTimeout(showNext, ended.kind === "demo" ? RESULT_MILLIS : RESULT_MILLIS / 6);
  }
}

/**
 * What is showing goes on until the file has proved to be a replay.
 * @param {File | undefined} file
 */
async function openReplay(file) {
  if (!file) {
    return;
  }
  try {
    tell("replay", `Opening ${file.name}…`, "warning");
    const replay = { name: file.name, bytes: await file.arrayBuffer() };
    const outline = await replayOutline(replay);
    history.replaceState(null, "", location.pathname);
    list.select(undefined);
    new Replay(replay, outline, screen, takeScreen());
  } catch (error) {
    tell("replay", `The replay cannot be shown: ${reason(error)}`);
  }
}

for (const button of document.querySelectorAll("[data-starts]")) {
  button.addEventListener("click", () => form.open(button.matches("[data-starts=play]")));
}
part("#open").onclick = () => fileField.click();
fileField.onchange = async () => {
  await openReplay(fileField.files?.[0]);
  fileField.value = "";
};
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  openReplay(event.dataTransfer?.files[0]);
});
addEventListener("hashchange", followAddress);
followAddress();
